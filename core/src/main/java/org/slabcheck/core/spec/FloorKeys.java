package org.slabcheck.core.spec;

import java.util.List;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.InputKey;

/** The inputs by which a user overrides what an element is taken for. */
public final class FloorKeys {

    /** Whether an element is a suspended floor. */
    public enum Scope {
        FLOOR,
        IGNORE
    }

    public static final InputKey<SystemKind> SYSTEM = InputKey.choice("system", SystemKind.class);
    public static final InputKey<Scope> SCOPE = InputKey.choice("scope", Scope.class);

    static final List<InputKey<?>> ALL = List.of(SYSTEM, SCOPE);

    private FloorKeys() {}
}
