package org.slabcheck.ifc.loads;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.input.Sourced;

/** What the user says of slabs, outside the model. */
public interface Overrides {
    /** The rules that fit a slab, the winning one first. They come before the model. */
    List<List<Sourced<?>>> rulesFor(SlabNames slab);

    /** Comes after the model. */
    List<Sourced<?>> defaults();

    /** The inputs of an entry in the user's catalogue. Throws {@link BadValueException} if there is none of that name. */
    default List<Sourced<?>> product(String name) {
        return List.of();
    }

    /** The product that the slab's type or name picks. It comes after the slab's own input set. */
    default Optional<Sourced<String>> productFor(SlabNames slab) {
        return Optional.empty();
    }
}
