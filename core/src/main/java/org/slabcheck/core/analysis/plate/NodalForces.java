package org.slabcheck.core.analysis.plate;

/** A downward force on each node of a mesh. */
public final class NodalForces {
    private final double[] kn;
    private final double totalKn;

    /** The total is that of the loads as given, so that any which the nodes lack shows as a want of balance. */
    NodalForces(double[] kn, double totalKn) {
        this.kn = kn;
        this.totalKn = totalKn;
    }

    /** Keeps the array. */
    public static NodalForces of(double[] kn) {
        double total = 0;
        for (double force : kn) {
            total += force;
        }
        return new NodalForces(kn, total);
    }

    public void addTo(double[] sums) {
        Dense.addScaled(sums, kn, 1);
    }

    double[] kn() {
        return kn;
    }

    double totalKn() {
        return totalKn;
    }
}
