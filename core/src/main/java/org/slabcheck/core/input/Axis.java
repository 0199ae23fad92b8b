package org.slabcheck.core.input;

import java.util.Arrays;
import java.util.Optional;

/** The two directions of a slab's bars. */
public enum Axis {
    X,
    Y;

    static Optional<Axis> parse(String text) {
        return Arrays.stream(values())
                .filter(axis -> axis.name().equalsIgnoreCase(text))
                .findFirst();
    }

    public Axis other() {
        return this == X ? Y : X;
    }
}
