package org.slabcheck.core.spec.use;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.text.Numbers;

/** What the user says that the names of rooms mean. */
public record RoomLoads(List<Entry> entries) {
    /** Either a category or a load in kN/m2. */
    public record Entry(Wildcards names, String category, OptionalDouble knM2) {
        @Override
        public String toString() {
            return names + ": " + (knM2.isPresent() ? Numbers.brief(knM2.getAsDouble()) : category);
        }
    }

    /** Reads lines such as "Store*: 7.5" and "Open plan: office". */
    static Optional<RoomLoads> parse(String text) {
        List<Entry> entries = new ArrayList<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            int colon = line.lastIndexOf(':');
            String value = line.substring(colon + 1).strip();
            Optional<Double> load = InputKeys.IMPOSED.reader().apply(value);
            Optional<String> category = InputKeys.CATEGORY.reader().apply(value);
            if (colon < 1 || (load.isEmpty() && category.isEmpty())) {
                return Optional.empty();
            }
            entries.add(new Entry(
                    new Wildcards(List.of(line.substring(0, colon).strip())),
                    category.orElse(""),
                    load.stream().mapToDouble(Double::doubleValue).findFirst()));
        }
        return entries.isEmpty() ? Optional.empty() : Optional.of(new RoomLoads(List.copyOf(entries)));
    }

    /** The last entry that fits one of a room's names. */
    public Optional<Entry> of(List<String> names) {
        return entries.stream()
                .filter(entry -> names.stream().anyMatch(entry.names()::matchName))
                .reduce((first, second) -> second);
    }

    @Override
    public String toString() {
        return entries.stream().map(Entry::toString).collect(Collectors.joining("; "));
    }
}
