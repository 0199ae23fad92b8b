package org.slabcheck.core.code.tcvn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slabcheck.core.code.CodeCase.step;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CodeCase;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.ShearRules;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.input.SteelGrade;

/** Runs each published example of TCVN 5574 and of SP 63, which has the same rules, through the rules of real checks. */
class TcvnCasesTest {
    static Stream<CodeCase> cases() {
        return CodeCase.startingWith("vn|sp63");
    }

    @Test
    void noneIsLeftOut() {
        assertThat(cases()).hasSize(17);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesItsSource(CodeCase c) {
        c.verify(
                switch (c.topic()) {
                    case "flexure" -> bending(c);
                    case "shear" -> shear(c);
                    case "punching" -> punching(c);
                    default -> service(c);
                });
    }

    /** By its tabulated class where the example has one, which also tests the tables. Two have strengths of their own. */
    private static TcvnRules rules(CodeCase c) {
        ConcreteGrade grade = Stream.of("B25", "B15", "B20", "B30")
                .map(name -> ConcreteGrade.parse(name).orElseThrow())
                .filter(each -> {
                    ConcreteClass row = ConcreteClass.of(each, 70);
                    return c.get("Rb_MPa", row.rb()) == row.rb()
                            && c.get("Rbt_ser_MPa", row.rbtSer()) == row.rbtSer()
                            && (c.get("Rbt_MPa", row.rbt()) == row.rbt() || c.get("Rbt_MPa") == 0.56);
                })
                .findFirst()
                .orElseThrow();
        SteelGrade steel = SteelGrade.parse(c.get("Rs_MPa", 350) == 260 ? "CB300-V" : "CB400-V")
                .orElseThrow();
        TcvnRules rules = (TcvnRules) Tcvn.STANDARD.rules(new DesignCode.Materials(
                grade, steel, SteelGrade.parse("CB240-T").orElseThrow(), Optional.empty()));
        return new TcvnRules(
                c.get("Rbt_MPa", 0) == 0.56
                        ? rules.concrete().times(0.56 / rules.concrete().rbt())
                        : rules.concrete(),
                c.get("Rs_MPa", 0) == 340 ? new SteelClass(400, 340, 340, 280, true) : rules.steel(),
                rules.materials(),
                rules.values());
    }

    private static CrossSection section(CodeCase c) {
        double h0 = c.get("h0_mm", 200);
        return CrossSection.rectangle(c.get("b_mm", 1000), c.get("h_mm", h0 + 50))
                .withCompressedFlange(c.get("bf_mm", 0), c.get("hf_mm", 0))
                .withTension(new BarLayer(c.get("As_mm2", 0), h0, c.get("ds_mm", 0), 100))
                .withCompression(BarLayer.of(c.get("As2_mm2", 0), c.get("a2_mm", 30)));
    }

    private static Map<String, Double> bending(CodeCase c) {
        ConcreteRules rules = rules(c);
        CrossSection section = section(c);
        ConcreteRules.RequiredSteel needed = rules.required(section, c.get("M_kNm", 1));
        double overReinforced = rules.bending(
                        section.withTension(section.tension().withArea(1e5)))
                .value();
        return Map.of(
                "xiR", rules.axisLimit().value(),
                "alphaR",
                        1e6
                                * overReinforced
                                / (rules.strengths().fcd() * section.webMm() * section.depthMm() * section.depthMm()),
                "As_mm2", needed.tensionMm2(),
                "As2_mm2", needed.compressionMm2(),
                "x_mm", rules.axisRatio(section) * section.depthMm(),
                "Mu_kNm", rules.bending(section).value());
    }

    /** The shear at the support is what a section resists plus the load between the two. */
    private static Map<String, Double> shear(CodeCase c) {
        ShearRules rules = rules(c).shear();
        CrossSection section = section(c);
        ShearLinks links = new ShearLinks.Legs(2, Math.sqrt(2 * c.get("Asw_mm2") / Math.PI), c.get("sw_mm"));
        double least = Double.MAX_VALUE;
        for (double a = 10; a <= c.get("load_distance_mm", 3 * section.depthMm()); a += 10) {
            least = Math.min(least, rules.resistance(section, links, a).value() + c.get("q1_kN_per_m", 0) * a / 1000);
        }
        return Map.of("Qstrut_kN", rules.crushing(section).value(), "Qu_kN", least);
    }

    /** The examples give the half of the joint's moment that punches, and their γb1 is that of a wholly lasting load. */
    private static Map<String, Double> punching(CodeCase c) {
        double h0 = c.get("h0_mm");
        double u = 2 * (c.get("cx_mm") + c.get("cy_mm") + 2 * h0);
        Joint joint = new Joint(
                c.site(c.get("cx_mm"), c.get("cy_mm")),
                h0 + 30,
                h0,
                0.01,
                c.get("F_kN"),
                Optional.of(new Joint.Moment(-2 * c.get("Mx_kNm"), -2 * c.get("My_kNm"))));
        PunchingLinks links =
                new PunchingLinks(new ShearLinks.Smeared(1e6 * c.get("Asw_total_mm2", 0) / (u * h0)), 2 * h0);
        return Map.of(
                "utilisation",
                rules(c).underLasting(1).punching().check(joint, links).get(0).utilisation());
    }

    private static Map<String, Double> service(CodeCase c) {
        TcvnService rules = (TcvnService) rules(c).service();
        CrossSection section = section(c);
        double m = c.get("M_kNm", 50);
        Transformed whole = rules.uncracked(section);
        Cracks cracks = rules.cracks(section);
        boolean lasting = c.get("phi1", 1) > 1;
        Comparison width = rules.cracking(section, m, lasting ? m : 0).get(lasting ? 0 : 1);
        return Map.ofEntries(
                Map.entry("Ared_mm2", whole.areaMm2()),
                Map.entry("yt_mm", section.heightMm() - whole.axisMm()),
                Map.entry("Ired_mm4", whole.inertiaMm4()),
                Map.entry("Mcrc_kNm", rules.crackingMoment(section).value()),
                Map.entry("x_mm", cracks.cracked().axisMm()),
                Map.entry("Icr_mm4", cracks.cracked().inertiaMm4()),
                Map.entry("Abt_mm2", cracks.tensionMm2()),
                Map.entry("Ls_mm", step(width.steps().get(), "Ls")),
                Map.entry("sigma_s_MPa", step(width.steps().get(), "σs")),
                Map.entry("psi_s", step(width.steps().get(), "ψs")),
                Map.entry("acrc_mm", width.demand()),
                Map.entry(
                        "f_mm",
                        5.0
                                / 48
                                * Math.pow(c.get("L_mm", 0), 2)
                                * rules.curvature(section).longTerm(m, m)
                                / 1000));
    }
}
