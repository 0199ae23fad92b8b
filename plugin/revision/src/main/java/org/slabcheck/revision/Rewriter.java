package org.slabcheck.revision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.ifc.step.Entity;

/** Copies the text of an entity, with other numbers for its references and other units for its measures. */
final class Rewriter {
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*+'|\"[^\"]*+\"|\\.[A-Z_]\\w*+\\.|[A-Za-z]\\w*+|#\\d++|[-+]?\\d++(?:\\.\\d*+)?(?:[Ee][-+]?\\d++)?|(?s:.)");

    private final UnitChange units;
    private final IntUnaryOperator renumber;

    Rewriter(UnitChange units, IntUnaryOperator renumber) {
        this.units = units;
        this.renumber = renumber;
    }

    /** @param body from the entity's keyword to its semicolon */
    void rewrite(Entity entity, String body, StringBuilder out) {
        // A property can name its unit, which also serves where the first model declares none of that kind.
        OptionalInt unit = units.ofProperty(entity);
        boolean converts = unit.isEmpty() && !units.statesItsUnit(entity);
        int depth = 0;
        int attribute = 0;
        String wrapper = "";
        for (Matcher tokens = TOKEN.matcher(body); tokens.find(); ) {
            String token = tokens.group();
            char first = token.charAt(0);
            if (first == '(') {
                depth++;
            } else if (first == ')') {
                depth--;
                wrapper = "";
            } else if (first == ',' && depth == 1) {
                attribute++;
            } else if (Character.isLetter(first) && depth > 0) {
                wrapper = token;
            } else if (first == '#') {
                token = "#" + renumber.applyAsInt(Integer.parseInt(token.substring(1)));
            } else if (first == '$'
                    && unit.isPresent()
                    && entity.attributeNames().indexOf("Unit") == attribute) {
                token = "#" + renumber.applyAsInt(unit.getAsInt());
            } else if (converts && isNumber(token)) {
                token = scaled(token, units.factor(entity, attribute, wrapper));
            }
            out.append(token);
        }
    }

    private static boolean isNumber(String token) {
        return Character.isDigit(token.charAt(token.length() > 1 && "+-".indexOf(token.charAt(0)) >= 0 ? 1 : 0));
    }

    private static String scaled(String number, double factor) {
        if (factor == 1) {
            return number;
        }
        // Fifteen figures, so that 0.2 m becomes 200 mm and not a hair more.
        String plain = new BigDecimal(number)
                .multiply(BigDecimal.valueOf(factor), new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
        return plain.contains(".") ? plain : plain + ".";
    }
}
