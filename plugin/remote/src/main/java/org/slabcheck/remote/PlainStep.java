package org.slabcheck.remote;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.ifc.step.Schema;
import org.slabcheck.ifc.step.StepEdit;
import org.slabcheck.ifc.step.StepFile;

/**
 * A model in the one layout that BIMserver reads whole. Its reader goes by lines: it passes over, without a word, an
 * entity that follows a comment or another entity on its line.
 */
final class PlainStep {
    private static final String BLANK = "(?:\\s|/\\*.*?\\*/)*+";
    private static final Pattern DATA = Pattern.compile("(?is)ENDSEC\\s*;" + BLANK + "DATA\\s*;");
    private static final Pattern SCHEMA = Pattern.compile("(?i)FILE_SCHEMA\\s*\\([^;]*;");
    private static final Pattern HEADER_LINE = Pattern.compile("(?<=;)[ \\t]*(?=HEADER|FILE_[A-Z]+\\s*\\()");

    private PlainStep() {}

    /** Unpacked, with one entity on each line, no comments among them, and its strings in UTF-8. */
    static byte[] of(StepFile model) throws IOException {
        ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
        new StepEdit(model).writeTo(unpacked);
        String step = unpacked.toString(StandardCharsets.ISO_8859_1);
        Matcher data = DATA.matcher(step);
        if (!data.find()) {
            return unpacked.toByteArray();
        }
        String header = step.substring(Math.max(0, step.indexOf("ISO-10303-21")), data.start());
        // The server knows no other spelling, such as IFC2X_FINAL or IFC4_ADD2.
        String schema = "FILE_SCHEMA(('" + (model.schemaFamily() == Schema.IFC4 ? "IFC4" : "IFC2X3") + "'));";
        header =
                HEADER_LINE.matcher(SCHEMA.matcher(header).replaceFirst(schema)).replaceAll("\n");
        StringBuilder plain =
                new StringBuilder(step.length()).append(header.strip()).append("\nENDSEC;\nDATA;\n");
        copyEntities(step, data.end(), plain);
        return plain.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void copyEntities(String step, int from, StringBuilder out) {
        int at = from;
        while (at < step.length()) {
            char letter = step.charAt(at);
            int next = at + 1;
            if (letter == '\'') {
                next = afterString(step, next);
                out.append(utf8(step.substring(at, next).replace("\r", "").replace("\n", "")));
            } else if (step.startsWith("/*", at)) {
                next = after(step, "*/", at + 2);
            } else if (letter > ' ') {
                out.append(Character.toUpperCase(letter)).append(letter == ';' ? "\n" : "");
                if (letter == ')') {
                    unwrapUnset(out);
                }
            }
            at = next;
        }
    }

    /** Tekla writes {@code IFCLABEL($)} for no value, and the server refuses that. */
    private static void unwrapUnset(StringBuilder out) {
        int bracket = out.length() - "($)".length();
        int start = bracket;
        if (out.charAt(bracket) == '(' && out.charAt(bracket + 1) == '$') {
            while (Character.isLetterOrDigit(out.charAt(start - 1))) {
                start--;
            }
        }
        if (start < bracket && out.charAt(start - 1) != '=') {
            out.replace(start, out.length(), "$");
        }
    }

    /** Some writers do not double the apostrophe of the escape {@code \S\'}. A doubled one counts as two strings. */
    private static int afterString(String step, int from) {
        int end = after(step, "'", from);
        while (end < step.length() && step.startsWith("\\S\\", end - 4) && "',)".indexOf(step.charAt(end)) < 0) {
            end = after(step, "'", end);
        }
        return end;
    }

    private static int after(String step, String end, int from) {
        int found = step.indexOf(end, from);
        return found < 0 ? step.length() : found + end.length();
    }

    /** Both strings hold bytes. What is not UTF-8 yet is Latin-1. */
    private static String utf8(String raw) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        boolean isUtf8 =
                Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
        return isUtf8 ? raw : new String(raw.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
