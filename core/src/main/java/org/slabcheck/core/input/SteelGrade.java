package org.slabcheck.core.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reinforcing steel as it was named, with its characteristic yield strength. */
public record SteelGrade(String name, int fykMpa, boolean ribbed) {
    private static final List<Form> FORMS = List.of(
            new Form("B ?([45][025]0|600) ?(SD|N[ABC]|[ABCST])?", found -> named(found, number(found), true)),
            new Form("CB ?-?(240|300|400|500|600)(?: ?-? ?([TV]))?", SteelGrade::vietnamese),
            new Form("[AC][ -]?(III|II|I)", SteelGrade::olderVietnamese),
            new Form("[AА](240|300|400|500|600)[CС]?", found -> named(found, number(found), number(found) > 240)),
            new Form("CA[ -]?(25|50|60)", found -> named(found, 10 * number(found), number(found) > 25)),
            new Form(
                    "H[RP]BF? ?(235|300|335|400|500|600)E?", found -> named(found, number(found), number(found) > 300)),
            new Form(
                    "(?:FeB|FeE|Fe|BSt|SD|K)[ -]?(295|345|390|400|415|420|490|500|550) ?(?:HWL|HKN|[ABCDMS]|C-T)?",
                    found -> named(found, number(found), true)),
            new Form("FeB ?(38|44) ?k", found -> named(found, number(found) == 44 ? 430 : 375, true)),
            new Form("(?:Grade|Gr\\.?) ?(40|60|75|80)", found -> named(found, (int) (6.895 * number(found)), true)),
            new Form(
                    "(?:Grade|fyk?)[ =:]{0,3}([3-5]\\d[05]|600)(?: ?MPa)?",
                    found -> named(found, number(found), true)));

    private record Form(Pattern pattern, Function<Matcher, SteelGrade> reader) {
        Form(String expression, Function<Matcher, SteelGrade> reader) {
            this(Notation.pattern("(?<![\\p{IsLatin}\\d])" + expression + "(?![\\p{IsLatin}\\d])"), reader);
        }
    }

    /** Reads B500B, B500S, CB400-V, CB240-T, A-III, A500C, CA-50, HRB400, FeB500, Grade 60, fyk 500 and the like. */
    public static Optional<SteelGrade> parse(String text) {
        for (Form form : FORMS) {
            Matcher written = form.pattern.matcher(text);
            if (written.matches()) {
                return Optional.of(form.reader.apply(written));
            }
        }
        return Optional.of(Notation.pattern("B ?([45]\\d0) ?[ABC]?").matcher(text))
                .filter(Matcher::matches)
                .map(found -> named(found, number(found), true));
    }

    /** The grades within a longer name, the weakest first. The caller must know that it names reinforcement. */
    public static List<SteelGrade> findIn(String name) {
        List<SteelGrade> found = new ArrayList<>();
        for (Form form : FORMS) {
            for (Matcher written = form.pattern.matcher(name); written.find(); ) {
                found.add(form.reader.apply(written));
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(SteelGrade::fykMpa))
                .distinct()
                .toList();
    }

    private static int number(Matcher found) {
        return Integer.parseInt(found.group(1));
    }

    private static SteelGrade named(Matcher found, int fyk, boolean ribbed) {
        String name = found.group();
        boolean isWord = Notation.pattern("gr|f|bst").matcher(name).lookingAt();
        return new SteelGrade(isWord ? name : name.toUpperCase(Locale.ROOT).replace(" ", ""), fyk, ribbed);
    }

    /** TCVN 1651: T is plain and V ribbed. */
    private static SteelGrade vietnamese(Matcher found) {
        boolean ribbed = number(found) > 240 && !"T".equalsIgnoreCase(found.group(2));
        return new SteelGrade("CB" + number(found) + (ribbed ? "-V" : "-T"), number(found), ribbed);
    }

    /** The groups of TCVN 5574:2012. */
    private static SteelGrade olderVietnamese(Matcher found) {
        int group = found.group(1).length();
        return new SteelGrade("A-" + "I".repeat(group), List.of(235, 295, 390).get(group - 1), group > 1);
    }

    @Override
    public String toString() {
        return name;
    }
}
