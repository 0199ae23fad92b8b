package org.slabcheck.core.spec.precast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.core.text.Numbers;

/** One layer of pretensioned seven-wire strands or indented wires in a unit. */
public record Strands(List<Group> groups) {
    public static final Strands NONE = new Strands(List.of());

    private static final Pattern WRITTEN =
            Pattern.compile("(?iu) *(\\d{1,2}) ?(?:[x×*] ?[døφ]?|[døφ]) ?(\\d{1,2}(?:\\.\\d\\d?)?) *");
    /** Nominal areas in mm2, by diameter in mm. */
    private static final Map<Double, Double> STRAND_AREAS = Map.ofEntries(
            Map.entry(6.85, 28.2),
            Map.entry(6.9, 29.0),
            Map.entry(7.9, 37.4),
            Map.entry(9.3, 52.0),
            Map.entry(9.5, 54.8),
            Map.entry(9.53, 54.8),
            Map.entry(9.6, 55.0),
            Map.entry(11.0, 70.0),
            Map.entry(11.1, 74.2),
            Map.entry(12.5, 93.0),
            Map.entry(12.7, 98.7),
            Map.entry(12.9, 100.0),
            Map.entry(15.2, 139.0),
            Map.entry(15.24, 140.0),
            Map.entry(15.7, 150.0));

    /** Tendons of one size. */
    public record Group(int count, double diameterMm) {
        public boolean isWire() {
            return !STRAND_AREAS.containsKey(diameterMm);
        }

        double areaMm2() {
            return count * STRAND_AREAS.getOrDefault(diameterMm, Math.PI / 4 * diameterMm * diameterMm);
        }
    }

    public static Strands of(int count, double diameterMm) {
        return new Strands(List.of(new Group(count, diameterMm)));
    }

    /** Reads 10x12.5, 4x12.5+6x9.3 or "none". Diameters of 4, 5, 6 and 7 mm are wires. */
    public static Optional<Strands> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        List<Group> groups = new ArrayList<>();
        for (String part : text.split("\\+", -1)) {
            Matcher written = WRITTEN.matcher(part);
            if (!written.matches()) {
                return Optional.empty();
            }
            Group group = new Group(Integer.parseInt(written.group(1)), Double.parseDouble(written.group(2)));
            if (group.count == 0
                    || (group.isWire() && !List.of(4.0, 5.0, 6.0, 7.0).contains(group.diameterMm))) {
                return Optional.empty();
            }
            groups.add(group);
        }
        return Optional.of(new Strands(List.copyOf(groups)));
    }

    public double areaMm2() {
        return groups.stream().mapToDouble(Group::areaMm2).sum();
    }

    public int count() {
        return groups.stream().mapToInt(Group::count).sum();
    }

    /** The size that takes the longest to anchor. There must be some strands. */
    public Group largest() {
        return groups.stream()
                .max(Comparator.comparingDouble(Group::diameterMm))
                .orElseThrow();
    }

    @Override
    public String toString() {
        return groups.isEmpty()
                ? "none"
                : groups.stream()
                        .map(group -> group.count + "x" + Numbers.brief(group.diameterMm))
                        .collect(Collectors.joining("+"));
    }
}
