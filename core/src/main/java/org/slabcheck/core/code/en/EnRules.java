package org.slabcheck.core.code.en;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.StressBlock;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.result.Step;

/** The materials and the bending rules of EN 1992-1-1:2004, with no axial force and no redistribution. */
final class EnRules implements ConcreteRules {
    private static final String BENDING = "EN 1992-1-1 6.1";

    private final DesignCode.Materials materials;
    private final Parameters national;
    private final Concrete concrete;
    private final Strengths strengths;
    private final double deepestAxis;
    private final StressBlock block;

    EnRules(DesignCode.Materials materials, Parameters national) {
        this.materials = materials;
        this.national = national;
        concrete = new Concrete(materials.concrete().fckMpa());
        double gammaC = national.get("gammaC");
        double gammaS = national.get("gammaS");
        double fyk = materials.steel().fykMpa();
        strengths = new Strengths(
                concrete.fck(),
                national.get("alphaCc") * concrete.fck() / gammaC,
                concrete.fctm(),
                0.7 * concrete.fctm() / gammaC,
                concrete.ecm(),
                fyk,
                fyk / gammaS,
                materials.linkSteel().fykMpa() / gammaS,
                gammaC,
                gammaS,
                national.get("alphaCc"));
        double strain = concrete.ultimateStrain();
        // (5.10a) and (5.10b) at delta = 1, and never so deep that the steel would not yield.
        double axis = Math.min(
                (1 - national.get(concrete.fck() <= 50 ? "axisK1" : "axisK3"))
                        / (national.get("axisK2") * (0.6 + 0.0014 / strain)),
                strain / (strain + strengths.fyd() / Strengths.STEEL_MODULUS));
        deepestAxis = axis;
        double fyd = strengths.fyd();
        block = new StressBlock(
                concrete.eta() * strengths.fcd(),
                fyd,
                concrete.lambda() * axis,
                national.get("leverArmRatio"),
                share -> Math.min(fyd, Strengths.STEEL_MODULUS * strain * (1 - share / axis)));
    }

    @Override
    public Strengths strengths() {
        return strengths;
    }

    /** Lasting load is already part of alphaCc. */
    @Override
    public ConcreteRules underLasting(double share) {
        return this;
    }

    @Override
    public Resistance bending(CrossSection section) {
        return new Resistance(block.at(section).momentKnm(), BENDING, () -> {
            List<Step> steps = new ArrayList<>(List.of(
                    Step.of(
                                    "η f_cd",
                                    block.concreteMpa(),
                                    "MPa",
                                    "η α_cc f_ck / γ_c",
                                    "{} × {} × {} / {}",
                                    concrete.eta(),
                                    strengths.alphaCc(),
                                    concrete.fck(),
                                    strengths.gammaC())
                            .by("EN 1992-1-1 3.1.7(3)"),
                    Step.of(
                                    "f_yd",
                                    strengths.fyd(),
                                    "MPa",
                                    "f_yk / γ_s",
                                    "{} / {}",
                                    strengths.fyk(),
                                    strengths.gammaS())
                            .by("EN 1992-1-1 3.2.7")));
            steps.addAll(block.working(section, "λx", "η f_cd", "f_yd", "d", "M_Rd"));
            return steps;
        });
    }

    /** The elastic moment at the design tensile strength of plain concrete, (12.1). */
    @Override
    public Resistance plainBending(CrossSection section) {
        double alpha = national.get("alphaCtPlain");
        double modulus = Transformed.uncracked(section, 0).modulusMm3(section);
        double moment = alpha * strengths.fctd() * modulus / 1e6;
        return new Resistance(
                moment,
                "EN 1992-1-1 12.3.1",
                () -> List.of(Step.of(
                        "M_Rd",
                        moment,
                        "kNm",
                        "α_ct,pl f_ctk / γ_c W",
                        "{} × {} / {} × {} / 10^6",
                        alpha,
                        0.7 * strengths.fctm(),
                        strengths.gammaC(),
                        modulus)));
    }

    @Override
    public double axisRatio(CrossSection section) {
        return block.blockRatio(section) / concrete.lambda();
    }

    @Override
    public Resistance axisLimit() {
        return Resistance.given("x_u/d", deepestAxis, "", "EN 1992-1-1 5.5(4)");
    }

    @Override
    public RequiredSteel required(CrossSection section, double momentKnm) {
        return block.required(section, momentKnm);
    }

    @Override
    public EnShear shear() {
        return new EnShear(new Concrete(Math.min(concrete.fck(), national.get("shearFckMpa"))), strengths, national);
    }

    @Override
    public EnService service() {
        boolean dry = materials.exposure().filter(Exposure::isDry).isPresent();
        return new EnService(
                concrete,
                strengths,
                materials.steel().ribbed(),
                national.get(dry ? "dryCrackWidthMm" : "crackWidthMm"),
                national);
    }

    @Override
    public DetailingRules detailing() {
        return new EnDetailing(strengths, materials.exposure(), national);
    }

    @Override
    public PunchingRules punching() {
        return new EnPunching(shear());
    }
}
