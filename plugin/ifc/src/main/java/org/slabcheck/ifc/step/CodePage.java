package org.slabcheck.ifc.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * How the bytes beyond ASCII in a file's strings are read. No file says so, and the strings themselves decide. Bytes
 * are passed as strings of one Latin-1 character each.
 *
 * @param utf8First whether a string that is valid UTF-8 is read as such
 * @param doubt set if another code page would give other names that are as likely
 */
record CodePage(Charset charset, boolean utf8First, Optional<Text> doubt) {
    private static final Catalog TEXT = Catalog.of(CodePage.class);
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final double LIKELY = 0.75;
    private static final double TIE = 0.02;

    /** How much better than Latin-1 another page must read escapes, which the standard defines as Latin-1. */
    private static final double CLEARLY = 0.25;

    private static final int LONGEST_EXAMPLE = 40;

    private record Reading(Charset charset, List<String> texts, double fit) {}

    static CodePage ofRaw(Collection<String> samples) {
        List<String> legacy = samples.stream().filter(bytes -> !isUtf8(bytes)).toList();
        if (legacy.isEmpty()) {
            return new CodePage(WESTERN, true, Optional.empty());
        }
        List<Reading> readings = readings(legacy);
        Reading best = best(readings);
        // A short string in a two-byte code page is often valid UTF-8 by chance.
        boolean utf8First = !isWide(best.charset) || 2 * legacy.size() < samples.size();
        return new CodePage(best.charset, utf8First, doubt(best, readings));
    }

    /** Old exporters write the bytes of their system's code page as if they were Latin-1. */
    static CodePage ofEscapes(Collection<String> samples) {
        CodePage standard = new CodePage(WESTERN, false, Optional.empty());
        if (samples.stream().allMatch(CodePage::isUtf8)) {
            return new CodePage(WESTERN, true, Optional.empty());
        }
        boolean controls = samples.stream().flatMapToInt(String::chars).anyMatch(c -> c >= 0x80 && c < 0xA0);
        List<String> all = List.copyOf(samples);
        double western = best(readings(all, List.of(WESTERN))).fit;
        if (western > 1 - CLEARLY || (samples.size() < 3 && !controls)) {
            return standard;
        }
        List<Reading> readings = readings(all);
        Reading best = best(readings);
        return best.fit >= LIKELY && best.fit >= western + CLEARLY
                ? new CodePage(best.charset, false, doubt(best, readings))
                : standard;
    }

    String read(String bytes) {
        return utf8First && isUtf8(bytes) ? decoded(bytes, StandardCharsets.UTF_8) : legacy(bytes, charset);
    }

    /** A writer that takes the second byte of a character for a backslash doubles it. */
    String readRaw(String bytes) {
        if (!isWide(charset) || (utf8First && isUtf8(bytes))) {
            return read(bytes);
        }
        StringBuilder single = new StringBuilder();
        int p = 0;
        while (p < bytes.length()) {
            boolean lead = bytes.charAt(p) > 127
                    && decoded(bytes.substring(p, p + 1), charset).equals("\uFFFD");
            int end = Math.min(p + (lead ? 2 : 1), bytes.length());
            single.append(bytes, p, end);
            p = lead && bytes.startsWith("\\\\", p + 1) ? end + 1 : end;
        }
        return legacy(single.toString(), charset);
    }

    private static List<Reading> readings(List<String> samples) {
        return readings(samples, Script.ALL.stream().map(Script::page).toList());
    }

    private static List<Reading> readings(List<String> samples, List<Charset> pages) {
        Map<Charset, List<String>> texts = new HashMap<>();
        return Script.ALL.stream()
                .filter(script -> pages.contains(script.page()))
                .map(script -> {
                    List<String> read = texts.computeIfAbsent(
                            script.page(),
                            page -> samples.stream()
                                    .map(bytes -> legacy(bytes, page))
                                    .toList());
                    return new Reading(script.page(), read, script.fit(read));
                })
                .toList();
    }

    /** Text that is like no language is taken as Western. */
    private static Reading best(List<Reading> readings) {
        double most = readings.stream().mapToDouble(Reading::fit).max().orElseThrow();
        return readings.stream()
                .filter(reading -> reading.fit >= most - 1e-9 && most > 0.5)
                .findFirst()
                .orElse(readings.get(0));
    }

    private static Optional<Text> doubt(Reading best, List<Reading> readings) {
        for (Reading rival : readings) {
            if (best.fit < LIKELY || rival.fit > best.fit - TIE) {
                for (int i = 0; i < best.texts.size(); i++) {
                    String text = best.texts.get(i);
                    if (!text.equals(rival.texts.get(i))) {
                        String example = text.substring(0, Math.min(text.length(), LONGEST_EXAMPLE));
                        return Optional.of(TEXT.text("codePage", best.charset.name(), example));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Windows-1258 writes most tone marks as characters of their own. */
    private static String legacy(String bytes, Charset charset) {
        return Normalizer.normalize(decoded(bytes, charset), Normalizer.Form.NFC);
    }

    private static String decoded(String bytes, Charset charset) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    private static boolean isWide(Charset charset) {
        return charset.newEncoder().maxBytesPerChar() > 1;
    }

    private static boolean isUtf8(String bytes) {
        return Arrays.equals(
                decoded(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8),
                bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
}
