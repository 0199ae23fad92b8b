package org.slabcheck.core.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A table of a standard, kept beside the classes as lines of words. A line that starts with # is a comment. */
public final class DataFile {
    private DataFile() {}

    /** One line. */
    public record Row(List<String> words) {
        public String word(int column) {
            return words.get(column);
        }

        public double number(int column) {
            return Double.parseDouble(words.get(column));
        }

        /** All words from this column on. */
        public String rest(int column) {
            return String.join(" ", words.subList(column, words.size()));
        }
    }

    public static List<Row> rows(Class<?> owner, String file) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> new Row(List.of(line.strip().split(" +", -1))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
