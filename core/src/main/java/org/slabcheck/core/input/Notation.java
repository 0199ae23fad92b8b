package org.slabcheck.core.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pieces from which drawings name bars. */
final class Notation {
    /** What stands before a diameter. */
    static final String SIGN = "(?:phi|fi|%%c|[dthyfbnøφϕф⌀∅])";

    static final String DIAMETER = "(\\d{1,2}(?:[.,]\\d{1,2})?)(?: ?mm)?";
    /** What stands between a diameter and a spacing. */
    static final String AT = " ?(?:c/c|cc|at|[@as/\\-\\u2013]) ?";

    static final String LENGTH = "(\\d{1,4}(?:[.,]\\d+)?)";

    private Notation() {}

    static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** No bar or spacing is large enough for a comma to part thousands, so it is a decimal comma. */
    static double number(Matcher written, int group) {
        return Double.parseDouble(written.group(group).replace(',', '.'));
    }

    static boolean isBar(double diameterMm) {
        return diameterMm >= 4 && diameterMm <= 40;
    }

    static double areaMm2(double diameterMm) {
        return Math.PI / 4 * diameterMm * diameterMm;
    }
}
