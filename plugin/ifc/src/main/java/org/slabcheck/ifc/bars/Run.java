package org.slabcheck.ifc.bars;

/**
 * A straight length of bar, in axes along (u) and across (v) a set of parallel bars. Lengths are in metres.
 *
 * @param axisM from the nearer face of the concrete
 */
record Run(double u0, double u1, double v, double axisM, double diameterM, int id) {
    /** Bars are bundled or lapped if their axes are no further apart than this. */
    double touchM() {
        return 2 * diameterM + 0.001;
    }

    /** Whether the other, which starts no earlier, continues this one after a lap of 20 to 100 diameters. */
    boolean lapsWith(Run next) {
        double lap = u1 - next.u0;
        return Math.abs(diameterM - next.diameterM) < 1e-4
                && Math.hypot(v - next.v, axisM - next.axisM) < touchM()
                && lap >= 20 * diameterM
                && lap <= 100 * diameterM
                && next.u0 > u0 + lap / 2
                && next.u1 > u1 + lap / 2;
    }

    Run between(double from, double to) {
        return new Run(from, to, v, axisM, diameterM, id);
    }
}
