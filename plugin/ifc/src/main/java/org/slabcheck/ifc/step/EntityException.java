package org.slabcheck.ifc.step;

import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** A fault in one entity, named with its line. It spoils whatever uses that entity, and nothing else in the file. */
public final class EntityException extends ReasonedException {
    private static final long serialVersionUID = 1L;

    public EntityException(Text reason) {
        super(reason);
    }
}
