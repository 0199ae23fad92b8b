package org.slabcheck.core.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A strength class of EN 1992-1-1 Table 3.1, or one of the further classes of EN 206 practice. */
public record ConcreteGrade(int fckMpa, int cubeMpa) {
    private static final Pattern WRITTEN = Pattern.compile("(?i)C ?(\\d\\d) ?/ ?(\\d{2,3})");
    private static final int[][] CLASSES = {
        {12, 15}, {16, 20}, {20, 25}, {25, 30}, {28, 35}, {30, 37}, {32, 40}, {35, 45}, {40, 50}, {45, 55}, {50, 60},
        {53, 65}, {55, 67}, {60, 75}, {70, 85}, {80, 95}, {90, 105}
    };

    /** Needs both strengths, as in C30/37: alone, C30 is a cylinder strength in some countries and a cube in others. */
    public static Optional<ConcreteGrade> parse(String text) {
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            return Optional.empty();
        }
        ConcreteGrade grade = new ConcreteGrade(Integer.parseInt(written.group(1)), Integer.parseInt(written.group(2)));
        return Optional.of(grade)
                .filter(g -> Arrays.stream(CLASSES).anyMatch(pair -> pair[0] == g.fckMpa && pair[1] == g.cubeMpa));
    }

    @Override
    public String toString() {
        return "C" + fckMpa + "/" + cubeMpa;
    }
}
