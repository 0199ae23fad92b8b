package org.slabcheck.core.code;

/**
 * A rectangle, T or I with its bars, in mm, seen with the compressed face on top. Moments are in kNm and forces in kN
 * on the whole section, and so per metre for {@link #slab}.
 */
public record CrossSection(
        double webMm,
        double heightMm,
        Flange compressedFlange,
        Flange tensionFlange,
        BarLayer tension,
        BarLayer compression) {
    /** Its width includes the web. */
    public record Flange(double widthMm, double thicknessMm) {
        public static final Flange NONE = new Flange(0, 0);
    }

    /** One metre of solid slab, with no bars yet. */
    public static CrossSection slab(double thicknessMm) {
        return rectangle(1000, thicknessMm);
    }

    /** With no bars yet. */
    public static CrossSection rectangle(double widthMm, double heightMm) {
        return new CrossSection(
                widthMm,
                heightMm,
                Flange.NONE,
                Flange.NONE,
                BarLayer.none(0.9 * heightMm),
                BarLayer.none(0.1 * heightMm));
    }

    public CrossSection withCompressedFlange(double widthMm, double thicknessMm) {
        return new CrossSection(webMm, heightMm, flange(widthMm, thicknessMm), tensionFlange, tension, compression);
    }

    public CrossSection withTensionFlange(double widthMm, double thicknessMm) {
        return new CrossSection(webMm, heightMm, compressedFlange, flange(widthMm, thicknessMm), tension, compression);
    }

    public CrossSection withTension(BarLayer bars) {
        return new CrossSection(webMm, heightMm, compressedFlange, tensionFlange, bars, compression);
    }

    /** Their depth too is measured from the compressed face. */
    public CrossSection withCompression(BarLayer bars) {
        return new CrossSection(webMm, heightMm, compressedFlange, tensionFlange, tension, bars);
    }

    /** The same section under a moment of the other sign. */
    public CrossSection flipped() {
        return new CrossSection(
                webMm,
                heightMm,
                /* compressedFlange= */ tensionFlange,
                /* tensionFlange= */ compressedFlange,
                mirrored(compression),
                mirrored(tension));
    }

    /** The effective depth. */
    public double depthMm() {
        return tension.depthMm();
    }

    public double areaMm2() {
        return areaBetween(0, heightMm);
    }

    public double areaBetween(double topMm, double bottomMm) {
        return moment(0, topMm, bottomMm, 0);
    }

    /** The width at the compressed face. */
    public double topWidthMm() {
        return Math.max(webMm, compressedFlange.widthMm);
    }

    /** A strip of solid slab, as against a rib. */
    public boolean isSlab() {
        return webMm >= 1000 && compressedFlange.widthMm == 0 && tensionFlange.widthMm == 0;
    }

    /** Twice the area over the girth that can dry. The sides of a slab and the ends of flanges adjoin more concrete. */
    public double notionalSizeMm() {
        double width = Math.max(topWidthMm(), tensionFlange.widthMm);
        boolean closed = isSlab() || Math.min(compressedFlange.widthMm, tensionFlange.widthMm) > 0;
        return areaMm2() / (width + (closed ? 0 : heightMm - compressedFlange.thicknessMm - tensionFlange.thicknessMm));
    }

    /** The integral of (y - about)^order over the concrete between two depths y. */
    public double moment(int order, double topMm, double bottomMm, double aboutMm) {
        return part(webMm, topMm, bottomMm, order, aboutMm)
                + part(
                        compressedFlange.widthMm - webMm,
                        topMm,
                        Math.min(bottomMm, compressedFlange.thicknessMm),
                        order,
                        aboutMm)
                + part(
                        tensionFlange.widthMm - webMm,
                        Math.max(topMm, heightMm - tensionFlange.thicknessMm),
                        bottomMm,
                        order,
                        aboutMm);
    }

    /** The depth down to which the concrete has this area. */
    public double depthOfArea(double areaMm2) {
        double upper = compressedFlange.thicknessMm;
        double lower = heightMm - tensionFlange.thicknessMm;
        if (areaMm2 <= areaBetween(0, upper)) {
            return areaMm2 / topWidthMm();
        }
        return areaMm2 <= areaBetween(0, lower)
                ? upper + (areaMm2 - areaBetween(0, upper)) / webMm
                : lower + (areaMm2 - areaBetween(0, lower)) / Math.max(webMm, tensionFlange.widthMm);
    }

    private static double part(double width, double top, double bottom, int order, double about) {
        if (width <= 0 || bottom <= top) {
            return 0;
        }
        double a = top - about;
        double b = bottom - about;
        return width * (b - a) * (order == 0 ? 1 : order == 1 ? (a + b) / 2 : (a * a + a * b + b * b) / 3);
    }

    private Flange flange(double widthMm, double thicknessMm) {
        return widthMm > webMm && thicknessMm > 0 ? new Flange(widthMm, thicknessMm) : Flange.NONE;
    }

    private BarLayer mirrored(BarLayer bars) {
        return new BarLayer(bars.areaMm2(), heightMm - bars.depthMm(), bars.diameterMm(), bars.spacingMm());
    }
}
