package org.slabcheck.check.finding;

import org.slabcheck.core.floor.Load;

/** How a load is spread. */
public enum LoadShape {
    POINT("kN"),
    LINE("kN/m"),
    AREA("kN/m2");

    private final String unit;

    LoadShape(String unit) {
        this.unit = unit;
    }

    public static LoadShape of(Load load) {
        return switch (load.where().getDimension()) {
            case 2 -> AREA;
            case 1 -> LINE;
            default -> POINT;
        };
    }

    public String unit() {
        return unit;
    }
}
