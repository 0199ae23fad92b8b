package org.slabcheck.core.analysis.plate;

/**
 * An orthotropic plate's stiffness per metre, about its own axes 1 and 2: bending in kNm and shear in kN/m.
 *
 * @param d33 twisting moment per unit of engineering twist; D (1 - nu) / 2 in an isotropic plate
 * @param angleRad from x to axis 1
 */
public record PlateStiffness(
        double d11, double d22, double d12, double d33, double shear1, double shear2, double angleRad) {
    private static final double SHEAR_FACTOR = 5.0 / 6;

    public static PlateStiffness solid(double modulusKnM2, double poisson, double thicknessM) {
        double d = modulusKnM2 * Math.pow(thicknessM, 3) / (12 * (1 - poisson * poisson));
        double shear = SHEAR_FACTOR * modulusKnM2 / (2 * (1 + poisson)) * thicknessM;
        return new PlateStiffness(d, d, poisson * d, d * (1 - poisson) / 2, shear, shear, 0);
    }

    /** The same plate with no shear deformation to speak of, as in Kirchhoff's theory. */
    public PlateStiffness thin() {
        return new PlateStiffness(d11, d22, d12, d33, 1e8 * shear1, 1e8 * shear2, angleRad);
    }

    public PlateStiffness turnedTo(double newAngleRad) {
        return new PlateStiffness(d11, d22, d12, d33, shear1, shear2, newAngleRad);
    }

    /** From curvatures (xx, yy, 2xy) to moments (mx, my, mxy). */
    double[][] bending() {
        double c = Math.cos(angleRad);
        double s = Math.sin(angleRad);
        double[][] toOwn = {{c * c, s * s, c * s}, {s * s, c * c, -c * s}, {-2 * c * s, 2 * c * s, c * c - s * s}};
        double[][] result = new double[3][3];
        Dense.addProduct(result, toOwn, new double[][] {{d11, d12, 0}, {d12, d22, 0}, {0, 0, d33}}, 1);
        return result;
    }

    /** From shear strains to shear forces, along x and y. */
    double[][] shear() {
        double c = Math.cos(angleRad);
        double s = Math.sin(angleRad);
        double[][] result = new double[2][2];
        Dense.addProduct(result, new double[][] {{c, s}, {-s, c}}, new double[][] {{shear1, 0}, {0, shear2}}, 1);
        return result;
    }
}
