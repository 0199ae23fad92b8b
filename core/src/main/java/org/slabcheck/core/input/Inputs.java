package org.slabcheck.core.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that is said of one slab, in layers such as a settings rule or a property set. The first layer that gives
 * a key wins. Within a layer, a key wins over its shorthand.
 */
public record Inputs(List<List<Sourced<?>>> layers) {
    /** These inputs, with a further layer that only fills their gaps. */
    public Inputs orElse(List<Sourced<?>> layer) {
        return new Inputs(Stream.concat(layers.stream(), Stream.of(layer)).toList());
    }

    /** The place of the first layer that gives a key, or the number of layers if none does. */
    public int layerOf(InputKey<?> key) {
        return (int) layers.stream()
                .takeWhile(layer -> new Inputs(List.of(layer)).find(key).isEmpty())
                .count();
    }

    public <T> Optional<Sourced<T>> find(InputKey<T> key) {
        for (List<Sourced<?>> layer : layers) {
            Optional<Sourced<?>> found = Stream.concat(
                            layer.stream().filter(given -> given.key().equals(key)),
                            layer.stream().filter(given -> given.key().equals(key.shorthand())))
                    .findFirst();
            if (found.isPresent()) {
                return found.map(
                        given -> new Sourced<>(key, key.type().cast(given.value()), given.source(), given.from()));
            }
        }
        return Optional.empty();
    }
}
