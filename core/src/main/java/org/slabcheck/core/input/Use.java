package org.slabcheck.core.input;

import java.util.Optional;

/** What a floor is used for. Each design code has a category of imposed load for each of these. */
public enum Use {
    DWELLING,
    BALCONY,
    STAIR,
    CORRIDOR,
    OFFICE,
    CLASSROOM,
    DINING,
    /** Bedrooms of hospitals and hotels. */
    WARD,
    /** With fixed seats. */
    ASSEMBLY_SEATED,
    /** Halls, foyers and galleries. */
    ASSEMBLY_OPEN,
    /** Gymnasiums, dance floors and stages. */
    SPORT,
    CROWD,
    SHOP,
    DEPARTMENT_STORE,
    STORAGE,
    PLANT,
    /** Vehicles of up to 30 kN. */
    LIGHT_TRAFFIC,
    /** Vehicles of up to 160 kN. */
    MEDIUM_TRAFFIC,
    /** With access only for upkeep. */
    ROOF,
    ROOF_TERRACE;

    public static Optional<Use> parse(String text) {
        return Spelling.constant(Use.class, text);
    }
}
