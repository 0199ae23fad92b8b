package org.slabcheck.cli;

/** What the process returns. Users script against these numbers. */
final class ExitCode {
    static final int CLEAR = 0;
    static final int FINDINGS = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private ExitCode() {}
}
