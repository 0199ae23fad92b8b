package org.slabcheck.core.floor;

import java.util.Arrays;
import java.util.Optional;

/** The ways of building a floor. The names appear in results and settings. */
public enum SystemKind {
    SOLID,
    VOIDED,
    WAFFLE,
    RIBBED,
    STEEL_DECK,
    TRC,
    HOLLOW_CORE,
    DOUBLE_TEE,
    PLANK;

    /** Whether such slabs act with their neighbours as one continuous plate. The others span one way. */
    public boolean isPlate() {
        return this == SOLID || this == VOIDED || this == WAFFLE || this == RIBBED || this == PLANK;
    }

    /** Ignores case, and takes a space or a hyphen for the underscore. */
    public static Optional<SystemKind> parse(String text) {
        String name = text.replaceAll("[ -]", "_");
        return Arrays.stream(values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
