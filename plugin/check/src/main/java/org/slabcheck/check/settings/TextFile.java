package org.slabcheck.check.settings;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/**
 * A file of the user's, decoded as Notepad or Excel may have saved it.
 *
 * @param codePage set if the file is not Unicode. It is then a guess, on which no match of a name may rest
 */
record TextFile(String name, String text, Optional<Charset> codePage) {
    static final int LARGEST_BYTES = 3_000_000;

    private static final Catalog TEXT = Catalog.of(TextFile.class);
    private static final List<Charset> CODE_PAGES = Stream.of("1252", "1258", "1250", "1251", "1254", "1257")
            .map(number -> "windows-" + number)
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    /** The bytes of đ, ư and ơ in the Vietnamese code page, or of a tone mark after a vowel. */
    private static final Pattern VIETNAMESE = Pattern.compile(
            "[\\xF0\\xD0\\xFD\\xDD]|[aeiouyAEIOUY\\xE2\\xE3\\xEA\\xF4\\xF5][\\xCC\\xEC\\xD2\\xF2\\xDE]");

    static TextFile of(byte[] bytes, String name) {
        if (bytes.length > LARGEST_BYTES) {
            throw InputException.inFile(name, TEXT.text("tooLarge", LARGEST_BYTES / 1_000_000));
        }
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("PK\3\4") || raw.startsWith("\u00D0\u00CF\21\u00E0")) {
            throw InputException.inFile(name, TEXT.text("workbook"));
        }
        Charset unicode = unicodeOf(raw);
        Optional<String> text = decoded(bytes, unicode);
        if (text.isPresent()) {
            return new TextFile(name, tidied(text.get()), Optional.empty());
        }
        String lenient = new String(bytes, unicode);
        // A file with any true UTF-8 in it is a broken or mixed one, which no code page would read.
        if (unicode.equals(StandardCharsets.UTF_8)
                && lenient.chars().filter(c -> c > 127).allMatch(c -> c == '\uFFFD' || (c >= 0x250 && c < 0x1E00))) {
            Charset guess = CODE_PAGES.get(VIETNAMESE.matcher(raw).find() && CODE_PAGES.size() > 1 ? 1 : 0);
            for (Charset page :
                    Stream.concat(Stream.of(guess), CODE_PAGES.stream()).toList()) {
                text = decoded(bytes, page);
                if (text.isPresent()) {
                    return new TextFile(name, tidied(text.get()), Optional.of(page));
                }
            }
        }
        long breaks = lenient.chars()
                .takeWhile(c -> c != '\uFFFD')
                .filter(c -> c == '\n')
                .count();
        throw InputException.atLine(name, (int) breaks + 1, TEXT.text("encoding"));
    }

    /** A name as each likely code page would read it, the guess first. The model's own names decide between them. */
    List<String> readings(String words) {
        Stream<String> others = codePage.stream()
                .flatMap(page -> CODE_PAGES.stream().flatMap(other -> decoded(words.getBytes(page), other).stream()));
        return Stream.concat(Stream.of(words), others)
                .map(TextFile::composed)
                .distinct()
                .toList();
    }

    /** Whether these words might have been read wrongly. */
    boolean isGuessed(String words) {
        return codePage.isPresent() && words.chars().anyMatch(c -> c > 127);
    }

    static String composed(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFC);
    }

    InputException fault(int line, Text cause) {
        return InputException.atLine(name, line, cause);
    }

    Text place(int line) {
        return TEXT.text("place", name, line);
    }

    /** Turns a bad value into an error that names the line. */
    <T> T at(int line, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadValueException e) {
            throw fault(line, e.reason());
        }
    }

    /** With no byte-order mark, the zero bytes of the first Latin letter give UTF-16 away. */
    private static Charset unicodeOf(String raw) {
        if (raw.startsWith("\u00FF\u00FE\0\0") || raw.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (raw.startsWith("\u00FE\u00FF") || raw.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        return raw.startsWith("\u00FF\u00FE") || raw.indexOf(0) == 1
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }

    private static Optional<String> decoded(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String tidied(String text) {
        return text.replaceAll("[\\uFEFF\\u200B\\x1A]", "")
                .replaceAll("[\\u00A0\\u202F]", " ")
                .replaceAll("\r+\n|\r", "\n");
    }
}
