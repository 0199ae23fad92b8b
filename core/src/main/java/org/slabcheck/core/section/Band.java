package org.slabcheck.core.section;

/**
 * A part of a section between two heights above the soffit, whose width changes linearly. Bands that share heights
 * stand side by side. Lengths are in mm.
 */
public record Band(double bottomMm, double topMm, double bottomWidthMm, double topWidthMm) {
    public static Band rectangle(double bottomMm, double topMm, double widthMm) {
        return new Band(bottomMm, topMm, widthMm, widthMm);
    }

    public double widthAt(double heightMm) {
        double depth = topMm - bottomMm;
        return depth <= 0
                ? bottomWidthMm
                : bottomWidthMm + (topWidthMm - bottomWidthMm) * (heightMm - bottomMm) / depth;
    }

    /** The part between two heights, which may have no depth. */
    public Band between(double lowMm, double highMm) {
        double low = Math.min(topMm, Math.max(bottomMm, lowMm));
        double high = Math.max(low, Math.min(topMm, highMm));
        return new Band(low, high, widthAt(low), widthAt(high));
    }

    /** The same band in a section of the given depth that is turned upside down. */
    public Band flipped(double depthMm) {
        return new Band(depthMm - topMm, depthMm - bottomMm, topWidthMm, bottomWidthMm);
    }

    public Band widened(double factor) {
        return new Band(bottomMm, topMm, factor * bottomWidthMm, factor * topWidthMm);
    }

    /**
     * The integral of width x (height - about)^power, exact up to the second power: area, first or second moment.
     */
    public double moment(int power, double aboutMm) {
        double middle = (bottomMm + topMm) / 2;
        return (topMm - bottomMm)
                / 6
                * (bottomWidthMm * Math.pow(bottomMm - aboutMm, power)
                        + 4 * widthAt(middle) * Math.pow(middle - aboutMm, power)
                        + topWidthMm * Math.pow(topMm - aboutMm, power));
    }
}
