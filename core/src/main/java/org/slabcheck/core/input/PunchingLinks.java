package org.slabcheck.core.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Numbers;

/**
 * Links around a column. Counted legs are those of one whole ring, of which an edge or an opening leaves a part.
 *
 * @param reachMm from the column's face to the outermost links
 */
public record PunchingLinks(ShearLinks links, double reachMm) {
    public static final PunchingLinks NONE = new PunchingLinks(ShearLinks.none(), 0);

    private static final Pattern WRITTEN =
            Notation.pattern("(.{1,40}?),? (?:to|within|đến|tới) ([1-9]\\d{2,3})(?: ?mm)?");

    /** Reads "d10@100x100 to 600" or "12d10@125 to 600", or "none". */
    public static Optional<PunchingLinks> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        Matcher written = WRITTEN.matcher(text);
        return written.matches()
                ? ShearLinks.parse(written.group(1)).map(links -> new PunchingLinks(links, Notation.number(written, 2)))
                : Optional.empty();
    }

    public boolean isNone() {
        return links.isNone();
    }

    @Override
    public String toString() {
        return isNone() ? "none" : links + " to " + Numbers.brief(reachMm);
    }
}
