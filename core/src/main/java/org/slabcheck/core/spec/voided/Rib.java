package org.slabcheck.core.spec.voided;

/**
 * One rib with its share of the flanges, cut through the middle of the voids beside it. Lengths are in mm and heights
 * are above the soffit. It is an I-section between closed voids and a T-section between coffers.
 *
 * @param spacingMm from rib to rib, which is the width of the flanges
 */
public record Rib(double spacingMm, double depthMm, Silhouette hollow) {
    /** The least width of the web. */
    public double webMm() {
        return spacingMm - hollow.widestMm();
    }

    public double topFlangeMm() {
        return depthMm - hollow.topMm();
    }

    /** Zero under an open coffer. */
    public double bottomFlangeMm() {
        return hollow.bottomMm();
    }

    public double widthAt(double heightMm) {
        return spacingMm - hollow.widthAt(heightMm);
    }

    public double areaMm2() {
        return spacingMm * depthMm - hollow.areaMm2();
    }

    public double centroidMm() {
        return (spacingMm * depthMm * depthMm / 2 - hollow.moment(1, 0, depthMm)) / areaMm2();
    }

    /** About the centroid. */
    public double inertiaMm4() {
        double centroid = centroidMm();
        double solid = solidInertiaMm4() + spacingMm * depthMm * Math.pow(depthMm / 2 - centroid, 2);
        return solid - hollow.moment(2, centroid, depthMm);
    }

    /** Of a solid slab of the same width and depth. */
    public double solidInertiaMm4() {
        return spacingMm * Math.pow(depthMm, 3) / 12;
    }

    /** M y / I at a face of the uncracked section, in MPa. */
    public double faceStressMpa(double momentKnm, boolean top) {
        return fibreStress(1e6 * momentKnm, inertiaMm4(), top ? depthMm - centroidMm() : centroidMm());
    }

    /** M y / I, in any consistent units. */
    public static double fibreStress(double moment, double inertia, double distance) {
        return moment * distance / inertia;
    }

    /** V S / (I b) in MPa, with S at the centroid and b the least width of the web, never the width of the flanges. */
    public double shearStressMpa(double shearKn) {
        double centroid = centroidMm();
        double firstMoment = spacingMm * centroid * centroid / 2 + hollow.moment(1, centroid, centroid);
        return 1000 * shearKn * firstMoment / (inertiaMm4() * webMm());
    }

    /** Saint-Venant's constant of the web over the whole depth, in mm4. */
    public double torsionConstantMm4() {
        double thin = Math.min(webMm(), depthMm);
        double thick = Math.max(webMm(), depthMm);
        double sum = 0;
        for (int n = 1; n < 40; n += 2) {
            sum += Math.tanh(n * Math.PI * thick / (2 * thin)) / Math.pow(n, 5);
        }
        return (1 - 192 * thin / (Math.pow(Math.PI, 5) * thick) * sum) / 3 * Math.pow(thin, 3) * thick;
    }

    /** A T-section with upright sides. */
    public static Rib tee(double spacingMm, double webMm, double depthMm, double toppingMm) {
        return new Rib(spacingMm, depthMm, Silhouette.box(0, depthMm - toppingMm, spacingMm - webMm, 0, 0));
    }
}
