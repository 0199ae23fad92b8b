package org.slabcheck.core.spec.voided;

import java.util.List;
import org.slabcheck.core.input.InputKey;

/** The inputs of voided and ribbed slabs. */
public final class VoidedKeys {
    public static final List<InputKey<?>> ALL = List.of();

    private VoidedKeys() {}
}
