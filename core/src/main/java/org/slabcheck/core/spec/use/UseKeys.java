package org.slabcheck.core.spec.use;

import java.util.List;
import org.slabcheck.core.input.InputKey;

/** The inputs that say how a floor is used. */
public final class UseKeys {
    public static final List<InputKey<?>> ALL = List.of();

    private UseKeys() {}
}
