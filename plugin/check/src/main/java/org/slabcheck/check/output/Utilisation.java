package org.slabcheck.check.output;

import org.slabcheck.core.result.Check;
import org.slabcheck.core.text.Numbers;

/** A check's utilisation as the outputs show it. One that fails never rounds down to 1. */
final class Utilisation {
    private Utilisation() {}

    /** To three decimals, for programs. */
    static double value(Check check) {
        return Double.parseDouble(rounded(check, 3));
    }

    /** To two decimals, for people. */
    static String text(Check check) {
        return rounded(check, 2);
    }

    private static String rounded(Check check, int decimals) {
        double least = check.holds() ? 0 : 1 + Math.pow(10, -decimals);
        return Numbers.fixed(Math.max(check.utilisation(), least), decimals);
    }
}
