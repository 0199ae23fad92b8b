package org.slabcheck.core.analysis.plate;

import org.slabcheck.core.analysis.mesh.Mesh;

/**
 * The discrete Kirchhoff-Mindlin triangle, DKMT (Katili, 1993). Each side bends like a Timoshenko beam, so the element
 * has shear deformation and cannot lock when thin.
 *
 * <p>Each corner has the deflection w and the rotations bx and by. The shear strain is grad w + b, and the curvatures
 * are the derivatives of b.
 */
final class PlateTriangle {
    private static final double[] CENTROID = {1 / 3.0, 1 / 3.0, 1 / 3.0};
    private static final double[][] MID_SIDES = {{0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}};

    private final double[] x = new double[3];
    private final double[] y = new double[3];
    private final double[][] bending;
    private final double[][] shear;
    private double area;

    // Room to work in, since new arrays for each triangle would cost more than the arithmetic.
    private final double[][] k = new double[9][9];
    private final double[][] b = new double[3][9];
    private final double[][] ofBubbles = new double[3][3];
    private final double[][] varying = new double[3][3];
    private final double[] strainX = new double[3];
    private final double[] strainY = new double[3];

    private final double[] gradX = new double[3];
    private final double[] gradY = new double[3];
    private final double[] cos = new double[3];
    private final double[] sin = new double[3];
    /** For each side, from the nine unknowns: the extra rotation along it at its middle. */
    private final double[][] bubble = new double[3][9];
    /** For each side: its shear strain times its length, for a unit of that extra rotation. */
    private final double[] slip = new double[3];
    /** For each side: the share of its deflection that is bending and not shear. */
    private final double[] kirchhoff = new double[3];

    /** One object serves all the triangles of a stiffness in turn. */
    PlateTriangle(PlateStiffness stiffness) {
        bending = stiffness.bending();
        shear = stiffness.shear();
    }

    void moveTo(Mesh mesh, int triangle) {
        area = mesh.area(triangle);
        for (int i = 0; i < 3; i++) {
            x[i] = mesh.x(mesh.node(triangle, i));
            y[i] = mesh.y(mesh.node(triangle, i));
        }
        for (int i = 0; i < 3; i++) {
            gradX[i] = (y[(i + 1) % 3] - y[(i + 2) % 3]) / (2 * area);
            gradY[i] = (x[(i + 2) % 3] - x[(i + 1) % 3]) / (2 * area);
            constrainSide(i, (i + 1) % 3);
        }
    }

    private void constrainSide(int i, int j) {
        double length = Math.sqrt((x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i]));
        double c = (x[j] - x[i]) / length;
        double s = (y[j] - y[i]) / length;
        cos[i] = c;
        sin[i] = s;
        double[] along = {c * c, s * s, 2 * c * s};
        double stiff = along[0] * Dense.dot(bending[0], along)
                + along[1] * Dense.dot(bending[1], along)
                + along[2] * Dense.dot(bending[2], along);
        double phi = 12 * stiff / (shearWork(c, s, c, s) * length * length);
        double factor = -1.5 / (length * (1 + phi));
        for (int corner : new int[] {i, j}) {
            bubble[i][3 * corner] = corner == j ? factor : -factor;
            bubble[i][3 * corner + 1] = factor * c * length / 2;
            bubble[i][3 * corner + 2] = factor * s * length / 2;
        }
        slip[i] = -2.0 / 3 * phi * length;
        kirchhoff[i] = 1 / (1 + phi);
    }

    /** Valid until the next call. The mean curvature does its work apart from the rest, which only the three extra rotations cause. */
    double[][] stiffness() {
        Dense.clear(ofBubbles);
        for (double[] n : MID_SIDES) {
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                double px = 4 * ((n[i] - CENTROID[i]) * gradX[j] + (n[j] - CENTROID[j]) * gradX[i]);
                double py = 4 * ((n[i] - CENTROID[i]) * gradY[j] + (n[j] - CENTROID[j]) * gradY[i]);
                varying[0][i] = px * cos[i];
                varying[1][i] = py * sin[i];
                varying[2][i] = py * cos[i] + px * sin[i];
                strainX[i] = slip[i] * (n[i] * gradX[j] - n[j] * gradX[i]);
                strainY[i] = slip[i] * (n[i] * gradY[j] - n[j] * gradY[i]);
            }
            Dense.addProduct(ofBubbles, varying, bending, 1);
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    ofBubbles[i][j] += shearWork(strainX[i], strainY[i], strainX[j], strainY[j]);
                }
            }
        }
        Dense.clear(k);
        setCurvatures(CENTROID);
        Dense.addProduct(k, b, bending, area);
        Dense.addProduct(k, bubble, ofBubbles, area / 3);
        return k;
    }

    /** Writes three rows, from the nine unknowns to mx, my and mxy times the area, at the point with the given area coordinates. */
    void moments(double[] point, double[] target, int start) {
        setCurvatures(point);
        for (int i = 0; i < 3; i++) {
            double[] d = bending[i];
            for (int j = 0; j < 9; j++) {
                target[start + 9 * i + j] = area * (d[0] * b[0][j] + d[1] * b[1][j] + d[2] * b[2][j]);
            }
        }
    }

    /** The share of a side's deflection that is bending and not shear. */
    double bendingShare(int side) {
        return kirchhoff[side];
    }

    private void setCurvatures(double[] n) {
        Dense.clear(b);
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            b[0][3 * i + 1] += gradX[i];
            b[1][3 * i + 2] += gradY[i];
            b[2][3 * i + 1] += gradY[i];
            b[2][3 * i + 2] += gradX[i];
            double px = 4 * (n[i] * gradX[j] + n[j] * gradX[i]);
            double py = 4 * (n[i] * gradY[j] + n[j] * gradY[i]);
            if (px != 0 || py != 0) {
                Dense.addScaled(b[0], bubble[i], px * cos[i]);
                Dense.addScaled(b[1], bubble[i], py * sin[i]);
                Dense.addScaled(b[2], bubble[i], py * cos[i] + px * sin[i]);
            }
        }
    }

    private double shearWork(double ax, double ay, double bx, double by) {
        return ax * (shear[0][0] * bx + shear[0][1] * by) + ay * (shear[1][0] * bx + shear[1][1] * by);
    }
}
