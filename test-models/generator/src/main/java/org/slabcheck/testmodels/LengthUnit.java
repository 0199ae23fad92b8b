package org.slabcheck.testmodels;

/** The unit of the lengths in the file. The builder's arguments are always metres. */
public enum LengthUnit {
    METRE(1),
    MILLIMETRE(0.001),
    FOOT(0.3048);

    private final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }

    double fromMetres(double length) {
        return length / metres;
    }
}
