package org.slabcheck.core.spec.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A void as seen along the ribs beside it: its width at each height, in mm, with straight sides between the levels.
 *
 * @param levels at least two, the lowest first
 */
public record Silhouette(List<Level> levels) {
    private static final int ROUND_STEPS = 48;

    /** The void's width at a height above the soffit. */
    public record Level(double heightMm, double widthMm) {}

    /** A rectangle whose four corners are cut off by haunches, which may be of no size. */
    public static Silhouette box(
            double bottomMm, double heightMm, double widthMm, double haunchHeightMm, double haunchWidthMm) {
        double top = bottomMm + heightMm;
        double narrow = widthMm - 2 * haunchWidthMm;
        return new Silhouette(List.of(
                new Level(bottomMm, narrow),
                new Level(bottomMm + haunchHeightMm, widthMm),
                new Level(top - haunchHeightMm, widthMm),
                new Level(top, narrow)));
    }

    /** An ellipse, to within 0.1 % of its area. */
    public static Silhouette round(double bottomMm, double heightMm, double widthMm) {
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i <= ROUND_STEPS; i++) {
            double angle = Math.PI * i / ROUND_STEPS;
            levels.add(new Level(bottomMm + heightMm * (1 - Math.cos(angle)) / 2, widthMm * Math.sin(angle)));
        }
        return new Silhouette(levels);
    }

    /** The same shape, stretched to another size. */
    public Silhouette resized(double newBottomMm, double heightMm, double widthMm) {
        double bottom = bottomMm();
        double up = heightMm / (topMm() - bottom);
        double across = widthMm / widestMm();
        return new Silhouette(levels.stream()
                .map(level -> new Level(newBottomMm + up * (level.heightMm - bottom), across * level.widthMm))
                .toList());
    }

    public double bottomMm() {
        return levels.get(0).heightMm();
    }

    public double topMm() {
        return levels.get(levels.size() - 1).heightMm();
    }

    public double widestMm() {
        return levels.stream().mapToDouble(Level::widthMm).max().orElseThrow();
    }

    /** Zero above and below the void. */
    public double widthAt(double heightMm) {
        for (int i = 1; i < levels.size(); i++) {
            Level low = levels.get(i - 1);
            Level high = levels.get(i);
            if (heightMm >= low.heightMm && heightMm <= high.heightMm && high.heightMm > low.heightMm) {
                double share = (heightMm - low.heightMm) / (high.heightMm - low.heightMm);
                return low.widthMm + share * (high.widthMm - low.widthMm);
            }
        }
        return 0;
    }

    /** The integral of width times (height - about) to a power of at most 2, over the void below a height. */
    public double moment(int power, double aboutMm, double belowMm) {
        return integral(levels, belowMm, z -> widthAt(z) * Math.pow(z - aboutMm, power));
    }

    public double areaMm2() {
        return moment(0, 0, topMm());
    }

    /** The volume of a void that is rectangular in plan, with this silhouette one way and the other across. */
    public double volumeWithMm3(Silhouette across) {
        List<Level> breaks = new ArrayList<>(levels);
        breaks.addAll(across.levels);
        breaks.sort(Comparator.comparingDouble(Level::heightMm));
        return integral(breaks, topMm(), z -> widthAt(z) * across.widthAt(z));
    }

    /** Two Gauss points between levels are exact up to cubics, and never fall on a step. */
    private static double integral(List<Level> breaks, double belowMm, DoubleUnaryOperator value) {
        double sum = 0;
        for (int i = 1; i < breaks.size(); i++) {
            double low = breaks.get(i - 1).heightMm;
            double half = (Math.min(belowMm, breaks.get(i).heightMm) - low) / 2;
            if (half > 0) {
                double offset = half / Math.sqrt(3);
                sum += half * (value.applyAsDouble(low + half - offset) + value.applyAsDouble(low + half + offset));
            }
        }
        return sum;
    }
}
