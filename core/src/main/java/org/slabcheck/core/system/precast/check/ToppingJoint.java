package org.slabcheck.core.system.precast.check;

import java.util.List;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.Surface;
import org.slabcheck.core.system.precast.prestress.Formulas;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * The joint between precast concrete and what is cast on it, to EN 1992-1-1 6.2.5, in mm and MPa.
 *
 * @param fck of the weaker concrete
 * @param steelStress rho fyd of the bars that cross it
 * @param angleRad of those bars to the joint
 */
public record ToppingJoint(Surface surface, double fck, double gammaC, double steelStress, double angleRad) {
    private static final Catalog TEXT = Catalog.of(ToppingJoint.class);

    /** (6.25), with no pressure on the joint. */
    public double resistance() {
        return Math.min(
                Formulas.crushingStress(fck, gammaC),
                surface.cohesion * Formulas.fctd(fck, gammaC) + steelStress * inclination());
    }

    /** What a unit of rho fyd adds to the resistance. */
    public double inclination() {
        return surface.friction * Math.sin(angleRad) + Math.cos(angleRad);
    }

    /** (6.24), with all of the compression in the topping. */
    public Check check(double shearKnPerM, double leverMm, Point3 at, Text note) {
        double stress = shearKnPerM / leverMm;
        Check check = new Check(
                        "shear.interface",
                        TEXT.text("interface"),
                        "EN 1992-1-1 6.2.5",
                        stress,
                        resistance(),
                        "MPa",
                        at,
                        note)
                .withWorking(List.of(
                        Step.of(
                                "v_Edi",
                                stress,
                                "MPa",
                                "β V_Ed / (z b_i)",
                                "1 × {} × 1000 / ({} × 1000)",
                                shearKnPerM,
                                leverMm),
                        Step.of(
                                "v_Rdi",
                                resistance(),
                                "MPa",
                                "min(c f_ctd + ρ f_yd (μ sin α + cos α), 0.5 ν f_cd)",
                                "min({} × {} + {} × {}, {})",
                                surface.cohesion,
                                Formulas.fctd(fck, gammaC),
                                steelStress,
                                inclination(),
                                Formulas.crushingStress(fck, gammaC))));
        boolean roughHolds = new ToppingJoint(Surface.ROUGH, fck, gammaC, steelStress, angleRad).resistance() >= stress;
        return !check.holds() && roughHolds ? check.withRemedy(TEXT.text("roughen")) : check;
    }
}
