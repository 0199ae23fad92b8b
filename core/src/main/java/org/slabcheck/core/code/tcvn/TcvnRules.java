package org.slabcheck.core.code.tcvn;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.code.ShearRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.StressBlock;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;

/** The materials and the bending rules of TCVN 5574:2018, by limit forces, with no axial force. */
record TcvnRules(ConcreteClass concrete, SteelClass steel, DesignCode.Materials materials, Parameters values)
        implements ConcreteRules {
    /** 8.1.2.1.3: a section that is weaker than its cracking moment needs this much more steel. */
    private static final double BRITTLE = 1.15;

    @Override
    public Strengths strengths() {
        return new Strengths(
                materials.concrete().fckMpa(),
                concrete.rb(),
                concrete.rbtSer(),
                concrete.rbt(),
                concrete.eb(),
                steel.rsSer(),
                steel.rs(),
                SteelClass.of(materials.linkSteel()).rsw(),
                1.5,
                1.15,
                1);
    }

    /** 6.1.2.3 asks for two checks: all loads on the full strengths, and the lasting ones on γb1 times those. */
    @Override
    public ConcreteRules underLasting(double share) {
        double factor = values.get("gammaB1") / Math.min(1, share);
        return factor < 1 ? new TcvnRules(concrete.times(factor), steel, materials, values) : this;
    }

    @Override
    public Resistance bending(CrossSection section) {
        StressBlock block = block();
        Resistance cracking = service().crackingMoment(section);
        double area = section.tension().areaMm2();
        boolean brittle = block.at(section).momentKnm() < cracking.value();
        CrossSection counted = brittle ? section.withTension(section.tension().withArea(area / BRITTLE)) : section;
        return new Resistance(block.at(counted).momentKnm(), "TCVN 5574:2018 8.1.2.3", () -> {
            List<Step> steps = new ArrayList<>(
                    List.of(Step.given("R_b", concrete.rb(), "MPa"), Step.given("R_s", steel.rs(), "MPa")));
            steps.addAll(axisLimit().working());
            if (brittle) {
                steps.addAll(cracking.working());
                steps.add(Step.of("A_s", area / BRITTLE, "mm2", "A_s,prov / 1.15 (M_u < M_crc)", "{} / 1.15", area)
                        .by("TCVN 5574:2018 8.1.2.1.3"));
            }
            steps.addAll(block.working(counted, "x", "R_b", "R_s", "h_0", "M_u"));
            return steps;
        });
    }

    /** With γb2 = 0.9 for plain concrete. */
    @Override
    public Resistance plainBending(CrossSection section) {
        double modulus = Transformed.uncracked(section, 0).modulusMm3(section);
        double moment = 0.9 * concrete.rbt() * modulus / 1e6;
        return new Resistance(
                moment,
                "TCVN 5574:2018 7.4",
                () -> List.of(
                        Step.of("M_u", moment, "kNm", "γ_b2 R_bt W", "0.9 × {} × {} / 10^6", concrete.rbt(), modulus)));
    }

    @Override
    public double axisRatio(CrossSection section) {
        return block().blockRatio(section);
    }

    @Override
    public Resistance axisLimit() {
        double limit = 0.8 / (1 + steel.rs() / Strengths.STEEL_MODULUS / 0.0035);
        return new Resistance(
                limit,
                "TCVN 5574:2018 8.1.2.2.3",
                () -> List.of(Step.of(
                                "ξ_R",
                                limit,
                                "",
                                "0.8 / (1 + (R_s/E_s) / ε_b2)",
                                "0.8 / (1 + ({}/200000) / 0.0035)",
                                steel.rs())
                        .by("TCVN 5574:2018 (31)")));
    }

    @Override
    public RequiredSteel required(CrossSection section, double momentKnm) {
        RequiredSteel needed = block().required(section, momentKnm);
        double more = BRITTLE * needed.tensionMm2();
        double cracking = service()
                .crackingMoment(section.withTension(section.tension().withArea(more)))
                .value();
        return momentKnm >= cracking
                ? needed
                : new RequiredSteel(
                        Math.min(more, block().required(section, cracking).tensionMm2()), needed.compressionMm2());
    }

    @Override
    public ShearRules shear() {
        return new TcvnShear(concrete, strengths().fywd());
    }

    @Override
    public ServiceRules service() {
        return new TcvnService(concrete, steel, values);
    }

    @Override
    public DetailingRules detailing() {
        return new TcvnDetailing(materials.exposure());
    }

    @Override
    public PunchingRules punching() {
        return new TcvnPunching(concrete.rbt(), strengths().fywd());
    }

    /** Bars less than x/2 deep reach Rsc. Deeper ones get the stress of their strain. */
    private StressBlock block() {
        double limit = axisLimit().value();
        return new StressBlock(
                concrete.rb(),
                steel.rs(),
                limit,
                1,
                share -> Math.min(steel.rsc(), 0.0035 * Strengths.STEEL_MODULUS * (1 - 0.8 * share / limit)));
    }
}
