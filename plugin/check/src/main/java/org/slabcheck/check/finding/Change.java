package org.slabcheck.check.finding;

import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** How a finding stands against the previous results, most urgent first. */
public enum Change {
    NEW,
    WORSE,
    /** It could not be checked this time, so it stays open. */
    NOT_RECHECKED,
    /** Still there, and no worse. */
    UNCHANGED,
    FIXED,
    /** Its slabs are no longer floors of the model. */
    REMOVED;

    private static final Catalog TEXT = Catalog.of(Change.class);

    public boolean closes() {
        return this == FIXED || this == REMOVED;
    }

    public Text title() {
        return switch (this) {
            case NEW -> TEXT.text("change.new");
            case WORSE -> TEXT.text("change.worse");
            case NOT_RECHECKED -> TEXT.text("change.notRechecked");
            case UNCHANGED -> TEXT.text("change.unchanged");
            case FIXED -> TEXT.text("change.fixed");
            case REMOVED -> TEXT.text("change.removed");
        };
    }
}
