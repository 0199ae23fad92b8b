package org.slabcheck.core.input;

import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** A value and where it came from. */
public record Sourced<T>(InputKey<T> key, T value, Source source, Text from) {
    public Input shown() {
        String text = value instanceof Double number ? Numbers.brief(number) : value.toString();
        return new Input(key.name(), text, key.unit(), source, from);
    }
}
