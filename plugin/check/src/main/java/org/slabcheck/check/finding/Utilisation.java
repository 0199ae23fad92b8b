package org.slabcheck.check.finding;

import org.slabcheck.core.result.Check;
import org.slabcheck.core.text.Numbers;

/** A check's utilisation as the outputs show it. One that fails never rounds down to 1. */
public final class Utilisation {
    private Utilisation() {}

    /** To three decimals, for programs. */
    public static double value(Check check) {
        return Double.parseDouble(rounded(check.utilisation(), check.holds(), 3));
    }

    /** To two decimals, for people. */
    public static String text(Check check) {
        return text(check.utilisation(), check.holds());
    }

    public static String text(double utilisation, boolean holds) {
        return rounded(utilisation, holds, 2);
    }

    private static String rounded(double utilisation, boolean holds, int decimals) {
        double least = holds ? 0 : 1 + Math.pow(10, -decimals);
        return Numbers.fixed(Math.max(utilisation, least), decimals);
    }
}
