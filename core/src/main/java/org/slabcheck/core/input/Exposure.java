package org.slabcheck.core.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The surroundings of the concrete, as classes of EN 206. TCVN's four surroundings each stand for one of them. */
public record Exposure(List<String> classes) {
    private static final Pattern CLASS = Pattern.compile("X0|XC[1-4]|X[DSA][1-3]|XF[1-4]");
    private static final Pattern BETWEEN = Pattern.compile("[\\s,;+/]+");

    /** Reads XC1, "XC4, XD1", or one of indoor, humid, outdoor and soil. */
    public static Optional<Exposure> parse(String text) {
        List<String> classes = new ArrayList<>();
        for (String word : BETWEEN.split(text.toUpperCase(Locale.ROOT), -1)) {
            classes.add(
                    switch (word) {
                        case "INDOOR" -> "XC1";
                        case "SOIL" -> "XC2";
                        case "HUMID" -> "XC3";
                        case "OUTDOOR" -> "XC4";
                        default -> word;
                    });
        }
        return Optional.of(new Exposure(List.copyOf(classes)))
                .filter(exposure -> classes.stream().allMatch(CLASS.asMatchPredicate()));
    }

    public boolean isDry() {
        return classes.stream().allMatch(name -> name.equals("X0") || name.equals("XC1"));
    }

    @Override
    public String toString() {
        return String.join(", ", classes);
    }
}
