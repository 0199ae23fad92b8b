package org.slabcheck.remote;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Declares the options of one command, and reads their values once they are parsed. */
final class Arguments {
    private static final Catalog TEXT = Catalog.of(Arguments.class);

    private final CommandSpec spec;
    private final Language language;

    Arguments(Callable<Integer> command, Text description, Language language) {
        this.spec = CommandSpec.wrapWithoutInspection(command);
        this.language = language;
        spec.usageMessage().description(description.in(language));
    }

    CommandSpec spec() {
        return spec;
    }

    void optional(String name, String label, Text help) {
        add(name, label, help, false);
    }

    void required(String name, String label, Text help) {
        add(name, label, help, true);
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(spec.findOption(name).getValue());
    }

    OptionalInt number(String name, int least, int most) {
        Optional<String> typed = value(name);
        if (typed.isEmpty()) {
            return OptionalInt.empty();
        }
        long number = typed.get().matches("\\d{1,18}") ? Long.parseLong(typed.get()) : -1;
        if (number < least || number > most) {
            throw new InputException(TEXT.text("badNumber", name, typed.get(), least, most));
        }
        return OptionalInt.of((int) number);
    }

    Optional<Boolean> isOn(String name) {
        return value(name).map(typed -> switch (typed.toLowerCase(Locale.ROOT)) {
            case "on" -> true;
            case "off" -> false;
            default -> throw new InputException(TEXT.text("badSwitch", name, typed));
        });
    }

    private void add(String name, String label, Text help, boolean required) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .required(required)
                .description(help.in(language))
                .build());
    }
}
