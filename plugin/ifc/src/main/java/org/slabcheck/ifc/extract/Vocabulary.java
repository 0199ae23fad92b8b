package org.slabcheck.ifc.extract;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What words in names mean, as {@code vocabulary.txt} lists them. */
enum Vocabulary {
    SCREED,
    BLOCKS,
    CONCRETE,
    MASONRY,
    LIGHT,
    STEEL,
    TIMBER,
    GROUND,

    PRESTRESSED,
    SPECIAL;

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern SEPARATORS =
            Pattern.compile("[^\\p{L}\\p{M}\\p{N}*]+|(?<=\\p{L}\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Map<String, List<String>> WORDS = load();

    /** The first of the names that holds one of this term's words. */
    Optional<String> firstIn(List<String> names) {
        return names.stream().filter(this::isIn).findFirst();
    }

    boolean isIn(String name) {
        String text = " " + folded(name.replace('*', ' ')) + " ";
        return WORDS.getOrDefault(name(), List.of()).stream().anyMatch(text::contains);
    }

    private static String folded(String text) {
        return SEPARATORS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** Names are often typed without accents, but other accents make another word: "móng" is a footing, "mỏng" thin. */
    private static Stream<String> spellings(String word) {
        String bare = ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                .replaceAll("")
                .replace('đ', 'd');
        return Stream.of(word, bare).map(Vocabulary::folded).distinct();
    }

    /** Each word is padded with a space at every end where it may not run on. */
    private static Map<String, List<String>> load() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            Map<String, List<String>> words = new HashMap<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int colon = line.indexOf(':');
                if (colon > 0 && !line.startsWith("#")) {
                    words.put(
                            line.substring(0, colon),
                            Arrays.stream(line.substring(colon + 1).split(","))
                                    .flatMap(Vocabulary::spellings)
                                    .map(word -> word.charAt(0) >= 0x2E80
                                            ? word
                                            : (" " + word + " ")
                                                    .replace(" *", "")
                                                    .replace("* ", ""))
                                    .toList());
                }
            }
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
