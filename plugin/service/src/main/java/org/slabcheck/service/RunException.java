package org.slabcheck.service;

import org.slabcheck.core.text.Text;

/** Something on the server that stops a run, in words for its user. */
final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunException(Text cause) {
        super(cause.toString());
    }
}
