package org.slabcheck.check.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.input.Accepted;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;

/** The settings that hold for a whole run. A new design code is one more entry here. */
public final class Options {
    private static final Catalog TEXT = Catalog.of(Options.class);
    private static final List<Function<CodeOptions, DesignCode>> CODES = List.of(Eurocode::of, Tcvn::of);
    private static final List<DesignCode> PLAIN =
            CODES.stream().map(code -> code.apply(CodeOptions.NONE)).toList();
    private static final List<String> CODE_KEYS =
            PLAIN.stream().map(DesignCode::key).toList();

    static final InputKey<String> CODE = words("code", CODE_KEYS);
    static final InputKey<CodeOptions.Annex> ANNEX = InputKey.choice("annex", CodeOptions.Annex.class);
    static final InputKey<String> COMBINATION = new InputKey<>(
            "combination",
            "",
            String.class,
            Options::combination,
            TEXT.text("oneOf", List.of("6.10", "6.10ab")),
            null,
            new Accepted.Choice(List.of("6.10", "6.10ab")));
    static final InputKey<String> CONSEQUENCE_CLASS =
            words("consequenceClass", List.of("CC1", "CC2", "CC3", "C1", "C2", "C3"));
    static final InputKey<Language> LANGUAGE = InputKey.choice("lang", Language.class);

    /** The keys at the top of a settings file that take one word. */
    public static final List<InputKey<?>> KEYS = List.of(CODE, ANNEX, COMBINATION, CONSEQUENCE_CLASS, LANGUAGE);

    /** The keys under {@code parameters}, of all codes. Two codes that share a name share its range. */
    public static final List<InputKey<?>> PARAMETERS = List.copyOf(PLAIN.stream()
            .flatMap(code -> code.parameterKeys().stream())
            .collect(Collectors.<InputKey<?>, String, InputKey<?>, Map<String, InputKey<?>>>toMap(
                    InputKey::name, key -> key, (first, second) -> first, LinkedHashMap::new))
            .values());

    static final String DEFAULT_CODE = CODE_KEYS.get(0);

    private Options() {}

    /** Throws {@link BadValueException} for a key that is no code's. */
    static DesignCode code(String key, CodeOptions options) {
        int index = CODE_KEYS.indexOf(key.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadValueException(TEXT.text("unknownCode", key, CODE_KEYS));
        }
        return CODES.get(index).apply(options);
    }

    /** The options that are set and that the code does not have. */
    static List<String> idle(DesignCode code, CodeOptions options) {
        List<String> idle = new ArrayList<>();
        if (!(code instanceof Eurocode) && options.annex() != CodeOptions.NONE.annex()) {
            idle.add(ANNEX.name());
        }
        if (!(code instanceof Eurocode) && options.splitCombination()) {
            idle.add(COMBINATION.name());
        }
        options.parameters().stream()
                .map(Parameter::name)
                .filter(name -> code.parameterKeys().stream()
                        .noneMatch(key -> key.name().equals(name)))
                .forEach(idle::add);
        return idle;
    }

    /** A program that writes JSON or YAML turns 6.10 into 6.1. */
    private static Optional<String> combination(String text) {
        if (text.matches("6[.,]10?")) {
            return Optional.of("6.10");
        }
        return Optional.of("6.10ab").filter(name -> text.matches("(?i)6[.,]10 ?a[ /+&,]*(and )?(6[.,]10 ?)?b"));
    }

    private static InputKey<String> words(String name, List<String> words) {
        return new InputKey<>(
                name,
                "",
                String.class,
                text -> words.stream().filter(text::equalsIgnoreCase).findFirst(),
                TEXT.text("oneOf", words),
                null,
                new Accepted.Choice(words));
    }
}
