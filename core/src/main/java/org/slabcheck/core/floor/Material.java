package org.slabcheck.core.floor;

/** What a wall, column or beam is made of, with typical values for its stiffness and weight. */
public enum Material {
    CONCRETE(31e6, 25),
    STEEL(210e6, 78.5),
    MASONRY(5e6, 18),
    TIMBER(11e6, 5),
    /** Board, glass, insulation and the like, which carry nothing. */
    LIGHT(1e6, 5),
    UNKNOWN(31e6, 20);

    private final double modulusKnM2;
    private final double weightKnM3;

    Material(double modulusKnM2, double weightKnM3) {
        this.modulusKnM2 = modulusKnM2;
        this.weightKnM3 = weightKnM3;
    }

    /** Concrete members take the slab's modulus, so that their share of the moments does not rest on a guess. */
    public double modulusKnM2(double slabModulusKnM2) {
        return isCastWithSlab() ? slabModulusKnM2 : modulusKnM2;
    }

    public double weightKnM3() {
        return weightKnM3;
    }

    /** A member with no material, in contact with a concrete slab, is taken as concrete. */
    public boolean isCastWithSlab() {
        return this == CONCRETE || this == UNKNOWN;
    }
}
