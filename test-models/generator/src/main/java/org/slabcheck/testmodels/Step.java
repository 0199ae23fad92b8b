package org.slabcheck.testmodels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The numbered entities of a STEP file, and the spelling of their values. */
public final class Step {
    /** A value that is already spelled: a reference, an enumeration or a typed value. */
    public record Token(String text) {}

    public static final Token UNSET = new Token("$");
    public static final Token DERIVED = new Token("*");

    private final StringBuilder lines = new StringBuilder();
    private final Map<String, Token> shared = new HashMap<>();
    private int count;

    Step() {}

    /** Strings are quoted, Doubles written as reals and Lists as aggregates. */
    public Token add(String type, Object... attributes) {
        count++;
        Token reference = new Token("#" + count);
        lines.append(reference.text())
                .append('=')
                .append(typed(type, attributes).text())
                .append(";\n");
        return reference;
    }

    /** Adds the entity unless an equal one was shared before, as exporters do with points and materials. */
    public Token share(String type, Object... attributes) {
        return shared.computeIfAbsent(typed(type, attributes).text(), key -> add(type, attributes));
    }

    String lines() {
        return lines.toString();
    }

    public static Token enumeration(String name) {
        return new Token("." + name + ".");
    }

    public static Token typed(String type, Object... values) {
        return new Token(type.toUpperCase(Locale.ROOT) + spell(List.of(values)));
    }

    static Object optional(String words) {
        return words.isEmpty() ? UNSET : words;
    }

    private static String spell(Object value) {
        if (value instanceof Token token) {
            return token.text();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Step::spell).collect(Collectors.joining(",", "(", ")"));
        }
        if (value instanceof Double real) {
            String digits = BigDecimal.valueOf(real)
                    .setScale(12, RoundingMode.HALF_EVEN)
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString();
            return digits.contains(".") ? digits : digits + ".";
        }
        if (value instanceof Boolean flag) {
            return flag ? ".T." : ".F.";
        }
        return value instanceof String words ? quote(words) : value.toString();
    }

    private static String quote(String words) {
        StringBuilder quoted = new StringBuilder("'");
        words.codePoints().forEach(letter -> {
            if (letter == '\'' || letter == '\\') {
                quoted.appendCodePoint(letter).appendCodePoint(letter);
            } else if (letter >= ' ' && letter <= '~') {
                quoted.appendCodePoint(letter);
            } else if (Character.isBmpCodePoint(letter)) {
                quoted.append(String.format(Locale.ROOT, "\\X2\\%04X\\X0\\", letter));
            } else {
                quoted.append(String.format(Locale.ROOT, "\\X4\\%08X\\X0\\", letter));
            }
        });
        return quoted.append('\'').toString();
    }
}
