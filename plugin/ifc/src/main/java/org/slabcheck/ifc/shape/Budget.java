package org.slabcheck.ifc.shape;

import java.util.function.Supplier;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** Limits the depth and the size of one body, so that entities that contain or multiply themselves are refused. */
final class Budget {
    private static final Catalog TEXT = Catalog.of(Budget.class);
    private static final int MAX_DEPTH = 100;
    private static final int MAX_POINTS = 1_000_000;
    private static final int POINTS_PER_ENTITY = 10;

    private int depth;
    private long points;

    <T> T within(Entity entity, Supplier<T> read) {
        if (depth >= MAX_DEPTH) {
            throw entity.damage(TEXT.text("tooDeep"));
        }
        spend(POINTS_PER_ENTITY);
        depth++;
        try {
            return read.get();
        } finally {
            depth--;
        }
    }

    void spend(int count) {
        points += count;
        if (points > MAX_POINTS) {
            throw new ShapeException(TEXT.text("tooComplex"));
        }
    }
}
