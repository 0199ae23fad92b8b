package org.slabcheck.cli;

/** What the process returns. Users script against these numbers. */
public final class ExitCode {
    public static final int CLEAR = 0;
    public static final int FINDINGS = 1;
    public static final int BAD_INPUT = 2;
    public static final int FAULT = 3;

    private ExitCode() {}
}
