package org.slabcheck.core.spec;

import java.util.Arrays;
import java.util.List;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.text.Catalog;

/** The inputs by which a user overrides what an element is taken for. */
public final class FloorKeys {
    private static final Catalog TEXT = Catalog.of(FloorKeys.class);

    /** Whether an element is a suspended floor. */
    public enum Scope {
        FLOOR,
        IGNORE
    }

    public static final InputKey<SystemKind> SYSTEM = new InputKey<>(
            "system", "", SystemKind.class, SystemKind::parse, TEXT.text("oneOf", List.of(SystemKind.values())), null);
    public static final InputKey<Scope> SCOPE = new InputKey<>(
            "scope",
            "",
            Scope.class,
            text -> Arrays.stream(Scope.values())
                    .filter(scope -> scope.name().equalsIgnoreCase(text))
                    .findFirst(),
            TEXT.text("oneOf", List.of("floor", "ignore")),
            null);

    static final List<InputKey<?>> ALL = List.of(SYSTEM, SCOPE);

    private FloorKeys() {}
}
