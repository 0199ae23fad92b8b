package org.slabcheck.core.spec.use;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;

/** A wall or column, with what bears on it besides the floors that it supports. Identity is equality. */
public final class Upright {
    /**
     * A part of the load of a member above.
     *
     * @param relieving the slab that takes this part instead, unless it has to be relieved of it
     */
    public record Share(Upright member, double share, Optional<ElementRef> relieving) {}

    /** A characteristic weight or force, and whether it rests on a guess. */
    public record Force(double kn, Action action, boolean guessed) {}

    private final ElementRef element;
    private final Force weight;
    private final List<Force> applied;
    private final List<Share> above;
    private final boolean complete;

    /** It is complete unless it carries something that is not analysed, such as a timber roof. */
    public Upright(ElementRef element, Force weight, List<Force> applied, List<Share> above, boolean complete) {
        this.element = element;
        this.weight = weight;
        this.applied = List.copyOf(applied);
        this.above = List.copyOf(above);
        this.complete = complete;
    }

    public ElementRef element() {
        return element;
    }

    public Force weight() {
        return weight;
    }

    public List<Force> applied() {
        return applied;
    }

    public List<Share> above() {
        return above;
    }

    public boolean isComplete() {
        return complete;
    }
}
