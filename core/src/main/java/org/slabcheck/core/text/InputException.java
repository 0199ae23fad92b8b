package org.slabcheck.core.text;

/** A file or argument that SlabCheck cannot use. The message names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Catalog TEXT = Catalog.of(InputException.class);

    private final transient Text reason;

    public InputException(Text cause) {
        super(cause.toString());
        reason = cause;
    }

    public Text reason() {
        return reason;
    }

    public static InputException inFile(String file, Text cause) {
        return new InputException(TEXT.text("inFile", file, cause));
    }

    /** Lines count from 1. */
    public static InputException atLine(String file, int line, Text cause) {
        return new InputException(TEXT.text("atLine", file, line, cause));
    }
}
