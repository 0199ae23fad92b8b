package org.slabcheck.ifc.building;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words for one thing, from the {@code vocabulary.txt} beside a class. Its lines read {@code TERM: word, word}, and
 * a term may have many lines. Case is ignored, and a name may leave out the accents. A word matches as a whole; a
 * {@code *} lets it run on at that end. Chinese and Japanese words match anywhere.
 */
public final class Vocabulary {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern SEPARATORS =
            Pattern.compile("[^\\p{L}\\p{M}\\p{N}*]+|(?<=\\p{L}\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    /** Each is padded with a space at every end where it may not run on. */
    private final List<String> words;

    private Vocabulary(List<String> words) {
        this.words = words;
    }

    public static Vocabulary of(Class<?> owner, String term) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream("vocabulary.txt"))) {
            List<String> words = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(term + ":"))
                    .flatMap(line ->
                            Arrays.stream(line.substring(term.length() + 1).split(",")))
                    .filter(word -> !word.isBlank())
                    .flatMap(Vocabulary::spellings)
                    .map(word -> word.charAt(0) >= 0x2E80
                            ? word
                            : (" " + word + " ").replace(" *", "").replace("* ", ""))
                    .toList();
            if (words.isEmpty()) {
                throw new IllegalStateException("No words for " + term + " in " + owner.getPackageName());
            }
            return new Vocabulary(words);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first of the names that holds one of the words. */
    public Optional<String> firstIn(List<String> names) {
        return names.stream().filter(this::isIn).findFirst();
    }

    public boolean isIn(String name) {
        if (name.isEmpty()) {
            return false;
        }
        String text = " " + folded(name.replace('*', ' ')) + " ";
        return words.stream().anyMatch(text::contains);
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
}
