package org.slabcheck.core.code;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.result.Parameter;

/** The numbers that a code leaves to a nation or to the engineer. */
public record Parameters(Map<String, Entry> entries) {
    /**
     * One parameter, with the range in which a user may set it.
     *
     * @param value NaN for one that is calculated unless it is set
     */
    public record Entry(InputKey<Double> key, double value, String clause) {}

    /** A line holds a name, the value (or NaN), the least and the greatest value that may be set, and the clause. */
    public static Parameters read(Class<?> owner, String file) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (DataFile.Row row : DataFile.rows(owner, file)) {
            entries.put(
                    row.word(0),
                    new Entry(
                            InputKey.number(row.word(0), "", row.number(2), row.number(3)),
                            row.number(1),
                            row.rest(4)));
        }
        return new Parameters(Collections.unmodifiableMap(entries));
    }

    public List<InputKey<?>> keys() {
        return entries.values().stream().<InputKey<?>>map(Entry::key).toList();
    }

    public double get(String name) {
        return entry(name).value;
    }

    /** Empty for a parameter that was left to be calculated. */
    public OptionalDouble find(String name) {
        double value = get(name);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The origin is added to the clause, so that the list of parameters shows who chose the value. */
    public Parameters with(String name, double value, String origin) {
        Map<String, Entry> changed = new LinkedHashMap<>(entries);
        changed.put(
                name,
                new Entry(entry(name).key, value, entry(name).clause.replaceFirst(" \\[.*", "") + " [" + origin + "]"));
        return new Parameters(Collections.unmodifiableMap(changed));
    }

    /** With those of the user's values that this code has. */
    public Parameters with(List<Parameter> own) {
        Parameters all = this;
        for (Parameter each : own) {
            all = entries.containsKey(each.name()) ? all.with(each.name(), each.value(), each.clause()) : all;
        }
        return all;
    }

    public List<Parameter> listed() {
        return entries.values().stream()
                .filter(entry -> !Double.isNaN(entry.value))
                .map(entry -> new Parameter(entry.key.name(), entry.value, entry.clause))
                .toList();
    }

    private Entry entry(String name) {
        return Objects.requireNonNull(entries.get(name), name);
    }
}
