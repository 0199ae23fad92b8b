package org.slabcheck.core.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Patterns for names, in which * stands for any text and ? for any one character. */
public record Wildcards(List<String> patterns) {
    /** Patterns are parted by semicolons or line breaks. */
    static Optional<Wildcards> parse(String text) {
        List<String> patterns = Pattern.compile("[;\\n]")
                .splitAsStream(text)
                .map(String::strip)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
        return patterns.isEmpty() ? Optional.empty() : Optional.of(new Wildcards(patterns));
    }

    /** Whether any pattern fits the whole name, whatever its case and however its accents are composed. */
    public boolean matchName(String name) {
        return patterns.stream().anyMatch(pattern -> fits(folded(pattern), folded(name)));
    }

    /** GlobalIds differ by case, so they are compared as they are. */
    public boolean matchId(String globalId) {
        return patterns.stream().anyMatch(pattern -> fits(pattern, globalId));
    }

    private static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    // Going back only to the last star keeps this from the exponential time of a regular expression.
    private static boolean fits(String pattern, String text) {
        int p = 0;
        int star = -1;
        int resume = 0;
        for (int t = 0; t < text.length(); ) {
            boolean more = p < pattern.length();
            if (more && pattern.charAt(p) == '*') {
                star = p++;
                resume = t;
            } else if (more && (pattern.charAt(p) == '?' || pattern.charAt(p) == text.charAt(t))) {
                p++;
                t++;
            } else if (star >= 0) {
                p = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }

    @Override
    public String toString() {
        return String.join("; ", patterns);
    }
}
