package org.slabcheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of a command that writes one file, which users then edit, so that it is never replaced unasked. */
final class NewFile {
    private static final Catalog TEXT = Catalog.of(NewFile.class);

    private final Host host;
    private final Language language;
    private final OptionSpec out;
    private final OptionSpec force;
    private final OptionSpec lang;

    NewFile(Host host, Language language, Text outHelp) {
        this.host = host;
        this.language = language;
        out = OptionSpec.builder("--out")
                .paramLabel("FILE|DIR")
                .type(String.class)
                .description(outHelp.in(language))
                .build();
        force = OptionSpec.builder("--force")
                .type(boolean.class)
                .initialValue(false)
                .description(TEXT.text("help.force").in(language))
                .build();
        lang = OptionSpec.builder("--lang")
                .paramLabel("en|vi")
                .type(String.class)
                .description(TEXT.text("help.fileLang").in(language))
                .build();
    }

    CommandSpec addTo(CommandSpec command) {
        return command.addOption(out).addOption(force).addOption(lang);
    }

    /** A path with no extension is a folder, and "-" is the standard output. */
    int write(String usualName, List<Path> inputs, Supplier<byte[]> content) {
        String typed = lang.getValue();
        if (typed != null && Language.parse(typed).isEmpty()) {
            throw new InputException(TEXT.text(
                    "badChoice",
                    "--lang",
                    typed,
                    Arrays.stream(Language.values()).map(Language::key).toList()));
        }
        String place = Objects.requireNonNullElse(out.getValue(), "");
        if (place.equals("-")) {
            host.out().print(new String(content.get(), StandardCharsets.UTF_8));
            return ExitCode.CLEAR;
        }
        Path given = CheckOptions.path(place);
        boolean folder = Files.isDirectory(given)
                || (!Files.exists(given) && !String.valueOf(given.getFileName()).contains("."));
        Path target = folder ? given.resolve(usualName) : given;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !force.<Boolean>getValue()) {
            throw InputException.inFile(target.toString(), TEXT.text("exists"));
        }
        byte[] bytes = content.get();
        try (OutputFiles files = new OutputFiles(inputs)) {
            files.add(target, stream -> stream.write(bytes));
            files.publish();
        }
        host.out().println(TerminalText.safe(TEXT.text("wrote", target).in(language)));
        return ExitCode.CLEAR;
    }
}
