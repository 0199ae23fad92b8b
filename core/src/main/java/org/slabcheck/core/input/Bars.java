package org.slabcheck.core.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Numbers;

/** One layer of equal bars at equal spacing. */
public record Bars(double diameterMm, double spacingMm) {
    public static final Bars NONE = new Bars(0, 1000);

    private static final Pattern WRITTEN = Pattern.compile(
            "(?iu)(?:phi|[dthyøφϕ⌀∅])? ?(\\d{1,2}(?:\\.\\d+)?) ?[@as/-] ?(\\d{2,3}(?:\\.\\d+)?)(?: ?mm)?");

    /** Reads d12@150, Ø12a150, T12-150 and the like, in mm, or "none". A spacing in cm is too small to be accepted. */
    public static Optional<Bars> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        return Optional.of(WRITTEN.matcher(text))
                .filter(Matcher::matches)
                .map(written -> new Bars(Double.parseDouble(written.group(1)), Double.parseDouble(written.group(2))))
                .filter(bars -> bars.diameterMm >= 4 && bars.diameterMm <= 40)
                .filter(bars -> bars.spacingMm >= Math.max(50, 2 * bars.diameterMm));
    }

    public double areaMm2PerM() {
        return Math.PI / 4 * diameterMm * diameterMm * 1000 / spacingMm;
    }

    public boolean isNone() {
        return diameterMm == 0;
    }

    @Override
    public String toString() {
        return isNone() ? "none" : "d" + Numbers.brief(diameterMm) + "@" + Numbers.brief(spacingMm);
    }
}
