package org.slabcheck.core.analysis.plate;

import org.locationtech.jts.geom.Coordinate;

/**
 * A Timoshenko beam in the plate's middle plane.
 *
 * @param bendingKnM2 EI, above zero
 * @param shearKn GAs, which may be infinite
 * @param torsionKnM2 GJ
 */
public record BeamStiffness(double bendingKnM2, double shearKn, double torsionKnM2) {
    /** The matrix of one straight piece, with the plate's three unknowns at each end. */
    double[][] matrix(Coordinate from, Coordinate to) {
        double length = from.distance(to);
        double c = (to.x - from.x) / length;
        double s = (to.y - from.y) / length;
        double[][] modes = {
            {0, -c, -s, 0, c, s}, // uniform curvature
            {-1, c * length / 2, s * length / 2, 1, c * length / 2, s * length / 2}, // sway
            {0, s, -c, 0, -s, c} // twist
        };
        double sway = 1 / (Math.pow(length, 3) / (12 * bendingKnM2) + length / shearKn);
        double[][] k = new double[6][6];
        double[][] diagonal = {{bendingKnM2 / length, 0, 0}, {0, sway, 0}, {0, 0, torsionKnM2 / length}};
        Dense.addProduct(k, modes, diagonal, 1);
        return k;
    }
}
