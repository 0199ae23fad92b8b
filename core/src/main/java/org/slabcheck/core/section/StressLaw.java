package org.slabcheck.core.section;

/** A material's stress in MPa at a strain. Both are positive in the sense in which the material works. */
@FunctionalInterface
public interface StressLaw {
    double stressMpa(double strain);

    /** A parabola that runs on past its peak and stops at zero. */
    static StressLaw parabola(double peakMpa, double peakStrain) {
        return strain -> {
            double r = strain / peakStrain;
            return peakMpa * Math.max(0, 2 * r - r * r);
        };
    }

    static StressLaw elasticPlastic(double modulusMpa, double yieldMpa) {
        return strain -> Math.min(modulusMpa * strain, yieldMpa);
    }

    static StressLaw elastic(double modulusMpa) {
        return strain -> modulusMpa * strain;
    }
}
