package org.slabcheck.core.input;

import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** An input that is not written as its key needs, or a key that does not exist. */
public final class BadValueException extends ReasonedException {
    private static final long serialVersionUID = 1L;

    public BadValueException(Text reason) {
        super(reason);
    }
}
