package org.slabcheck.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.output.BcfWriter;
import org.slabcheck.check.output.CheckedIfc;
import org.slabcheck.check.output.ResultsJson;
import org.slabcheck.check.output.TerminalTable;
import org.slabcheck.check.output.TerminalText;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.StepFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code slabcheck check}: reads a model, runs the pipeline and writes the outputs. */
final class CheckCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(CheckCommand.class);
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)\\.(ifc\\.zip|ifczip|ifc|zip|stp|step)$");

    private final PositionalParamSpec model = PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("MODEL")
            .type(String.class)
            .description(TEXT.text("help.model").toString())
            .build();
    private final OptionSpec settings = option("--settings", "FILE", TEXT.text("help.settings"));
    private final OptionSpec code = option("--code", "en|tcvn", TEXT.text("help.code"));
    private final OptionSpec lang = option("--lang", "en|vi", TEXT.text("help.lang"));
    private final OptionSpec bcf = option("--bcf", "2.1|3.0", TEXT.text("help.bcf"));
    private final OptionSpec bcfFile = option("--bcf-file", "FILE", TEXT.text("help.bcfFile"));
    private final OptionSpec out = option("--out", "DIR", TEXT.text("help.out"));
    private final OptionSpec failOn = option("--fail-on", "STATUS", TEXT.text("help.failOn"));
    private final Host host;

    private CheckCommand(Host host) {
        this.host = host;
    }

    static CommandSpec spec(Host host) {
        CheckCommand command = new CheckCommand(host);
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).addPositional(command.model);
        List.of(command.settings, command.code, command.lang, command.bcf, command.bcfFile, command.out, command.failOn)
                .forEach(spec::addOption);
        spec.usageMessage().description(TEXT.text("help.check").toString());
        return spec;
    }

    @Override
    public Integer call() {
        requireDefault(lang, "en", "vi");
        requireDefault(bcf, "2.1", "3.0");
        FailOn threshold = threshold();
        Instant created = host.now();
        Path modelFile = path(model.getValue());
        Optional<Path> settingsFile = value(settings).map(CheckCommand::path);
        Path folder = path(value(out).orElse(""));

        Settings given = settingsFile.map(SettingsReader::read).orElseGet(Settings::none);
        Settings chosen = value(code).map(given::withCode).orElse(given);
        StepFile ifc = StepFile.read(modelFile);
        ModelResult result = Pipeline.check(ifc, chosen);
        String table = TerminalTable.render(result);

        String name = EXTENSION.matcher(ifc.fileName()).replaceFirst("");
        Path topics = value(bcfFile).map(CheckCommand::path).orElse(folder.resolve(name + ".bcf"));
        List<Path> written;
        try (OutputFiles files = new OutputFiles(
                Stream.concat(Stream.of(modelFile), settingsFile.stream()).toList())) {
            files.add(folder.resolve(name + ".checked.ifc"), stream -> CheckedIfc.write(ifc, result, stream));
            files.add(topics, stream -> BcfWriter.write(result, created, stream));
            files.add(folder.resolve(name + ".results.json"), stream -> ResultsJson.write(result, stream));
            written = files.publish();
        }
        host.out().print(table);
        host.out().print(TerminalText.safe(TEXT.text("wrote", written).toString()) + "\n");
        boolean reached = result.slabs().stream().map(SlabResult::status).anyMatch(threshold::isReachedBy);
        return reached ? ExitCode.FINDINGS : ExitCode.CLEAR;
    }

    private FailOn threshold() {
        List<String> words = Arrays.stream(FailOn.values()).map(FailOn::word).toList();
        return FailOn.valueOf(choice(failOn, words).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** For an option whose other value is reserved, but not built. */
    private static void requireDefault(OptionSpec option, String available, String reserved) {
        if (choice(option, List.of(available, reserved)).equals(reserved)) {
            throw new InputException(TEXT.text("lacks", option.longestName(), reserved, available));
        }
    }

    /** The first of the words is the default. */
    private static String choice(OptionSpec option, List<String> words) {
        String typed = value(option).orElse(words.get(0));
        String word = typed.toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw new InputException(TEXT.text("badChoice", option.longestName(), typed, words));
        }
        return word;
    }

    private static Optional<String> value(OptionSpec option) {
        return Optional.ofNullable(option.getValue());
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new InputException(TEXT.text("badPath", typed));
        }
    }

    private static OptionSpec option(String name, String label, Text help) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(help.toString())
                .build();
    }
}
