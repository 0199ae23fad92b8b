package org.slabcheck.core.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * The name of an input, the same in the settings and in the model, and how its value is read.
 *
 * @param reader gives nothing for a text that it does not accept
 * @param form tells the user what the reader accepts
 * @param shorthand the key that gives this input together with others, if there is one
 */
public record InputKey<T>(
        String name,
        String unit,
        Class<T> type,
        Function<String, Optional<T>> reader,
        Text form,
        @Nullable InputKey<T> shorthand,
        Accepted accepts) {
    private static final Catalog TEXT = Catalog.of(InputKey.class);
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public InputKey(
            String name,
            String unit,
            Class<T> type,
            Function<String, Optional<T>> reader,
            Text form,
            @Nullable InputKey<T> shorthand) {
        this(name, unit, type, reader, form, shorthand, new Accepted.Written());
    }

    public static <T> InputKey<T> of(String name, Class<T> type, Function<String, Optional<T>> reader, Text form) {
        return new InputKey<>(name, "", type, reader, form, null);
    }

    /** The unit is empty for a ratio or a count. */
    public static InputKey<Double> number(String name, String unit, double least, double most) {
        Function<String, Optional<Double>> reader =
                text -> numberIn(text, unit).filter(value -> value >= least && value <= most);
        Text form = unit.isEmpty() ? TEXT.text("ratioForm", least, most) : TEXT.text("numberForm", least, most, unit);
        return new InputKey<>(name, unit, Double.class, reader, form, null, new Accepted.Range(least, most));
    }

    /** A constant such as HOLLOW_CORE is offered as hollow-core, and read in any case, with any or no separator. */
    public static <E extends Enum<E>> InputKey<E> choice(String name, Class<E> type) {
        List<String> words =
                Arrays.stream(type.getEnumConstants()).map(Spelling::word).toList();
        return new InputKey<>(
                name,
                "",
                type,
                text -> Spelling.constant(type, text),
                TEXT.text("choiceForm", words),
                null,
                new Accepted.Choice(words));
    }

    public static InputKey<String> text(String name) {
        return of(
                name, String.class, text -> Optional.of(text).filter(words -> !words.isEmpty()), TEXT.text("textForm"));
    }

    public static InputKey<Boolean> flag(String name) {
        Function<String, Optional<Boolean>> reader = text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", ".t." -> Optional.of(true);
            case "false", "no", ".f." -> Optional.of(false);
            default -> Optional.empty();
        };
        return new InputKey<>(name, "", Boolean.class, reader, TEXT.text("flagForm"), null, new Accepted.Flag());
    }

    /** Throws {@link BadValueException} for a text that is no value of this key. */
    public Sourced<T> read(String text, Source source, Text from) {
        T value = reader.apply(Spelling.plain(text))
                .orElseThrow(() -> new BadValueException(TEXT.text("badValue", name, text, form)));
        return new Sourced<>(this, value, source, from);
    }

    /** It may have its unit after it, and a decimal comma where that cannot be taken for a thousands mark. */
    private static Optional<Double> numberIn(String text, String unit) {
        String plain = text.replace('²', '2').replace('³', '3').replace("kPa", "kN/m2");
        String digits = plain.endsWith(unit)
                ? plain.substring(0, plain.length() - unit.length()).strip()
                : plain;
        return Optional.of(THOUSANDS.matcher(digits).matches() ? digits : digits.replace(',', '.'))
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf);
    }

    /** A key for one part of what this key gives. */
    public InputKey<T> part(String partName) {
        return new InputKey<>(partName, unit, type, reader, form, this, accepts);
    }
}
