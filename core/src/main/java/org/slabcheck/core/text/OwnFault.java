package org.slabcheck.core.text;

import java.util.Arrays;

/** A fault of SlabCheck's that stops one floor. The other floors of the model still get their verdicts. */
public final class OwnFault {
    private static final Catalog TEXT = Catalog.of(OwnFault.class);

    private OwnFault() {}

    /** Names the exception and its place in the code. An {@link InputException} is for the whole run, and goes on. */
    public static Text reason(Throwable fault) {
        if (fault instanceof InputException refusal) {
            throw refusal;
        }
        String place = Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.slabcheck."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return TEXT.text("ownFault", fault + place);
    }
}
