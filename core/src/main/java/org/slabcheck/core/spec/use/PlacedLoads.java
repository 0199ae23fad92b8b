package org.slabcheck.core.spec.use;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.plan.Plan;

/** Point or line loads that the user gives, in world axes and metres. */
public record PlacedLoads(List<Entry> entries) {
    private static final double FURTHEST_M = 1e8;
    private static final double HEAVIEST_KN = 1e5;

    /** Characteristic, in kN at a point or in kN/m along a line. */
    public record Entry(Geometry where, double dead, double imposed) {}

    /** Reads lines such as "xM: 2, yM: 3, deadKn: 10, imposedKn: 5". */
    static Optional<PlacedLoads> points(String text) {
        return parse(text, List.of("xM", "yM"), "deadKn", "imposedKn");
    }

    /** Reads lines such as "x1M: 0, y1M: 3, x2M: 5, y2M: 3, deadKnM: 8". */
    static Optional<PlacedLoads> lines(String text) {
        return parse(text, List.of("x1M", "y1M", "x2M", "y2M"), "deadKnM", "imposedKnM");
    }

    private static Optional<PlacedLoads> parse(String text, List<String> place, String dead, String imposed) {
        List<Entry> entries = new ArrayList<>();
        // One load that is written as a mapping, and not as a list of them, has a line for each key.
        String joined = text.contains(",") ? text : text.replace('\n', ',');
        for (String line : joined.split("[\\n;]", -1)) {
            Map<String, Double> values = values(line);
            double[] at = place.stream()
                    .filter(values::containsKey)
                    .mapToDouble(values::remove)
                    .toArray();
            double permanent = values.getOrDefault(dead, 0.0);
            double variable = values.getOrDefault(imposed, 0.0);
            if (at.length < place.size()
                    || values.isEmpty()
                    || !Set.of(dead, imposed).containsAll(values.keySet())
                    || Math.min(permanent, variable) < 0
                    || permanent + variable > HEAVIEST_KN) {
                return Optional.empty();
            }
            Geometry where =
                    at.length == 2 ? Plan.point(new Coordinate(at[0], at[1])) : Plan.line(at[0], at[1], at[2], at[3]);
            if (at.length > 2 && where.getLength() < Floor.CONTACT_M) {
                return Optional.empty();
            }
            entries.add(new Entry(where, permanent, variable));
        }
        return Optional.of(new PlacedLoads(List.copyOf(entries)));
    }

    /** None if the line is not a list of different keys with numbers. */
    private static Map<String, Double> values(String line) {
        Function<String, Optional<Double>> number =
                InputKey.number("", "", -FURTHEST_M, FURTHEST_M).reader();
        Map<String, Double> values = new HashMap<>();
        for (String pair : line.split(",", -1)) {
            int colon = pair.indexOf(':');
            Optional<Double> value = number.apply(pair.substring(colon + 1).strip());
            if (colon < 0
                    || value.isEmpty()
                    || values.put(pair.substring(0, colon).strip(), value.get()) != null) {
                return new HashMap<>();
            }
        }
        return values;
    }
}
