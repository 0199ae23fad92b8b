package org.slabcheck.core.system.trc;

import java.util.List;
import org.slabcheck.core.section.LayeredSection;
import org.slabcheck.core.section.StressLaw;

/**
 * One module of the finished slab, after Nguyen Cong Hau and Nguyen Thi Thu Thuy (2025), with the yield of the steel
 * and the rupture of the textile added. Moments are nominal. Units are N and mm.
 */
public record TrcSection(Plank plank, double depthMm, Concrete cast, Concrete fine) {
    public static final double CRUSHING_STRAIN = 0.003;

    /** The source reduces the fine concrete, and nothing else. */
    private static final double FINE_SHARE = 0.85 / 1.2;

    /** A strength and the strain at it, which must exceed half the crushing strain. */
    public record Concrete(double strengthMpa, double peakStrain) {
        public Concrete {
            if (peakStrain <= CRUSHING_STRAIN / 2) {
                throw new IllegalArgumentException("The parabola would reach zero before the concrete crushes");
            }
        }
    }

    /** Where the neutral axis lies. */
    public enum Axis {
        TOPPING,
        RIB,
        FLANGE
    }

    /** How the section fails. Only the second gives warning. */
    public enum Mode {
        TEXTILE_RUPTURE,
        CRUSHING_AFTER_YIELD,
        CRUSHING
    }

    /** A section at failure, and the section itself for its moment-curvature curve. */
    public record Failure(LayeredSection section, LayeredSection.State state, Axis axis, Mode mode) {}

    /** Counts only the textile, which lies {@code dMm} below the top. */
    public Failure sagging(double areaMm2, double dMm, double modulusMpa, double strengthMpa) {
        LayeredSection section = with(new LayeredSection.Reinforcement(
                areaMm2, depthMm - dMm, StressLaw.elastic(modulusMpa), strengthMpa / modulusMpa));
        LayeredSection.State state = section.ultimate();
        Mode mode = state.faceStrain() < CRUSHING_STRAIN ? Mode.TEXTILE_RUPTURE : Mode.CRUSHING;
        return new Failure(section, state, axisAt(depthMm - state.axisDepthMm()), mode);
    }

    /** Counts only the top steel, which lies {@code dMm} above the soffit. */
    public Failure hogging(double areaMm2, double dMm, double modulusMpa, double yieldMpa) {
        StressLaw steel = StressLaw.elasticPlastic(modulusMpa, yieldMpa);
        LayeredSection section = with(new LayeredSection.Reinforcement(areaMm2, dMm, steel, Double.POSITIVE_INFINITY))
                .flipped();
        LayeredSection.State state = section.ultimate();
        Mode mode = state.strain() >= yieldMpa / modulusMpa ? Mode.CRUSHING_AFTER_YIELD : Mode.CRUSHING;
        return new Failure(section, state, axisAt(state.axisDepthMm()), mode);
    }

    private LayeredSection with(LayeredSection.Reinforcement reinforcement) {
        List<LayeredSection.Part> parts = List.of(
                new LayeredSection.Part(
                        plank.castConcrete(depthMm), StressLaw.parabola(cast.strengthMpa, cast.peakStrain)),
                new LayeredSection.Part(
                        plank.fineConcrete(), StressLaw.parabola(FINE_SHARE * fine.strengthMpa, fine.peakStrain)));
        return new LayeredSection(parts, List.of(reinforcement), CRUSHING_STRAIN);
    }

    private Axis axisAt(double heightMm) {
        if (heightMm < plank.flangeMm()) {
            return Axis.FLANGE;
        }
        return heightMm < plank.heightMm() ? Axis.RIB : Axis.TOPPING;
    }
}
