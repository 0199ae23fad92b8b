package org.slabcheck.ifc.shape;

import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/** A fault of a whole shape, met where its entities are no longer known. */
final class ShapeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text predicate;

    ShapeException(Text predicate) {
        super(predicate.toString());
        this.predicate = predicate;
    }

    EntityException blame(Entity entity) {
        return entity.fault(predicate);
    }
}
