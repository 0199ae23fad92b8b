package org.slabcheck.core.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/** The bars of one rib, counted. */
public record RibBars(List<Group> groups) {
    public static final RibBars NONE = new RibBars(List.of());

    private static final Catalog TEXT = Catalog.of(RibBars.class);
    private static final Pattern WRITTEN = Notation.pattern(
            "(?:([1-9]\\d?) ?)?(?:[x×] ?" + Notation.SIGN + "?|" + Notation.SIGN + ") ?" + Notation.DIAMETER);

    /** Equal bars. */
    public record Group(int count, double diameterMm) {}

    public static RibBars of(int count, double diameterMm) {
        return new RibBars(List.of(new Group(count, diameterMm)));
    }

    /** A key whose value is written in this notation. */
    public static InputKey<RibBars> key(String name) {
        return InputKey.of(name, RibBars.class, RibBars::parse, TEXT.text("ribBarsForm"));
    }

    /** Reads 2d20, 2Ø20+1Ø16, 3T12, 2x16 and the like, or "none". */
    public static Optional<RibBars> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        List<Group> groups = new ArrayList<>();
        for (String group : text.split("\\+", -1)) {
            Matcher written = WRITTEN.matcher(group.strip());
            if (!written.matches() || !Notation.isBar(Notation.number(written, 2))) {
                return Optional.empty();
            }
            groups.add(new Group(
                    written.group(1) == null ? 1 : Integer.parseInt(written.group(1)), Notation.number(written, 2)));
        }
        return Optional.of(new RibBars(List.copyOf(groups)));
    }

    public double areaMm2() {
        return groups.stream()
                .mapToDouble(group -> group.count * Notation.areaMm2(group.diameterMm))
                .sum();
    }

    public int count() {
        return groups.stream().mapToInt(Group::count).sum();
    }

    /** The largest; zero if there are none. */
    public double diameterMm() {
        return groups.stream().mapToDouble(Group::diameterMm).max().orElse(0);
    }

    /** The diameter of equal bars with the same area and the same girth, which bond as these do. */
    public double equivalentDiameterMm() {
        double girth = groups.stream()
                .mapToDouble(group -> group.count * Math.PI * group.diameterMm)
                .sum();
        return isNone() ? 0 : 4 * areaMm2() / girth;
    }

    public boolean isNone() {
        return groups.isEmpty();
    }

    @Override
    public String toString() {
        return isNone()
                ? "none"
                : groups.stream()
                        .map(group -> group.count + "d" + Numbers.brief(group.diameterMm))
                        .collect(Collectors.joining("+"));
    }
}
