package org.slabcheck.ifc.step;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file that an editor saved as UTF-16 or UTF-32 back into STEP, which is ASCII with escapes. */
final class WideText {
    private static final int CHUNK = 1 << 16;

    /** The letters S and X stay with a run, as in {@link StepStrings#encode}. */
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F][^\\x00-RT-WY-\\x7F]*+");

    private WideText() {}

    /** The same bytes, unless they are wide. */
    static byte[] narrowed(byte[] bytes, String fileName) {
        Optional<Charset> charset = charsetOf(bytes);
        if (charset.isEmpty()) {
            return bytes;
        }
        CharsetDecoder decoder = charset.get().newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer chunk = CharBuffer.allocate(CHUNK);
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length / 2 + bytes.length / 64);
        StringBuilder text = new StringBuilder();
        while (in.hasRemaining()) {
            decoder.decode(in, chunk.clear(), true);
            escape(chunk.flip().toString().replace("\uFEFF", ""), text);
            // The end is kept back, for the backslashes that the next chunk may follow.
            int done = in.hasRemaining() ? Math.max(0, text.length() - 64) : text.length();
            Container.requireRoom((long) out.size() + done, fileName);
            out.writeBytes(text.substring(0, done).getBytes(StandardCharsets.US_ASCII));
            text.delete(0, done);
        }
        return out.toByteArray();
    }

    private static void escape(String chunk, StringBuilder out) {
        Matcher run = BEYOND_ASCII.matcher(chunk);
        int done = 0;
        while (run.find()) {
            out.append(chunk, done, run.start());
            String literal = StepStrings.encode(run.group());
            out.append(endsInLoneBackslash(out) ? "\\" : "").append(literal, 1, literal.length() - 1);
            done = run.end();
        }
        out.append(chunk, done, chunk.length());
    }

    /** As in a Windows path. It would pair with the backslash of an escape. */
    private static boolean endsInLoneBackslash(StringBuilder text) {
        int start = text.length();
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        boolean closesEscape = start >= 3
                && start < text.length()
                && text.substring(start - 3, start).equals("\\X0");
        return (text.length() - start) % 2 == (closesEscape ? 0 : 1);
    }

    /** By the byte-order mark, or else by the zero bytes of the first two letters. */
    private static Optional<Charset> charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || isAscii(Integer.reverseBytes(start))) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start == 0xFEFF || isAscii(start)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (opensUtf16(start)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return opensUtf16(Integer.rotateLeft(Integer.reverseBytes(start), 16))
                ? Optional.of(StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    private static boolean opensUtf16(int twoUnits) {
        return twoUnits >>> 16 == 0xFEFF || (isAscii(twoUnits >>> 16) && isAscii(twoUnits & 0xFFFF));
    }

    private static boolean isAscii(int unit) {
        return unit > 0 && unit < 0x80;
    }
}
