package org.slabcheck.ifc.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The string encoding of ISO 10303-21. */
public final class StepStrings {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:(\\\\)|S\\\\([ -~])|P([A-I])\\\\|X\\\\(\\p{XDigit}{2})"
                    + "|X([24])\\\\(\\p{XDigit}*+)(?:\\\\X0\\\\|\\z))");

    /**
     * Read the bytes beyond ASCII, which they are given as one Latin-1 character each.
     *
     * @param raw for bytes that stand in the file as they are
     * @param escaped for bytes written as escapes, with no page named
     */
    record Pages(UnaryOperator<String> raw, UnaryOperator<String> escaped) {
        static final Pages LATIN_1 = new Pages(UnaryOperator.identity(), UnaryOperator.identity());
    }

    private StepStrings() {}

    /** The text as a quoted literal of printable ASCII. */
    public static String encode(String text) {
        StringBuilder out = new StringBuilder("'");
        String open = "";
        for (int c : text.codePoints().toArray()) {
            // Some readers take the \S\ in \X0\S\X2\ for an escape, so such letters stay in the run.
            boolean escaped = c < ' ' || c > '~' || (!open.isEmpty() && (c == 'S' || c == 'X'));
            String needed = !escaped ? "" : c > 0xFFFF ? "\\X4\\" : "\\X2\\";
            if (!needed.equals(open)) {
                out.append(open.isEmpty() ? "" : "\\X0\\").append(needed);
                open = needed;
            }
            if (c > 0xFFFF) {
                out.append(HEX.toHexDigits(c));
            } else if (escaped) {
                out.append(HEX.toHexDigits(Character.isSurrogate((char) c) ? (char) 0xFFFD : (char) c));
            } else {
                out.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        }
        return out.append(open.isEmpty() ? "'" : "\\X0\\'").toString();
    }

    /** Decodes what stands between the quotes. A backslash that starts no escape is kept, as in a Windows path. */
    static String decode(byte[] bytes, int from, int to, Pages pages) {
        boolean plain = true;
        for (int p = from; p < to && plain; p++) {
            plain = bytes[p] >= ' ' && bytes[p] != '\\' && bytes[p] != '\'';
        }
        String raw = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        if (plain) {
            return raw;
        }
        String joined = raw.replace("\r", "").replace("\n", "").replace("''", "'");
        return unescape(read(joined, pages.raw), pages.escaped);
    }

    private static String read(String bytes, UnaryOperator<String> page) {
        return bytes.chars().allMatch(c -> c < 128) ? bytes : page.apply(bytes);
    }

    /** An escaped byte may be the first of a character whose second is plain, so both wait in {@code bytes}. */
    private static String unescape(String text, UnaryOperator<String> unnamedPage) {
        StringBuilder out = new StringBuilder();
        StringBuilder bytes = new StringBuilder();
        Consumer<String> append = characters -> {
            out.append(read(bytes.toString(), unnamedPage)).append(characters);
            bytes.setLength(0);
        };
        Consumer<String> literal = part -> {
            if (part.chars().allMatch(c -> c < 128)) {
                bytes.append(part);
            } else {
                append.accept(part);
            }
        };
        Charset page = null;
        Matcher escape = ESCAPE.matcher(text);
        int done = 0;
        while (escape.find()) {
            literal.accept(text.substring(done, escape.start()));
            done = escape.end();
            if (escape.group(1) != null) {
                bytes.append('\\');
            } else if (escape.group(2) != null && page != null) {
                append.accept(new String(new byte[] {(byte) (escape.group(2).charAt(0) + 128)}, page));
            } else if (escape.group(2) != null) {
                bytes.append((char) (escape.group(2).charAt(0) + 128));
            } else if (escape.group(3) != null) {
                String name = "ISO-8859-" + (escape.group(3).charAt(0) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else if (escape.group(4) != null) {
                bytes.append((char) HexFormat.fromHexDigits(escape.group(4)));
            } else if (escape.group(6).length() % 2 == 0) {
                Charset wide = escape.group(5).equals("2") ? StandardCharsets.UTF_16BE : Charset.forName("UTF-32BE");
                append.accept(new String(HEX.parseHex(escape.group(6)), wide));
            } else {
                bytes.append(escape.group());
            }
        }
        literal.accept(text.substring(done));
        append.accept("");
        return out.toString();
    }
}
