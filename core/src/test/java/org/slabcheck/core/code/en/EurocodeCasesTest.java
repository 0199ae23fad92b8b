package org.slabcheck.core.code.en;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.core.code.CodeCase.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CodeCase;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.PunchingSite;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.result.Step;

/** Runs each published Eurocode example through the rules that real checks use. */
class EurocodeCasesTest {
    static Stream<CodeCase> cases() {
        return CodeCase.startingWith("ec0|ec2");
    }

    @Test
    void noneIsLeftOut() {
        assertThat(cases()).hasSize(18);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesItsSource(CodeCase c) {
        c.verify(
                switch (c.topic()) {
                    case "loads" -> combinations(c);
                    case "flexure", "flexure+span_depth", "flexure+shear" -> bending(c);
                    case "shear" -> shear(c);
                    case "punching" -> c.has("D_mm") ? roundColumn(c) : punching(c);
                    case "crack_width" -> crack(c);
                    default -> c.has("h0_mm") ? ageing(c) : deflection(c);
                });
    }

    private static EnRules rules(CodeCase c) {
        List<Parameter> own = new ArrayList<>(List.of(
                new Parameter("alphaCc", c.get("alpha_cc", 1), ""),
                new Parameter("leverArmRatio", c.get("z_max_over_d", 1), ""),
                new Parameter("punchingFaceFactor", c.get("vRdmax_factor", 0.4), "")));
        if (c.has("creep_phi")) {
            own.add(new Parameter("creep", c.get("creep_phi"), ""));
            own.add(new Parameter("shrinkagePerMille", 1000 * c.get("eps_cs"), ""));
        }
        CodeOptions.Annex annex =
                c.json().get("clause").asText().contains("UK") ? CodeOptions.Annex.UK : CodeOptions.Annex.RECOMMENDED;
        return (EnRules) Eurocode.of(new CodeOptions(annex, false, 2, own))
                .rules(
                        ConcreteGrade.parse("fck " + (int) c.get("fck_MPa", 30)).orElseThrow(),
                        SteelGrade.parse("B500B").orElseThrow());
    }

    private static Map<String, Double> combinations(CodeCase c) {
        Map<String, Double> found = new HashMap<>();
        for (boolean split : List.of(false, true)) {
            for (Combination each : Eurocode.of(new CodeOptions(CodeOptions.Annex.UK, split, 2, List.of()))
                    .ultimate()) {
                found.put(
                        "E" + each.name().replace(".", "") + "_kN",
                        c.get("G_kN") * each.factor(Action.PERMANENT, "")
                                + c.get("Q_kN") * each.factor(Action.IMPOSED, "B"));
            }
        }
        return found;
    }

    private static Map<String, Double> bending(CodeCase c) {
        EnRules rules = rules(c);
        double d = c.get("d_mm");
        CrossSection bare = CrossSection.rectangle(c.get("bw_mm", c.get("b_mm")), d + 40)
                .withCompressedFlange(c.get("b_mm"), c.get("hf_mm", 0))
                .withTension(BarLayer.none(d));
        ConcreteRules.RequiredSteel needed = rules.required(bare, c.get("M_kNm"));
        CrossSection section = bare.withTension(BarLayer.of(needed.tensionMm2(), d));
        Resistance resistance = rules.bending(section);
        assertThat(resistance.value()).isCloseTo(c.get("M_kNm"), withinPercentage(1e-4));
        // The source gives x before the lever arm is capped.
        ConcreteRules uncapped = Eurocode.of(new CodeOptions(
                        CodeOptions.Annex.RECOMMENDED,
                        false,
                        2,
                        List.of(new Parameter("alphaCc", c.get("alpha_cc"), ""))))
                .rules(
                        ConcreteGrade.parse("fck " + (int) c.get("fck_MPa")).orElseThrow(),
                        SteelGrade.parse("B500B").orElseThrow());
        ServiceRules.SpanKind kind = c.get("K", 1) == 1 ? ServiceRules.SpanKind.SIMPLE : ServiceRules.SpanKind.END;
        return Map.of(
                "As_mm2", needed.tensionMm2(),
                "x_mm",
                        d
                                * uncapped.axisRatio(bare.withTension(BarLayer.of(
                                        uncapped.required(bare, c.get("M_kNm")).tensionMm2(), d))),
                "z_mm", step(resistance.working(), "z"),
                "As_min_mm2", rules.detailing().leastArea(section).value(),
                "basic_l_over_d",
                        rules.service()
                                .spanDepthLimit(section, needed, kind, 5000)
                                .orElseThrow()
                                .value(),
                "VRdc_kN",
                        rules.shear()
                                .resistance(bare.withTension(BarLayer.of(c.get("Asl_mm2", 0), d)))
                                .value());
    }

    private static Map<String, Double> shear(CodeCase c) {
        EnShear rules = rules(c).shear();
        CrossSection section = CrossSection.rectangle(c.get("bw_mm"), c.get("d_mm") + 40)
                .withTension(BarLayer.of(c.get("Asl_mm2"), c.get("d_mm")));
        double cot = rules.flattestCot(section, c.get("V_face_kN", 1));
        return Map.of(
                "VRdc_kN", rules.resistance(section).value(),
                "cot_theta", cot,
                "VRdmax_kN", rules.strutKn(section, cot),
                "Asw_per_s_mm2_per_mm", rules.linksFor(section, c.get("VEd_at_d_kN", 1), cot),
                "Asw_min_per_s_mm2_per_mm", rules.linksNeededMm2PerMm(section, 1));
    }

    private static Map<String, Double> punching(CodeCase c) {
        double d = (c.get("dx_mm") + c.get("dy_mm")) / 2;
        double rho = Math.sqrt(c.get("rho_x", c.get("Asx_mm2_per_m", 0) / 1000 / c.get("dx_mm"))
                * c.get("rho_y", c.get("Asy_mm2_per_m", 0) / 1000 / c.get("dy_mm")));
        double force = c.get("VEd_kN");
        Optional<Joint.Moment> moment = c.has("beta")
                ? Optional.empty()
                : Optional.of(
                        new Joint.Moment(force * c.get("e_along_c1_mm") / 1000, force * c.get("e_along_c2_mm") / 1000));
        Joint joint = new Joint(c.site(c.get("c1_mm"), c.get("c2_mm")), d + 40, d, rho, force, moment);
        PunchingRules rules = rules(c).punching();
        List<Comparison> checks = rules.check(joint, PunchingLinks.NONE);
        Comparison basic = checks.get(0);
        Comparison face = checks.get(1);
        List<Step> working = basic.steps().get();
        // vRd,cs is linear in the links, so one trial gives the area at which it meets the demand.
        List<Step> linked = rules.check(joint, new PunchingLinks(new ShearLinks.Smeared(2000), 4 * d))
                .get(0)
                .steps()
                .get();
        double trial = step(linked, "Asw/sr")
                * (basic.demand() - 0.75 * basic.resistance())
                / (step(linked, "vRd,cs") - 0.75 * basic.resistance());
        return Map.of(
                "rho_percent", 100 * step(working, "ρl"),
                "beta", step(working, "β"),
                "u1_mm", step(working, "u1"),
                "vEd1_MPa", basic.demand(),
                "vRdc_MPa", basic.resistance(),
                "uout_mm", step(working, "u1") * basic.utilisation(),
                "u0_mm", step(face.steps().get(), "u0"),
                "vEd0_MPa", face.demand(),
                "vRdmax_MPa", face.resistance(),
                "Asw_per_sr_mm2_per_mm", trial);
    }

    private static Map<String, Double> roundColumn(CodeCase c) {
        PunchingSite site = PunchingSite.column(
                Plan.point(new Coordinate(0, 0)).buffer(c.get("D_mm") / 2000, 16), Plan.rectangle(-20, -20, 20, 20));
        Joint joint = new Joint(
                site,
                550,
                c.get("d_mm"),
                0.01,
                1000,
                Optional.of(new Joint.Moment(0.6 * c.get("e_mm"), 0.8 * c.get("e_mm"))));
        return Map.of(
                "beta",
                step(
                        rules(c).punching()
                                .check(joint, PunchingLinks.NONE)
                                .get(0)
                                .steps()
                                .get(),
                        "β"));
    }

    private static Map<String, Double> crack(CodeCase c) {
        CrackWidth crack = new CrackWidth(
                c.get("sigma_s_MPa"),
                c.get("As_mm2") / c.get("Ac_eff_mm2"),
                c.get("fct_eff_MPa"),
                c.get("alpha_e"),
                c.get("kt"));
        double spacing = crack.spacing(c.get("c_mm"), c.get("bar_mm"), true).value();
        return Map.of("sr_max_mm", spacing, "strain_difference", crack.strain(), "wk_mm", spacing * crack.strain());
    }

    private static Map<String, Double> ageing(CodeCase c) {
        Ageing ageing = new Ageing(c.get("fcm_MPa"), c.get("RH_percent"), c.get("h0_mm"));
        // The creep example has rapid cement, whose age (B.9) turns into that of normal cement.
        double age = c.get("t0_days", 28);
        return Map.of(
                "creep_phi", ageing.creep(age * (9 / (2 + Math.pow(age, 1.2)) + 1)), "eps_cs", ageing.shrinkage());
    }

    private static Map<String, Double> deflection(CodeCase c) {
        CrossSection section = CrossSection.rectangle(c.get("b_mm"), c.get("h_mm"))
                .withTension(BarLayer.of(c.get("As_mm2"), c.get("d_mm")));
        ServiceRules.Curvature curvature = rules(c).service().curvature(section);
        double m = c.get("Mqp_kNm");
        return Map.of(
                "f_mm",
                5.0
                        / 48
                        * c.get("L_mm")
                        * c.get("L_mm")
                        * (curvature.longTerm(m, m) + curvature.shrinkage(m, m))
                        / 1000);
    }
}
