package org.slabcheck.core.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.core.text.Text;

/** Hands out a slab's inputs and records each one, so that no default can be used without the verdict seeing it. */
public final class InputLog {
    private final Inputs inputs;
    private final Map<String, Input> used = new LinkedHashMap<>();

    public InputLog(Inputs inputs) {
        this.inputs = inputs;
    }

    /** For a key that has a built-in default. */
    public <T> T use(InputKey<T> key) {
        return useIfGiven(key).orElseThrow(() -> new IllegalStateException("No default for " + key.name()));
    }

    public <T> Optional<T> useIfGiven(InputKey<T> key) {
        Optional<Sourced<T>> found = inputs.find(key);
        found.ifPresent(given -> add(given.shown()));
        return found.map(Sourced::value);
    }

    /** Records a value that was measured or designed. */
    public void add(Input input) {
        used.put(input.name(), input);
    }

    /** Records what an input was turned into. A default stays named once, by the input itself. */
    public void derive(InputKey<?> key, String name, String value, Text how) {
        inputs.find(key)
                .filter(given -> given.source() != Source.DEFAULT)
                .ifPresent(given -> add(new Input(name, value, "", given.source(), how)));
    }

    public List<Input> used() {
        return List.copyOf(used.values());
    }
}
