package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slabcheck.core.input.Use;

/** A code's table of imposed loads, with the row that each use takes. */
public record Categories(List<UseCategory> rows, Map<Use, UseCategory> byUse) {
    /** A line holds a row's name, its uses (or a dash) and the other components of a {@link UseCategory}. */
    public static Categories read(Class<?> owner, String file) {
        List<UseCategory> rows = new ArrayList<>();
        Map<Use, UseCategory> byUse = new EnumMap<>(Use.class);
        for (DataFile.Row line : DataFile.rows(owner, file)) {
            UseCategory row = new UseCategory(
                    line.word(0),
                    line.number(2),
                    line.number(3),
                    line.number(4),
                    line.number(5),
                    line.number(6),
                    line.number(7),
                    line.rest(8));
            rows.add(row);
            Arrays.stream(line.word(1).split(",", -1))
                    .filter(word -> !word.equals("-"))
                    .forEach(word -> byUse.put(Use.parse(word).orElseThrow(), row));
        }
        return new Categories(List.copyOf(rows), Collections.unmodifiableMap(byUse));
    }

    public UseCategory of(Use use) {
        return Objects.requireNonNull(byUse.get(use));
    }

    /**
     * The row for a category or a use, and that of offices for an empty text. A name that the table divides further takes
     * the heaviest of its rows. A name that the table lacks is shortened until it fits, so that A1 falls back on A.
     */
    public UseCategory of(String nameOrUse) {
        if (nameOrUse.isEmpty()) {
            return of(Use.OFFICE);
        }
        for (UseCategory row : rows) {
            if (row.name().equals(nameOrUse)) {
                return row;
            }
        }
        return Use.parse(nameOrUse).map(this::of).orElseGet(() -> heaviestUnder(nameOrUse));
    }

    private UseCategory heaviestUnder(String name) {
        if (name.isEmpty()) {
            return of(Use.OFFICE);
        }
        return rows.stream()
                .filter(row -> row.name().startsWith(name) && !row.name().contains("-"))
                .max(Comparator.comparingDouble(UseCategory::imposedKnM2))
                .orElseGet(() -> heaviestUnder(name.substring(0, name.length() - 1)));
    }
}
