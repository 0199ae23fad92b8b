package org.slabcheck.core.code;

/**
 * The elastic properties of a section whose bars count as concrete.
 *
 * @param axisMm the depth of the neutral axis below the compressed face
 */
public record Transformed(double areaMm2, double axisMm, double inertiaMm4) {
    /** Less steel than this share of the concrete would give a cracked section no stiffness at all. */
    private static final double LEAST_STEEL = 2e-4;

    /** Each mm2 of the bars adds the given number of mm2. */
    public static Transformed uncracked(CrossSection section, double ratio) {
        double tension = ratio * section.tension().areaMm2();
        double compression = ratio * section.compression().areaMm2();
        double area = section.areaMm2() + tension + compression;
        double axis = firstMoment(section, section.heightMm(), 0, tension, compression) / area;
        return new Transformed(area, axis, inertia(section, section.heightMm(), axis, tension, compression));
    }

    /** With no concrete in tension. */
    public static Transformed cracked(CrossSection section, double tensionRatio, double compressionRatio) {
        double tension = tensionRatio * Math.max(section.tension().areaMm2(), LEAST_STEEL * section.areaMm2());
        double compression = compressionRatio * section.compression().areaMm2();
        // The closed form holds for a rectangle. Newton's method goes on from it where the axis leaves the flange.
        double steel = tension + compression;
        double width = section.topWidthMm();
        double steelMoment = tension * section.depthMm()
                + compression * section.compression().depthMm();
        double axis = (Math.sqrt(steel * steel + 2 * width * steelMoment) - steel) / width;
        double area = 0;
        for (double step = axis; Math.abs(step) > 1e-4; axis += step) {
            area = section.areaBetween(0, axis) + tension + compression;
            step = firstMoment(section, axis, axis, tension, compression) / area;
        }
        return new Transformed(area, axis, inertia(section, axis, axis, tension, compression));
    }

    /** To the tension face. */
    public double modulusMm3(CrossSection section) {
        return inertiaMm4 / (section.heightMm() - axisMm);
    }

    private static double firstMoment(
            CrossSection section, double bottom, double about, double tension, double compression) {
        return section.moment(1, 0, bottom, about)
                + tension * (section.depthMm() - about)
                + compression * (section.compression().depthMm() - about);
    }

    private static double inertia(
            CrossSection section, double bottom, double axis, double tension, double compression) {
        double below = section.depthMm() - axis;
        double above = axis - section.compression().depthMm();
        return section.moment(2, 0, bottom, axis) + tension * below * below + compression * above * above;
    }
}
