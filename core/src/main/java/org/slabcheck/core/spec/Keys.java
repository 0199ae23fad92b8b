package org.slabcheck.core.spec;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.spec.voided.VoidedKeys;

/** Every input that users can give, in the settings or in the model. */
public final class Keys {
    public static final List<InputKey<?>> ALL = Stream.of(
                    InputKeys.ALL, FloorKeys.ALL, UseKeys.ALL, VoidedKeys.ALL, CompositeKeys.ALL, PrecastKeys.ALL)
            .flatMap(List::stream)
            .toList();

    private Keys() {}

    /** Throws {@link BadValueException} for a name that is no key. */
    public static InputKey<?> named(String name) {
        return InputKeys.among(ALL, name);
    }
}
