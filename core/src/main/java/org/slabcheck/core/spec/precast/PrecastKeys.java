package org.slabcheck.core.spec.precast;

import java.util.List;
import org.slabcheck.core.input.InputKey;

/** The inputs of precast floors. */
public final class PrecastKeys {
    public static final List<InputKey<?>> ALL = List.of();

    private PrecastKeys() {}
}
