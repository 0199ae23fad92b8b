package org.slabcheck.cli;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way to spoil the text of a model. */
enum Corruption {
    DANGLING(true, "(?<=[(,])#\\d+", "#999999"),
    ABSURD_NUMBER(true, "(?<=[(,])-?\\d+\\.\\d*(?=[,)])", "1.E308", "-1.E30", "1.E999", "NaN", "1.E15"),
    SYNTAX(true, "(?<=[\\d$)]),(?=[#$'(.])", ",,", ",(", "),", ",'", ";"),
    UNKNOWN_CLASS(true, "(?<==IFC)[A-Z]", "QQ"),
    /** Any entity but a relationship, whose loss leaves no trace. */
    LOST_ENTITY(true, "(?m)^#\\d+=IFC(?!REL).*\n", ""),
    WRONG_TYPE(true, "(?<=[(,])(#\\d+|-?\\d+\\.\\d*)(?=[,)])", "'text'", ".T."),
    DUPLICATE_ID(true, "(?m)^#\\d\\d+=", "#1="),
    CYCLIC_PLACEMENT(true, "#(\\d+)=IFCLOCALPLACEMENT\\([^,]+", "#$1=IFCLOCALPLACEMENT(#$1"),
    CUT_SHORT(true, "(?m)^#\\d+(?==)", "\0"),
    LOST_LINE(false, "(?m)^#.*\n", ""),
    UNSET(false, "(?<=[(,])(#\\d+|-?\\d+\\.\\d*|'[^']*'|\\([^()]*\\))(?=[,)])", "\\$", "()"),
    OTHER_NUMBER(
            false, "(?<=[(,])-?\\d+\\.\\d*(?=[,)])", "0.", "-1.", "1.E-9", "0.003", "7.", "2500.", "-9.E4", "3.E7"),
    OTHER_REFERENCE(false, "(?<=[(,])#\\d+", "#@"),
    OTHER_CLASS(false, "(?<==IFC)[A-Z0-9]+", "SLAB", "WALL", "BEAM", "COLUMN", "RELAGGREGATES", "POLYLINE"),
    SWAPPED_POINTS(false, "(IFCPOLYLINE\\(\\(#\\d+),(#\\d+),(#\\d+)", "$1,$3,$2"),
    NOISE(false, "(?s).", "\1", "\u00FF", "/*", "'", "\\\\", "#", "9", "-", "");

    /** Whether the result is surely no valid model, so that SlabCheck is able to tell. */
    final boolean evident;

    private final String pattern;
    private final String replacements;

    Corruption(boolean evident, String pattern, String... replacements) {
        this.evident = evident;
        this.pattern = pattern;
        this.replacements = String.join("\n", replacements);
    }

    /** The same text if it has no place for this corruption. */
    String apply(String model, Random random) {
        List<MatchResult> places =
                Pattern.compile(pattern).matcher(model).results().toList();
        if (places.isEmpty()) {
            return model;
        }
        MatchResult place = places.get(random.nextInt(places.size()));
        String[] choices = replacements.split("\n", -1);
        String choice = choices[random.nextInt(choices.length)].replace(
                "@", "" + (1 + random.nextInt((int) model.lines().count())));
        String replacement = Pattern.compile("\\\\(.)|\\$(\\d)")
                .matcher(choice)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) != null ? part.group(1) : place.group(Integer.parseInt(part.group(2)))));
        return model.substring(0, place.start())
                + (this == CUT_SHORT ? "" : replacement + model.substring(place.end()));
    }
}
