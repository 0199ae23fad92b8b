package org.slabcheck.core.spec.composite;

import java.util.List;
import org.slabcheck.core.input.InputKey;

/** The inputs of composite floors. */
public final class CompositeKeys {
    public static final List<InputKey<?>> ALL = List.of();

    private CompositeKeys() {}
}
