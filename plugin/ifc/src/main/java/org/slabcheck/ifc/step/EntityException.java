package org.slabcheck.ifc.step;

import org.slabcheck.core.text.Text;

/** A fault in one entity. It spoils whatever uses that entity, and nothing else in the file. */
public final class EntityException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public EntityException(Text reason) {
        super(reason.toString());
        this.reason = reason;
    }

    /** A whole sentence that names the entity and its line. */
    public Text reason() {
        return reason;
    }
}
