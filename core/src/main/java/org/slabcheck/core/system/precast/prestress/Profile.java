package org.slabcheck.core.system.precast.prestress;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A cross-section as thin horizontal layers, in mm, with heights from the soffit. */
public final class Profile {
    private final double[] levels;
    private final double[] widths;
    private final double area;
    private final double centroid;
    private final double inertia;

    /** There is one more level than there are widths. */
    Profile(double[] levels, double[] widths) {
        this.levels = levels;
        this.widths = widths;
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < widths.length; i++) {
            double t = levels[i + 1] - levels[i];
            sum += widths[i] * t;
            first += widths[i] * t * middle(i);
            second += widths[i] * t * (middle(i) * middle(i) + t * t / 12);
        }
        area = sum;
        centroid = first / sum;
        inertia = second - sum * centroid * centroid;
    }

    /** With a further layer on top. */
    public Profile topped(double thickness, double width) {
        if (thickness == 0) {
            return this;
        }
        double[] moreLevels = Arrays.copyOf(levels, levels.length + 1);
        double[] moreWidths = Arrays.copyOf(widths, widths.length + 1);
        moreLevels[levels.length] = depth() + thickness;
        moreWidths[widths.length] = width;
        return new Profile(moreLevels, moreWidths);
    }

    public double area() {
        return area;
    }

    public double centroid() {
        return centroid;
    }

    public double inertia() {
        return inertia;
    }

    public double depth() {
        return levels[widths.length];
    }

    public double bottomModulus() {
        return inertia / centroid;
    }

    public double topModulus() {
        return inertia / (depth() - centroid);
    }

    /** The least width between two heights. */
    public double narrowest(double from, double to) {
        double least = Double.MAX_VALUE;
        for (int i = 0; i < widths.length; i++) {
            if (levels[i + 1] > from && levels[i] < to) {
                least = Math.min(least, widths[i]);
            }
        }
        return least;
    }

    /** How much of its depth is wider than this: the thickness of a flange. */
    public double depthWiderThan(double width) {
        return IntStream.range(0, widths.length)
                .filter(i -> widths[i] > width)
                .mapToDouble(i -> levels[i + 1] - levels[i])
                .sum();
    }

    /** The sum of the webs, clear of chamfers and edge details. */
    public double webWidth() {
        return narrowest(0.15 * depth(), 0.8 * depth());
    }

    /** The least I b / S over the height: the shear force that causes a shear stress of 1 MPa. */
    public double shearArea() {
        double least = Double.MAX_VALUE;
        double below = 0;
        for (int i = 0; i < widths.length; i++) {
            double own = widths[i] * (levels[i + 1] - levels[i]) * (centroid - middle(i));
            double moment = Math.max(below, below + own);
            if (widths[i] > 0 && moment > 0) {
                least = Math.min(least, inertia * widths[i] / moment);
            }
            below += own;
        }
        return least;
    }

    /** The area within a depth of the top, and its first moment about the top. */
    double[] block(double blockDepth) {
        double sum = 0;
        double first = 0;
        double floor = depth() - blockDepth;
        for (int i = widths.length - 1; i >= 0 && levels[i + 1] > floor; i--) {
            double low = Math.max(floor, levels[i]);
            double part = widths[i] * (levels[i + 1] - low);
            sum += part;
            first += part * (depth() - (low + levels[i + 1]) / 2);
        }
        return new double[] {sum, first};
    }

    private double middle(int layer) {
        return (levels[layer] + levels[layer + 1]) / 2;
    }
}
