package org.slabcheck.core.input;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * The name of an input, the same in the settings and in the model, and how its value is read.
 *
 * @param reader gives nothing for a text that it does not accept
 * @param form tells the user what the reader accepts
 * @param shorthand the key that gives this input together with others, if there is one
 */
public record InputKey<T>(
        String name,
        String unit,
        Class<T> type,
        Function<String, Optional<T>> reader,
        Text form,
        @Nullable InputKey<T> shorthand) {
    private static final Catalog TEXT = Catalog.of(InputKey.class);

    /** Throws {@link BadValueException} for a text that is no value of this key. */
    public Sourced<T> read(String text, Source source, Text from) {
        T value = reader.apply(text.strip())
                .orElseThrow(() -> new BadValueException(TEXT.text("badValue", name, text, form)));
        return new Sourced<>(this, value, source, from);
    }

    InputKey<T> part(String partName) {
        return new InputKey<>(partName, unit, type, reader, form, this);
    }
}
