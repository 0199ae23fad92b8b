package org.slabcheck.ifc.shape;

/** A plane that is not vertical, through the point (x0, y0, z0) and with the gradients dz/dx and dz/dy. */
public record Plane(double x0, double y0, double z0, double dzdx, double dzdy) {
    public static Plane level(double z) {
        return new Plane(0, 0, z, 0, 0);
    }

    public double z(double x, double y) {
        return z0 + dzdx * (x - x0) + dzdy * (y - y0);
    }

    /** The tangent of the steepest slope. */
    public double slope() {
        return Math.hypot(dzdx, dzdy);
    }

    Plane moved(Vec by) {
        return slope() == 0 ? level(z0 + by.z()) : new Plane(x0 + by.x(), y0 + by.y(), z0 + by.z(), dzdx, dzdy);
    }

    Plane minus(Plane other) {
        return new Plane(x0, y0, z0 - other.z(x0, y0), dzdx - other.dzdx, dzdy - other.dzdy);
    }
}
