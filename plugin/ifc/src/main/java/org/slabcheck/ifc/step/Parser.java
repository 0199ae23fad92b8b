package org.slabcheck.ifc.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Decodes one attribute list into strings, doubles, lists and the small types below. */
final class Parser {
    private static final Catalog TEXT = Catalog.of(Parser.class);
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 10_000_000;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** Stands for {@code $} and {@code *}. */
    enum Unset {
        VALUE
    }

    record Reference(int id) {}

    record Enumeration(String name) {}

    record Typed(String keyword, Object value) {}

    /** After a fault, the values are those that came before it. */
    record Attributes(List<Object> values, @Nullable Text fault) {}

    private final StepBytes source;
    private final StepStrings.Pages pages;
    private final int limit;
    private int p;

    Parser(StepBytes source, StepStrings.Pages pages, int from, int limit) {
        this.source = source;
        this.pages = pages;
        this.limit = limit;
        p = from;
    }

    Attributes attributes() {
        List<Object> values = new ArrayList<>();
        if (limit - p > MAX_VALUES && source.count(',', p, limit) >= MAX_VALUES) {
            return new Attributes(values, TEXT.text("tooManyValues", MAX_VALUES / 1_000_000));
        }
        try {
            list(values, 0);
            expect(';');
            return new Attributes(values, null);
        } catch (EntityException e) {
            return new Attributes(values, e.reason());
        }
    }

    private void list(List<Object> values, int depth) {
        expect('(');
        if (peek() != ')') {
            values.add(value(depth + 1));
            while (peek() == ',') {
                p++;
                values.add(value(depth + 1));
            }
        }
        expect(')');
    }

    private Object value(int depth) {
        if (depth > MAX_DEPTH) {
            throw new EntityException(TEXT.text("tooDeep", MAX_DEPTH));
        }
        int c = peek();
        int start = p;
        if (c == '$' || c == '*') {
            p++;
            return Unset.VALUE;
        }
        if (c == '#') {
            p = source.endOfDigits(start + 1);
            int id = source.integer(start + 1, p);
            require(p > start + 1 && id >= 0);
            return new Reference(id);
        }
        if (c == '(') {
            List<Object> items = new ArrayList<>();
            list(items, depth);
            return items;
        }
        if (c == '\'') {
            p = source.endOfString(start);
            require(p > 0 && p <= limit);
            return StepStrings.decode(source.bytes, start + 1, p - 1, pages);
        }
        if (c == '"' || (c == '.' && !StepBytes.isDigit(source.at(p + 1)))) {
            p = source.endOfWord(start + 1);
            String word = source.word(start + 1, p);
            expect(c);
            return c == '"' ? word : new Enumeration(word);
        }
        if (StepBytes.isLetter(c)) {
            p = source.endOfWord(start);
            String keyword = source.word(start, p);
            expect('(');
            Object value = peek() == ')' ? Unset.VALUE : value(depth + 1);
            expect(')');
            return new Typed(keyword, value);
        }
        return number();
    }

    /** Up to 15 digits and their power of ten are both exact, so that one division rounds correctly. */
    private Double number() {
        int start = p;
        boolean negative = source.at(p) == '-';
        boolean plain = true;
        long mantissa = 0;
        int digits = 0;
        int beforePoint = -1;
        for (p += negative ? 1 : 0; p < limit; p++) {
            int c = source.bytes[p];
            if (StepBytes.isDigit(c)) {
                mantissa = mantissa * 10 + c - '0';
                digits++;
            } else if (c == '.' && beforePoint < 0) {
                beforePoint = digits;
            } else if (c == 'E' || c == 'e' || c == '+' || c == '-') {
                plain = false;
            } else if (!StepBytes.isBreak(c)) {
                break;
            }
        }
        require(digits > 0);
        if (plain && digits <= EXACT_DIGITS) {
            double value = mantissa / POWERS_OF_TEN[beforePoint < 0 ? 0 : digits - beforePoint];
            return negative ? -value : value;
        }
        try {
            return Double.valueOf(source.token(start, p));
        } catch (NumberFormatException e) {
            throw new EntityException(TEXT.text("syntax"));
        }
    }

    private int peek() {
        p = source.skipBlank(p);
        return p < limit ? source.at(p) : -1;
    }

    private void expect(int c) {
        require(peek() == c);
        p++;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new EntityException(TEXT.text("syntax"));
        }
    }
}
