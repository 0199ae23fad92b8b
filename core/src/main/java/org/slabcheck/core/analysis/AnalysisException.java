package org.slabcheck.core.analysis;

import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** A structure that cannot be analysed. */
public final class AnalysisException extends ReasonedException {
    private static final long serialVersionUID = 1L;

    public AnalysisException(Text reason) {
        super(reason);
    }
}
