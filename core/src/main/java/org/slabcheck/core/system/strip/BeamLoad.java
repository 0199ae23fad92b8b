package org.slabcheck.core.system.strip;

import java.util.Arrays;

/** Loads on a metre's width of a strip: kN/m2 on each element and kN/m on each node. */
final class BeamLoad {
    final double[] uniform;
    final double[] forces;

    BeamLoad(int nodes) {
        uniform = new double[nodes - 1];
        forces = new double[nodes];
    }

    void add(BeamLoad other, double factor) {
        Arrays.setAll(uniform, e -> uniform[e] + factor * other.uniform[e]);
        Arrays.setAll(forces, i -> forces[i] + factor * other.forces[i]);
    }

    /** The part between two nodes. A force on the last node belongs to the next part, if there is one. */
    BeamLoad between(int from, int to) {
        BeamLoad part = new BeamLoad(forces.length);
        System.arraycopy(uniform, from, part.uniform, from, to - from);
        System.arraycopy(forces, from, part.forces, from, to - from + (to == uniform.length ? 1 : 0));
        return part;
    }

    boolean isZero() {
        return isEven() && Arrays.stream(uniform).allMatch(load -> load == 0);
    }

    /** Whether it has no forces. */
    boolean isEven() {
        return Arrays.stream(forces).allMatch(force -> force == 0);
    }

    ContinuousBeam.Response on(ContinuousBeam beam) {
        return beam.solve(uniform, forces);
    }
}
