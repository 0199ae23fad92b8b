package org.slabcheck.core.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Matches what users type to the words that exist. */
public final class Spelling {
    private static final Catalog TEXT = Catalog.of(Spelling.class);
    private static final int LONGEST_WORD = 60;

    private Spelling() {}

    /** How a constant is offered to users. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Case, spaces, hyphens and underscores do not matter. */
    public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String text) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> letters(each.name()).equals(letters(text)))
                .findFirst();
    }

    /** Says that a key does not exist, and names the one that was likely meant, or else all of them. */
    public static Text unknownKey(String typed, Collection<String> keys) {
        return nearest(typed, keys)
                .map(meant -> TEXT.text("mistypedKey", typed, meant))
                .orElseGet(() -> TEXT.text("unknownKey", typed, keys.stream().toList()));
    }

    /** The word that a few slips, or a missing unit at the end, would turn into the typed one. */
    public static Optional<String> nearest(String typed, Collection<String> words) {
        String key = letters(typed);
        if (key.isEmpty() || key.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        Comparator<String> nearer = Comparator.comparingInt(word -> distance(key, letters(word)));
        return words.stream()
                .filter(word -> distance(key, letters(word)) <= Math.max(1, key.length() / 3)
                        || (key.length() >= 4 && letters(word).startsWith(key)))
                .min(nearer);
    }

    /** Without the hard spaces and invisible marks that come with pasted text. */
    public static String plain(String text) {
        return text.replaceAll("[\\u00A0\\u2007\\u202F\\u3000]", " ")
                .replaceAll("[\\u200B\\uFEFF]", "")
                .strip();
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The least number of letters to insert, drop, change or swap with their neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
