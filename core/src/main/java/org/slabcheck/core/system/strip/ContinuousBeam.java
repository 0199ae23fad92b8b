package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A straight beam on two or more rigid supports, with any overhangs. It is solved for the moments over the supports,
 * which is exact at the nodes however short an element is. Loads and deflections are positive downward and sagging
 * moments positive; units are kN and m.
 */
final class ContinuousBeam {
    /** What one load case does. */
    static final class Response {
        final double[] moment;

        /** Two for each element, at its start and its end. */
        final double[] shear;

        /** One for each support. */
        final double[] reaction;

        final double[] deflection;

        private Response(double[] moment, double[] shear, double[] reaction, double[] deflection) {
            this.moment = moment;
            this.shear = shear;
            this.reaction = reaction;
            this.deflection = deflection;
        }
    }

    private final double[] x;
    private final double[] stiffness;
    private final int[] supports;
    private final boolean[] hinged;

    /**
     * Takes the arrays over.
     *
     * @param x the nodes, rising
     * @param stiffness EI of each element
     * @param supports the nodes that are held, rising
     * @param hinged for each support, whether the beam is cut over it; ignored for the first and the last
     */
    ContinuousBeam(double[] x, double[] stiffness, int[] supports, boolean[] hinged) {
        this.x = x;
        this.stiffness = stiffness;
        this.supports = supports;
        this.hinged = hinged;
    }

    /** The first and last node of each span and overhang. */
    List<int[]> bays() {
        List<int[]> bays = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= supports.length; i++) {
            int to = i < supports.length ? supports[i] : x.length - 1;
            if (to > from) {
                bays.add(new int[] {from, to});
            }
            from = to;
        }
        return bays;
    }

    /** For a uniform load on each element and a force on each node. */
    Response solve(double[] uniform, double[] forces) {
        double[] moment = releasedMoments(uniform, forces);
        double[] over = supportMoments(moment, uniform);
        for (int s = 0; s + 1 < supports.length; s++) {
            for (int i = supports[s] + 1; i <= supports[s + 1]; i++) {
                moment[i] += over[s] + (over[s + 1] - over[s]) * share(s, x[i]);
            }
        }
        double[] shear = new double[2 * uniform.length];
        for (int e = 0; e < uniform.length; e++) {
            double length = x[e + 1] - x[e];
            shear[2 * e] = (moment[e + 1] - moment[e]) / length + uniform[e] * length / 2;
            shear[2 * e + 1] = shear[2 * e] - uniform[e] * length;
        }
        double[] reaction = new double[supports.length];
        Arrays.setAll(reaction, s -> {
            int i = supports[s];
            return forces[i] + (i < uniform.length ? shear[2 * i] : 0) - (i > 0 ? shear[2 * i - 1] : 0);
        });
        return new Response(moment, shear, reaction, deflections(moment, uniform));
    }

    /** With a hinge over every inner support. */
    private double[] releasedMoments(double[] uniform, double[] forces) {
        double[] moment = new double[x.length];
        int first = supports[0];
        int last = supports[supports.length - 1];
        walk(moment, 0, first, uniform, forces);
        double atFirst = moment[first];
        walk(moment, x.length - 1, last, uniform, forces);
        double atLast = moment[last];
        for (int s = 0; s + 1 < supports.length; s++) {
            int to = supports[s + 1];
            moment[supports[s]] = s == 0 ? atFirst : 0;
            walk(moment, supports[s], to, uniform, forces);
            double gap = (to == last ? atLast : 0) - moment[to];
            for (int i = supports[s] + 1; i <= to; i++) {
                moment[i] += gap * share(s, x[i]);
            }
        }
        return moment;
    }

    /** Carries the moment from one node to another, as if nothing held the beam on the way. */
    private void walk(double[] moment, int from, int to, double[] uniform, double[] forces) {
        int step = to > from ? 1 : -1;
        double load = 0;
        for (int i = from; i != to; i += step) {
            double length = Math.abs(x[i + step] - x[i]);
            double own = uniform[Math.min(i, i + step)] * length;
            load += forces[i];
            moment[i + step] = moment[i] - (load + own / 2) * length;
            load += own;
        }
    }

    /** The three-moment equations, by Simpson's rule over the elements and the Thomas algorithm. */
    private double[] supportMoments(double[] moment, double[] uniform) {
        int n = supports.length;
        double[] own = new double[n];
        double[] next = new double[n];
        double[] kink = new double[n];
        for (int s = 0; s + 1 < n; s++) {
            for (int e = supports[s]; e < supports[s + 1]; e++) {
                double length = x[e + 1] - x[e];
                for (int k = 0; k <= 2; k++) {
                    double weight = (k == 1 ? 4 : 1) * length / 6 / stiffness[e];
                    double r = share(s, x[e] + k * length / 2);
                    double m = k == 1 ? middle(moment, uniform, e) : moment[e + k / 2];
                    own[s] += weight * (1 - r) * (1 - r);
                    own[s + 1] += weight * r * r;
                    next[s] += weight * r * (1 - r);
                    kink[s] += weight * m * (1 - r);
                    kink[s + 1] += weight * m * r;
                }
            }
        }
        double[] ratio = new double[n];
        double[] over = new double[n];
        for (int s = 1; s + 1 < n; s++) {
            if (!hinged[s]) {
                double pivot = own[s] - next[s - 1] * ratio[s - 1];
                ratio[s] = next[s] / pivot;
                over[s] = (-kink[s] - next[s - 1] * over[s - 1]) / pivot;
            }
        }
        for (int s = n - 2; s > 0; s--) {
            over[s] -= ratio[s] * over[s + 1];
        }
        return over;
    }

    /** Integrates the curvature twice, then turns each span back on to its supports, and each overhang with its span. */
    private double[] deflections(double[] moment, double[] uniform) {
        double[] free = new double[x.length];
        double slope = 0;
        for (int e = 0; e < uniform.length; e++) {
            double length = x[e + 1] - x[e];
            double middle = middle(moment, uniform, e);
            free[e + 1] = free[e] + slope * length - length * length * (moment[e] + 2 * middle) / 6 / stiffness[e];
            slope -= length * (moment[e] + 4 * middle + moment[e + 1]) / 6 / stiffness[e];
        }
        double[] deflection = new double[x.length];
        int s = 0;
        for (int i = 0; i < x.length; i++) {
            if (i > supports[s + 1] && s + 2 < supports.length) {
                s++;
            }
            double start = free[supports[s]];
            deflection[i] = free[i] - start - (free[supports[s + 1]] - start) * share(s, x[i]);
        }
        return deflection;
    }

    private double middle(double[] moment, double[] uniform, int e) {
        double length = x[e + 1] - x[e];
        return (moment[e] + moment[e + 1]) / 2 + uniform[e] * length * length / 8;
    }

    private double share(int span, double at) {
        return (at - x[supports[span]]) / (x[supports[span + 1]] - x[supports[span]]);
    }
}
