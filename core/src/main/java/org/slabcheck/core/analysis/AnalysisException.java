package org.slabcheck.core.analysis;

import org.slabcheck.core.text.Text;

/** A structure that cannot be analysed. The reason is for the user. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public AnalysisException(Text reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
