package org.slabcheck.core.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Numbers;

/**
 * One layer of equal bars at equal spacing, and any further bars that lie between them.
 *
 * @param diameterMm the largest in the layer
 * @param spacingMm of the bars of that diameter
 */
public record Bars(
        double diameterMm, double spacingMm, @Nullable Bars between) {
    public static final Bars NONE = new Bars(0, 1000);

    private static final int MOST_SETS = 3;
    private static final Pattern WRITTEN = Notation.pattern(Notation.SIGN + "? ?" + Notation.DIAMETER + Notation.AT
            + Notation.LENGTH + " ?(mm|cm)?(?: ?(?:c/c|ctc|crs))?");

    public Bars(double diameterMm, double spacingMm) {
        this(diameterMm, spacingMm, null);
    }

    /**
     * Reads d12@150, Ø12a150, T12-150, d10@200 + d12@200 and the like, or "none". A spacing in cm must say so: without
     * its unit it is too small to be accepted.
     */
    public static Optional<Bars> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        String[] sets = text.split("\\+", -1);
        Bars all = NONE;
        for (String set : sets) {
            Matcher written = WRITTEN.matcher(set.strip());
            if (sets.length > MOST_SETS || !written.matches()) {
                return Optional.empty();
            }
            double spacing = Notation.number(written, 2) * ("cm".equalsIgnoreCase(written.group(3)) ? 10 : 1);
            Bars bars = new Bars(Notation.number(written, 1), spacing);
            if (!Notation.isBar(bars.diameterMm) || spacing < 50 || spacing >= 1000) {
                return Optional.empty();
            }
            all = all.plus(bars);
        }
        return Optional.of(all).filter(bars -> bars.pitchMm() >= 2 * bars.diameterMm);
    }

    /** Both sets in one layer. */
    public Bars plus(Bars other) {
        if (isNone() || other.isNone()) {
            return isNone() ? other : this;
        }
        if (other.diameterMm > diameterMm) {
            return other.plus(this);
        }
        return new Bars(diameterMm, spacingMm, between == null ? other : between.plus(other));
    }

    public double areaMm2PerM() {
        return Notation.areaMm2(diameterMm) * 1000 / spacingMm + (between == null ? 0 : between.areaMm2PerM());
    }

    /** The mean distance from one bar to the next, of whichever set. Spacing rules apply to this. */
    public double pitchMm() {
        return between == null ? spacingMm : 1 / (1 / spacingMm + 1 / between.pitchMm());
    }

    /** The diameter of equal bars with the same area and the same girth, which bond as these do. */
    public double equivalentDiameterMm() {
        return between == null ? diameterMm : 4 * areaMm2PerM() / girthMmPerM();
    }

    public boolean isNone() {
        return diameterMm == 0;
    }

    private double girthMmPerM() {
        return Math.PI * diameterMm * 1000 / spacingMm + (between == null ? 0 : between.girthMmPerM());
    }

    @Override
    public String toString() {
        String first = "d" + Numbers.brief(diameterMm) + "@" + Numbers.brief(spacingMm);
        return isNone() ? "none" : first + (between == null ? "" : " + " + between);
    }
}
