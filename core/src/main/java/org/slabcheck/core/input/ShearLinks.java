package org.slabcheck.core.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Numbers;

/** Vertical legs of shear reinforcement. Lengths are in mm. */
public sealed interface ShearLinks {
    static ShearLinks none() {
        return new Smeared(0);
    }

    /** Asw/s: the area of the legs in a web of this width, per mm along the span. */
    double areaMm2PerMm(double webMm);

    /** Along the span. Zero where only an area is given, whose spacing is left to the detailer. */
    double spacingMm();

    /** Across the span; zero if it is not known. */
    double acrossMm(double webMm);

    default boolean isNone() {
        return areaMm2PerMm(1) == 0;
    }

    /** Reads a grid (d8@150x200, or d8@150 for a square one), legs in each web (2d8@150), mm2/m2, or "none". */
    static Optional<ShearLinks> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(none());
        }
        Matcher area = Smeared.WRITTEN.matcher(text);
        if (area.matches()) {
            return Optional.of(new Smeared(Double.parseDouble(area.group(1))));
        }
        Matcher written = Grid.WRITTEN.matcher(text);
        if (!written.matches() || (written.group(1) != null && written.group(4) != null)) {
            return Optional.empty();
        }
        double diameter = Notation.number(written, 2);
        double along = Notation.number(written, 3);
        double across = written.group(4) == null ? along : Notation.number(written, 4);
        if (!Notation.isBar(diameter) || Math.min(along, across) < Math.max(40, 2 * diameter)) {
            return Optional.empty();
        }
        return Optional.of(
                written.group(1) == null
                        ? new Grid(diameter, along, across)
                        : new Legs(Integer.parseInt(written.group(1)), diameter, along));
    }

    /** One leg at each point of a grid in plan. */
    record Grid(double diameterMm, double spacingMm, double otherSpacingMm) implements ShearLinks {
        private static final Pattern WRITTEN =
                Notation.pattern("(?:(?:([1-9]\\d?) ?[x×]? ?)?" + Notation.SIGN + ")? ?" + Notation.DIAMETER
                        + Notation.AT + Notation.LENGTH + "(?: ?[x×*/] ?" + Notation.LENGTH + ")?(?: ?mm)?");

        @Override
        public double areaMm2PerMm(double webMm) {
            return Notation.areaMm2(diameterMm) / spacingMm * webMm / otherSpacingMm;
        }

        @Override
        public double acrossMm(double webMm) {
            return otherSpacingMm;
        }

        @Override
        public String toString() {
            return "d" + Numbers.brief(diameterMm) + "@" + Numbers.brief(spacingMm) + "x"
                    + Numbers.brief(otherSpacingMm);
        }
    }

    /** So many legs in each rib, in each metre of a slab's width, or on each ring around a column. */
    record Legs(int count, double diameterMm, double spacingMm) implements ShearLinks {
        @Override
        public double areaMm2PerMm(double webMm) {
            return count * Notation.areaMm2(diameterMm) / spacingMm;
        }

        @Override
        public double acrossMm(double webMm) {
            return webMm / count;
        }

        @Override
        public String toString() {
            return count + "d" + Numbers.brief(diameterMm) + "@" + Numbers.brief(spacingMm);
        }
    }

    /** An area of legs per area of web in plan. */
    record Smeared(double areaMm2PerM2) implements ShearLinks {
        private static final Pattern WRITTEN = Notation.pattern("(\\d{1,5}(?:\\.\\d+)?)(?: ?mm[2²]/m[2²])?");

        @Override
        public double areaMm2PerMm(double webMm) {
            return areaMm2PerM2 * webMm / 1e6;
        }

        @Override
        public double spacingMm() {
            return 0;
        }

        @Override
        public double acrossMm(double webMm) {
            return 0;
        }

        @Override
        public String toString() {
            return isNone() ? "none" : Numbers.brief(areaMm2PerM2) + " mm2/m2";
        }
    }
}
