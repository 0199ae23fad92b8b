package org.slabcheck.check.output.report;

import java.util.regex.Pattern;
import org.slabcheck.core.text.Numbers;

/** Text as HTML. */
final class Markup {
    private static final Pattern POWER = Pattern.compile("(?<=\\b[mc]?m)([234])\\b");
    private static final Pattern SUBSCRIPT = Pattern.compile("_([\\p{L}\\d]+(?:,[\\p{L}\\d]+)*)");
    private static final Pattern SUPERSCRIPT = Pattern.compile("\\^(?:\\(([^()]*)\\)|(-?[\\p{L}\\d]+(?:\\.\\d+)?))");
    private static final Pattern TIMES = Pattern.compile(" ?\\* ?");

    /** A letter with its subscript run in, as in MEd, fct,eff and γc. */
    private static final Pattern RUN_IN = Pattern.compile(
            "(?<![\\p{L}\\d_,])(Δ?[\\p{L}&&[^ΔΣ]])([A-Za-z\\d]{1,3}(?:,[A-Za-z\\d]+)*)(?![\\p{L}\\d_])");

    /** What looks like that and is a function, a unit or a product. */
    private static final Pattern NOT_A_SYMBOL = Pattern.compile(
            "(min|max|abs|sqrt|cot|tan|sin|cos|exp|log|ln|of|at|or|if|per|span|mm|kN|kNm|MPa|[EG][AIJ]|λx)(,.*)?");

    private Markup() {}

    /** Safe between tags and in a quoted attribute. Control characters, which HTML forbids, become a mark. */
    static String escaped(String text) {
        StringBuilder html = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                case '\n', '\t' -> html.append(c);
                default -> html.append(Character.isISOControl(c) || reversesText(c) ? '\uFFFD' : c);
            }
        }
        return html.toString();
    }

    private static boolean reversesText(char c) {
        return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Escaped, with {@code M_Rd} or {@code MRd} as a subscript and {@code d^2} as a superscript. */
    static String formula(String text) {
        String marked = RUN_IN.matcher(text.replace(" - ", " − "))
                .replaceAll(token -> NOT_A_SYMBOL.matcher(token.group()).matches() ? "$0" : "$1_$2");
        String html = SUBSCRIPT.matcher(escaped(marked)).replaceAll("<sub>$1</sub>");
        return TIMES.matcher(SUPERSCRIPT.matcher(html).replaceAll("<sup>$1$2</sup>"))
                .replaceAll(" × ");
    }

    /** Plain text, with {@code mm2} as mm². */
    static String unit(String unit) {
        return POWER.matcher(unit)
                .replaceAll(power -> String.valueOf("²³⁴".charAt(power.group().charAt(0) - '2')));
    }

    static String quantity(double value, String unit) {
        return (Numbers.brief(value) + " " + unit(unit)).strip();
    }
}
