package org.slabcheck.check.help;

import java.util.regex.Pattern;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** Lines of YAML in which a user's text stays text. */
final class Yaml {
    /** What would end a line or is not printable. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]");

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9./@+-]*");
    private static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();
    private final Language language;

    Yaml(Language language) {
        this.language = language;
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    /** A line that takes effect once its first # is removed. */
    void gap(int indent, String setting, Text remark) {
        line(" ".repeat(indent) + "# " + setting + "   # " + safe(remark));
    }

    /** Words, wrapped. Their ## tells them from a gap. */
    void remark(int indent, Text words) {
        StringBuilder row = new StringBuilder();
        for (String word : safe(words).split(" ", -1)) {
            if (row.length() > 0 && indent + row.length() + word.length() > WIDTH) {
                line(" ".repeat(indent) + "##" + row);
                row.setLength(0);
            }
            row.append(' ').append(word);
        }
        line(" ".repeat(indent) + "##" + row);
    }

    static String value(String words) {
        return PLAIN.matcher(words).matches() ? words : quoted(words);
    }

    /** A pattern that fits a name. */
    static String pattern(String name) {
        return quoted(UNSAFE.matcher(name.strip()).replaceAll("?").replace(';', '?'));
    }

    private static String quoted(String words) {
        return '"' + words.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private String safe(Text words) {
        return UNSAFE.matcher(words.in(language)).replaceAll(" ");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
