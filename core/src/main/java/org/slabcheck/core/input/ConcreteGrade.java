package org.slabcheck.core.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/**
 * A concrete as it was named, with its characteristic strengths on cylinders and on cubes. Where the name gives one of
 * them, the other follows from the classes of EN 206 and is rounded down.
 */
public record ConcreteGrade(String name, int fckMpa, double cubeMpa, Basis basis) {
    private static final Catalog TEXT = Catalog.of(ConcreteGrade.class);
    private static final int[][] CLASSES = {
        {12, 15}, {16, 20}, {20, 25}, {25, 30}, {28, 35}, {30, 37}, {32, 40}, {35, 45}, {40, 50}, {45, 55}, {50, 60},
        {53, 65}, {55, 67}, {60, 75}, {70, 85}, {80, 95}, {90, 105}
    };
    /** The older grades by mean strength in kgf/cm2, and the classes that they are customarily taken for. */
    private static final double[][] MARKS = {
        {200, 15},
        {250, 20},
        {300, 22.5},
        {350, 25},
        {400, 30},
        {450, 35},
        {500, 40},
        {550, 40},
        {600, 45},
        {700, 55},
        {800, 60}
    };

    private static final String STRENGTH = "(\\d\\d(?:[.,]\\d{1,2})?)";
    private static final String MPA = " ?(?:MPa|N/mm[2²])";
    private static final List<Form> FORMS = List.of(
            // A whole class is unmistakable even inside a word, unless it is a lightweight one.
            new Form(Notation.pattern("(?<!L)C ?(\\d\\d) ?[/_-] ?(\\d{2,3})(?!\\d)"), ConcreteGrade::ofClass),
            new Form(
                    "(?:H[AMP][ -]?|f'?c[k']?[ =:]{0,3})" + STRENGTH + "(?:" + MPA + ")?(?:/[A-Z])?",
                    found -> ofCylinder(found.group(), Notation.number(found, 1))),
            new Form(
                    "(?:Rck|fcu)[ =:]{0,3}" + STRENGTH + "(?:" + MPA + ")?",
                    found -> ofCube(found.group(), Notation.number(found, 1), Basis.CUBE)),
            new Form(
                    "[BВ] ?(22[.,]5|27[.,]5|[1-9][05]|100)",
                    found -> ofCube("B" + found.group(1).replace(',', '.'), Notation.number(found, 1), Basis.CUBE)),
            new Form("(?:M|m[aá]c) ?([2-8][05]0)#?", ConcreteGrade::ofMark),
            new Form("(\\d{4,5}) ?psi", found -> ofCylinder(found.group(), Notation.number(found, 1) / 145.04)),
            new Form(
                    "C[ -]?([1-9][05])(?! ?/ ?\\d)",
                    found -> ofCube("C" + found.group(1), Notation.number(found, 1), Basis.UNSTATED)),
            new Form(
                    STRENGTH + MPA,
                    found -> ofCube(found.group(1) + " MPa", Notation.number(found, 1), Basis.UNSTATED)));

    /** Which strength the name gives. */
    public enum Basis {
        BOTH,
        CYLINDER,
        CUBE,
        /** A mean cube strength. */
        MARK,
        /** A cylinder strength in some countries and a cube in others. It is read as a cube, the weaker of the two. */
        UNSTATED
    }

    private record Form(Pattern pattern, Function<Matcher, Optional<ConcreteGrade>> reader) {
        /** As a word of its own. */
        Form(String expression, Function<Matcher, Optional<ConcreteGrade>> reader) {
            this(
                    Notation.pattern("(?<![\\p{IsLatin}\\d])(?!(?<=\\d[.,/])\\d)" + expression
                            + "(?![\\p{IsLatin}\\d]|[.,]\\d)"),
                    reader);
        }
    }

    /** Reads C30/37, B25, M300, HA-25, fck 30, Rck 30, 4000 psi, C30, 35 MPa and the like. */
    public static Optional<ConcreteGrade> parse(String text) {
        for (Form form : FORMS) {
            Matcher written = form.pattern.matcher(text);
            if (written.matches()) {
                return form.reader.apply(written);
            }
        }
        return Optional.empty();
    }

    /**
     * The grades within a longer name, the weakest first. Those that name one unstated strength count only if there is
     * no other. B25 or C30 may also be the mark of a member, so the caller must know that the name is a concrete's.
     */
    public static List<ConcreteGrade> findIn(String name) {
        List<ConcreteGrade> found = new ArrayList<>();
        StringBuilder rest = new StringBuilder(name);
        for (Form form : FORMS) {
            for (Matcher written = form.pattern.matcher(rest.toString()); written.find(); ) {
                Optional<ConcreteGrade> grade = form.reader.apply(written);
                if (grade.isPresent()) {
                    found.add(grade.get());
                    rest.replace(written.start(), written.end(), " ".repeat(written.end() - written.start()));
                }
            }
        }
        boolean stated = found.stream().anyMatch(grade -> !grade.isAmbiguous());
        return found.stream()
                .filter(grade -> !stated || !grade.isAmbiguous())
                .sorted(Comparator.comparingDouble(ConcreteGrade::cubeMpa))
                .distinct()
                .toList();
    }

    public boolean isAmbiguous() {
        return basis == Basis.UNSTATED;
    }

    /** How the two strengths follow from the name, as a sentence. */
    public Text reading() {
        return switch (basis) {
            case BOTH -> TEXT.text("gradeBoth", name, fckMpa, cubeMpa);
            case CYLINDER -> TEXT.text("gradeCylinder", name, fckMpa, cubeMpa);
            case CUBE -> TEXT.text("gradeCube", name, fckMpa, cubeMpa);
            case MARK -> TEXT.text("gradeMark", name, fckMpa, cubeMpa);
            case UNSTATED -> TEXT.text("gradeUnstated", name, fckMpa, cubeMpa);
        };
    }

    /** In the notation of EN 206. */
    public String asClass() {
        return "C" + fckMpa + "/" + Numbers.brief(cubeMpa);
    }

    private static Optional<ConcreteGrade> ofClass(Matcher written) {
        return Arrays.stream(CLASSES)
                .filter(pair -> pair[0] == Notation.number(written, 1) && pair[1] == Notation.number(written, 2))
                .findFirst()
                .map(pair -> new ConcreteGrade("C" + pair[0] + "/" + pair[1], pair[0], pair[1], Basis.BOTH));
    }

    private static Optional<ConcreteGrade> ofMark(Matcher written) {
        return Arrays.stream(MARKS)
                .filter(pair -> pair[0] == Notation.number(written, 1))
                .findFirst()
                .flatMap(pair -> ofCube("M" + written.group(1), pair[1], Basis.MARK));
    }

    private static Optional<ConcreteGrade> ofCylinder(String name, double fck) {
        String shown = name.regionMatches(true, 0, "H", 0, 1) ? name.toUpperCase(Locale.ROOT) : name;
        return other(0, Math.floor(fck)).map(cube -> new ConcreteGrade(shown, (int) fck, cube, Basis.CYLINDER));
    }

    private static Optional<ConcreteGrade> ofCube(String name, double cube, Basis basis) {
        return other(1, cube).map(fck -> new ConcreteGrade(name, fck, cube, basis));
    }

    /** The strength in the other column of the classes, if this one lies within them. */
    private static Optional<Integer> other(int column, double strength) {
        for (int i = 1; i < CLASSES.length; i++) {
            int[] low = CLASSES[i - 1];
            int[] high = CLASSES[i];
            if (strength >= low[column] && strength <= high[column]) {
                double share = (strength - low[column]) / (high[column] - low[column]);
                return Optional.of((int) (low[1 - column] + share * (high[1 - column] - low[1 - column]) + 1e-9));
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return name;
    }
}
