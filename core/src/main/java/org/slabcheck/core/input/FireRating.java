package org.slabcheck.core.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long a floor must withstand the standard fire. Zero asks for nothing. */
public record FireRating(int minutes) {
    private static final Pattern MINUTES =
            Notation.pattern("(?:REI|RE|RF|EI|R|F)?[ -]?(\\d{2,3}) ?(?:min\\.?|minutes|phút|'|-?AB?)?");
    private static final Pattern HOURS = Notation.pattern("(\\d(?:[.,]\\d\\d?)?)[ -]?(?:h|hrs?\\.?|hours?|giờ)");

    /** Reads REI 60, R90, F90, 120, "60 min", "2 h" and the like, or "none". */
    public static Optional<FireRating> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(new FireRating(0));
        }
        Matcher minutes = MINUTES.matcher(text);
        Matcher hours = HOURS.matcher(text);
        double time =
                minutes.matches() ? Notation.number(minutes, 1) : hours.matches() ? 60 * Notation.number(hours, 1) : 0;
        return time >= 15 && time <= 240 ? Optional.of(new FireRating((int) Math.ceil(time))) : Optional.empty();
    }

    public boolean isNone() {
        return minutes == 0;
    }

    @Override
    public String toString() {
        return isNone() ? "none" : "REI " + minutes;
    }
}
