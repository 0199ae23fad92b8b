package org.slabcheck.ifc.shape;

import org.locationtech.jts.geom.Coordinate;

/** A point or direction in space. */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);
    static final Vec X = new Vec(1, 0, 0);
    static final Vec Y = new Vec(0, 1, 0);
    static final Vec Z = new Vec(0, 0, 1);

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Vec other) {
        return minus(other).length();
    }

    Vec unit() {
        return times(1 / length());
    }

    /** The part at right angles to a unit vector. */
    Vec across(Vec unit) {
        return minus(unit.times(dot(unit)));
    }

    /** Some unit vector at right angles to this unit vector. */
    Vec perpendicular() {
        return (Math.abs(x) < 0.9 ? X : Y).across(this).unit();
    }

    /** Adding zero removes the negative zero, which JTS hashes apart from zero. */
    Coordinate inPlan() {
        return new Coordinate(x + 0.0, y + 0.0);
    }
}
