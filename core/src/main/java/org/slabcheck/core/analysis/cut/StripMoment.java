package org.slabcheck.core.analysis.cut;

import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.PlateSolution;

/**
 * The mean moment that one layer of bars must resist over some points, under the pattern that is worst for them together.
 *
 * @param bars the unit vector along the bars
 * @param combinations of which the worst counts
 * @param twisting whether twisting moments are included, by Wood and Armer's rules
 */
record StripMoment(
        LoadCases cases,
        Vector2D bars,
        boolean top,
        List<LoadCases.Combined> combinations,
        boolean patterned,
        boolean twisting) {
    static StripMoment design(LoadCases cases, Vector2D bars, boolean top) {
        return new StripMoment(cases, bars, top, cases.ultimate(), true, true);
    }

    /** Never negative. */
    double over(List<Spans.Sample> samples) {
        int bays = patterned ? cases.bays().size() : 0;
        int forBending = LoadCases.ALL_LOADED;
        int forBoth = LoadCases.ALL_LOADED;
        double[] bending = new double[bays];
        double[] twist = new double[bays];
        for (int i = 0; bays > 1 && i < samples.size(); i++) {
            Spans.Sample sample = samples.get(i);
            double sign = Math.signum(at(sample, combinations.get(0).all()).mxy());
            for (int bay = 0; bay < bays; bay++) {
                Moments own = at(sample, cases.bays().get(bay));
                bending[bay] += top ? -own.mx() : own.mx();
                twist[bay] += sign * own.mxy();
            }
        }
        for (int bay = 0; bay < bays; bay++) {
            forBending |= bending[bay] < 0 ? 1 << bay : 0;
            forBoth |= bending[bay] + twist[bay] < 0 ? 1 << bay : 0;
        }
        double worst = 0;
        for (LoadCases.Combined combined : combinations) {
            worst = Math.max(worst, mean(samples, combined, forBending));
            if (twisting && forBoth != forBending) {
                worst = Math.max(worst, mean(samples, combined, forBoth));
            }
            if (forBending != LoadCases.ALL_LOADED) {
                worst = Math.max(worst, mean(samples, combined, LoadCases.ALL_LOADED));
            }
        }
        return worst;
    }

    private Moments at(Spans.Sample sample, PlateSolution solution) {
        return solution.moments(sample.triangle, sample.weights).along(bars);
    }

    private double mean(List<Spans.Sample> samples, LoadCases.Combined combined, int pattern) {
        double sum = 0;
        for (Spans.Sample sample : samples) {
            Moments m = cases.moments(combined, pattern, sample.triangle, sample.weights)
                    .along(bars);
            if (twisting) {
                sum += top ? m.topX() : m.bottomX();
            } else {
                sum += Math.max(0, top ? -m.mx() : m.mx());
            }
        }
        return sum / samples.size();
    }
}
