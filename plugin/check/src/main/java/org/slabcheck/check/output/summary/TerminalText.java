package org.slabcheck.check.output.summary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text as a terminal shows it: in columns, and with nothing in it that could drive the terminal. */
public final class TerminalText {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r\\p{Zl}\\p{Zp}]+");

    /** Control characters, broken surrogates, and the marks that reverse the direction of text. */
    private static final Pattern CONTROLS =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{61C}\\x{200E}\\x{200F}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    /** The first and last code point of each block that takes two columns. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19,
        0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
        0x3FFFD
    };

    private TerminalText() {}

    /** The text on one line, with each control character shown as a replacement mark. */
    public static String safe(String text) {
        String line = BREAKS.matcher(text).replaceAll(" ");
        return Normalizer.normalize(CONTROLS.matcher(line).replaceAll("\uFFFD"), Normalizer.Form.NFC);
    }

    public static int width(String text) {
        return text.codePoints().map(TerminalText::width).sum();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int i = 0; i < WIDE.length && codePoint >= WIDE[i]; i += 2) {
            if (codePoint <= WIDE[i + 1]) {
                return 2;
            }
        }
        return 1;
    }

    /** Cuts from the middle, because exporters put what tells elements apart at the end of their names. */
    public static String shorten(String text, int columns) {
        if (width(text) <= columns) {
            return text;
        }
        String tail = reverse(head(reverse(text), columns / 3));
        return head(text, columns - 1 - width(tail)) + "…" + tail;
    }

    private static String head(String text, int columns) {
        int end = 0;
        int used = 0;
        while (end < text.length() && used + width(text.codePointAt(end)) <= columns) {
            used += width(text.codePointAt(end));
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end);
    }

    private static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    /** Breaks at spaces only, so a word wider than the line stays whole. */
    static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" +", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer) > columns) {
                lines.add(line);
                line = word;
            } else {
                line = longer;
            }
        }
        lines.add(line);
        return lines;
    }
}
