package org.slabcheck.ifc.floors.composite;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Reads a sheet's depth, thickness and steel from the names of a floor, its sheets and their materials. */
final class DeckNames {
    private static final Catalog TEXT = Catalog.of(DeckNames.class);
    private static final String NOT_IN_WORD = "(?i)(?<![\\p{L}\\d.,])";
    private static final String DECK = "(?:(?:metal|steel|composite|floor|deep|profiled) )*(?:deck|sheet)";

    /** Ranges whose number is the depth of the profile. */
    private static final Pattern PRODUCT = Pattern.compile(
            NOT_IN_WORD
                    + "(?:comflor|multideck|(?:super ?)?holorib|cofraplus|cofrastra|ribdeck|metfloor|hi-?bond|haircol|cf|tr|md)[ _-]?[ae]?(\\d{2,3})(?!\\d)");

    private static final Pattern MILLIMETRES =
            Pattern.compile(NOT_IN_WORD + "(\\d{2,3}) ?mm " + DECK + "|(?:deck|sheet|tôn)[ _:-]*h?(\\d\\d)(?![\\d.,])");
    private static final Pattern INCHES =
            Pattern.compile(NOT_IN_WORD + "([1-3])(\\.5|[ -]1/2)? ?(?:\"|in\\.?) " + DECK);
    private static final Pattern THICKNESS = Pattern.compile(
            "(?i)(?<![\\d.,])([01][.,]\\d\\d?)(?: ?mm\\b|$|(?= S\\d))|\\bt ?= ?([01](?:[.,]\\d\\d?)?)(?!\\d)");
    private static final Pattern GRADE =
            Pattern.compile(NOT_IN_WORD + "[SG] ?(220|235|250|275|280|300|320|350|355|390|420|450|500|550)(?!\\d)");

    private DeckNames() {}

    /** A depth counts only if it leaves room for concrete in a slab of the given depth: it may be the slab's own. */
    static void read(List<String> names, double slabM, Facts facts) {
        for (String name : names) {
            Text from = TEXT.text("byName", name);
            number(PRODUCT, name).ifPresent(depth -> facts.putMetres(DeckKeys.DEPTH, depth / 1000, from));
            number(MILLIMETRES, name)
                    .filter(depth -> depth >= 30 && depth <= 100 && Math.abs(depth - 1000 * slabM) > 5)
                    .ifPresent(depth -> facts.putMetres(DeckKeys.DEPTH, depth / 1000, from));
            Matcher inches = INCHES.matcher(name);
            if (inches.find()) {
                facts.putMetres(
                        DeckKeys.DEPTH,
                        0.0254 * (Integer.parseInt(inches.group(1)) + (inches.group(2) == null ? 0 : 0.5)),
                        from);
            } else {
                number(THICKNESS, name)
                        .ifPresent(thickness -> facts.putMetres(DeckKeys.THICKNESS, thickness / 1000, from));
            }
            number(GRADE, name).ifPresent(strength -> facts.put(DeckKeys.YIELD, Numbers.brief(strength), from));
        }
    }

    private static Optional<Double> number(Pattern pattern, String name) {
        return pattern.matcher(name)
                .results()
                .findFirst()
                .flatMap(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .findFirst())
                .map(digits -> Double.valueOf(digits.replace(',', '.')));
    }
}
