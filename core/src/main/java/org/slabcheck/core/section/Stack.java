package org.slabcheck.core.section;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Bands of one material, or of several whose widths are scaled by their moduli. Lengths are in mm. */
public record Stack(List<Band> bands) {
    public static Stack of(Band... bands) {
        return new Stack(List.of(bands));
    }

    public double area() {
        return moment(0, 0);
    }

    /** Its height above the soffit. */
    public double centroid() {
        return moment(1, 0) / area();
    }

    /** About the centroid. */
    public double inertia() {
        return moment(2, centroid());
    }

    public double top() {
        return bands.stream().mapToDouble(Band::topMm).max().orElse(0);
    }

    /** See {@link Band#moment}. */
    public double moment(int power, double aboutMm) {
        double sum = 0;
        for (Band band : bands) {
            sum += band.moment(power, aboutMm);
        }
        return sum;
    }

    public Stack below(double heightMm) {
        return each(band -> band.between(Double.NEGATIVE_INFINITY, heightMm));
    }

    public Stack above(double heightMm) {
        return each(band -> band.between(heightMm, Double.POSITIVE_INFINITY));
    }

    public Stack widened(double factor) {
        return each(band -> band.widened(factor));
    }

    public Stack flipped(double depthMm) {
        return each(band -> band.flipped(depthMm));
    }

    public Stack plus(Stack other) {
        return new Stack(Stream.concat(bands.stream(), other.bands.stream()).toList());
    }

    /** The height that halves the area. */
    public double plasticAxis() {
        double half = area() / 2;
        return Bisection.root(0, top(), height -> below(height).area() - half);
    }

    /** What works in sagging when this stack takes no tension and {@code steel}, scaled to its modulus, does. */
    public Stack cracked(Stack steel) {
        double axis =
                Bisection.root(0, top(), height -> -above(height).plus(steel).moment(1, height));
        return above(axis).plus(steel);
    }

    private Stack each(UnaryOperator<Band> change) {
        return new Stack(bands.stream().map(change).toList());
    }
}
