package org.slabcheck.core.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reinforcing steel, within the 400 to 600 MPa that EN 1992-1-1 3.2.2(3) covers. */
public record SteelGrade(String name, int fykMpa) {
    private static final Pattern WRITTEN = Pattern.compile("(?i)B ?([45]\\d0|600) ?([ABC]?)");

    public static Optional<SteelGrade> parse(String text) {
        return Optional.of(WRITTEN.matcher(text))
                .filter(Matcher::matches)
                .map(written -> new SteelGrade(
                        "B" + written.group(1) + written.group(2).toUpperCase(Locale.ROOT),
                        Integer.parseInt(written.group(1))));
    }

    @Override
    public String toString() {
        return name;
    }
}
