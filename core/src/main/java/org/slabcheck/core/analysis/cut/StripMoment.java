package org.slabcheck.core.analysis.cut;

import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.plate.Moments;

/** The mean moment that one layer of bars must resist over some points, under the pattern that is worst for them together. */
final class StripMoment {
    private final LoadCases cases;
    private final Vector2D bars;
    private final boolean top;
    private final LoadCases.Combined[] combinations;
    private final int bays;
    private final boolean twisting;

    /** A row of the table of solutions for each point. */
    private double[] rows;

    private final int width;

    /**
     * Prepares for any number of strips.
     *
     * @param bars the unit vector along the bars
     * @param combinations of which the worst counts
     * @param twisting whether twisting moments are included, by Wood and Armer's rules
     */
    StripMoment(
            LoadCases cases,
            Vector2D bars,
            boolean top,
            List<LoadCases.Combined> combinations,
            boolean patterned,
            boolean twisting) {
        this.cases = cases;
        this.bars = bars;
        this.top = top;
        this.combinations = combinations.toArray(new LoadCases.Combined[0]);
        this.twisting = twisting;
        bays = patterned && cases.bays().size() > 1 ? cases.bays().size() : 0;
        width = 3 * cases.table().size();
        rows = new double[width];
    }

    static StripMoment design(LoadCases cases, Vector2D bars, boolean top) {
        return new StripMoment(cases, bars, top, cases.ultimate(), true, true);
    }

    Vector2D bars() {
        return bars;
    }

    boolean top() {
        return top;
    }

    /** Never negative. */
    double at(Spans.Sample sample) {
        cases.table().moments(sample.triangle, sample.weights(), bars, rows, 0);
        return worst(rows, width);
    }

    /** Each moment's value at each point. The moments are all for bars along one direction. */
    static float[][] atEach(List<StripMoment> moments, List<Spans.Sample> samples) {
        float[][] values = new float[moments.size()][samples.size()];
        StripMoment first = moments.get(0);
        double[] row = new double[first.width];
        StripMoment[] all = moments.toArray(new StripMoment[0]);
        for (int i = 0; i < samples.size(); i++) {
            first.cases.table().moments(samples.get(i).triangle, samples.get(i).weights(), first.bars, row, 0);
            for (int k = 0; k < all.length; k++) {
                values[k][i] = (float) all[k].worst(row, row.length);
            }
        }
        return values;
    }

    double over(List<Spans.Sample> samples) {
        if (rows.length < width * samples.size()) {
            rows = new double[width * samples.size()];
        }
        for (int i = 0; i < samples.size(); i++) {
            cases.table().moments(samples.get(i).triangle, samples.get(i).weights(), bars, rows, width * i);
        }
        return worst(rows, width * samples.size());
    }

    private double worst(double[] points, int end) {
        int forBending = LoadCases.ALL_LOADED;
        int forBoth = LoadCases.ALL_LOADED;
        int loadedTwist = 3 * combinations[0].place() + 2;
        for (int bay = 0; bay < bays; bay++) {
            double bending = 0;
            double twist = 0;
            for (int row = 0; row < end; row += width) {
                bending += points[row + 3 * bay];
                twist += points[row + loadedTwist] < 0 ? -points[row + 3 * bay + 2] : points[row + 3 * bay + 2];
            }
            bending = top ? -bending : bending;
            forBending |= bending < 0 ? 1 << bay : 0;
            forBoth |= bending + twist < 0 ? 1 << bay : 0;
        }
        double worst = 0;
        for (LoadCases.Combined combined : combinations) {
            worst = Math.max(worst, mean(points, end, combined, forBending));
            if (twisting && forBoth != forBending) {
                worst = Math.max(worst, mean(points, end, combined, forBoth));
            }
            if (forBending != LoadCases.ALL_LOADED) {
                worst = Math.max(worst, mean(points, end, combined, LoadCases.ALL_LOADED));
            }
        }
        return worst;
    }

    private double mean(double[] points, int end, LoadCases.Combined combined, int pattern) {
        double sign = top ? -1 : 1;
        double sum = 0;
        for (int row = 0; row < end; row += width) {
            double own = sign * combined.value(pattern, points, row, 3);
            if (twisting) {
                sum += Moments.woodArmer(
                        own,
                        sign * combined.value(pattern, points, row + 1, 3),
                        combined.value(pattern, points, row + 2, 3));
            } else if (own > 0) {
                sum += own;
            }
        }
        return sum * width / end;
    }
}
