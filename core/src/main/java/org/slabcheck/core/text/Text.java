package org.slabcheck.core.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A message that is still a key and its arguments, so that only an output chooses the words. */
public record Text(Catalog catalog, String key, List<Object> arguments) {
    private static final Catalog TEXT = Catalog.of(Text.class);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** Words that are the user's own, or the same in every language. */
    public static Text verbatim(String words) {
        return TEXT.text("verbatim", words);
    }

    /** Whole sentences, one after another. */
    public static Text sentences(List<Text> sentences) {
        return sentences.stream().reduce((a, b) -> TEXT.text("sentences", a, b)).orElse(verbatim(""));
    }

    /** Numbers have a decimal point in every language. */
    public String in(Language language) {
        return PLACEHOLDER
                .matcher(catalog.pattern(key, language))
                .replaceAll(match ->
                        Matcher.quoteReplacement(render(arguments.get(Integer.parseInt(match.group(1))), language)));
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }

    private static String render(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Double number) {
            return Numbers.brief(number);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> render(item, language)).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }
}
