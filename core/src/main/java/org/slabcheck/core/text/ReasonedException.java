package org.slabcheck.core.text;

/** A fault that the user can put right. Whoever catches it knows the place, and adds that to the reason. */
public abstract class ReasonedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    protected ReasonedException(Text reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
