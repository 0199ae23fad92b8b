package org.slabcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.slabcheck.check.finding.FailOn;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.Outputs;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of every command that ends in results. Their values are known once the arguments have been parsed. */
public final class CheckOptions {
    static final Pattern MODEL_EXTENSION = Pattern.compile("(?i)(?<=.)\\.(ifc\\.zip|ifczip|ifc|zip|stp|step)$");

    private static final Catalog TEXT = Catalog.of(CheckOptions.class);

    private final Language helpLanguage;
    private final List<OptionSpec> all = new ArrayList<>();
    private final OptionSpec settings;
    private final OptionSpec code;
    private final OptionSpec lang;
    private final OptionSpec previous;
    private final OptionSpec out;
    private final OptionSpec bcf;
    private final OptionSpec bcfFile;
    private final OptionSpec junit;
    private final OptionSpec csv;
    private final OptionSpec failOn;

    public CheckOptions(Language helpLanguage) {
        this.helpLanguage = helpLanguage;
        settings = option("--settings", "FILE", "1", TEXT.text("help.settings"));
        code = option("--code", "en|tcvn", "1", TEXT.text("help.code"));
        lang = option("--lang", "en|vi", "1", TEXT.text("help.lang"));
        previous = option("--previous", "FILE|DIR", "1", TEXT.text("help.previous"));
        out = option("--out", "DIR", "1", TEXT.text("help.out"));
        bcf = option("--bcf", "2.1|3.0", "1", TEXT.text("help.bcf"));
        bcfFile = option("--bcf-file", "FILE", "1", TEXT.text("help.bcfFile"));
        junit = option("--junit", "FILE", "0..1", TEXT.text("help.junit"));
        csv = option("--csv", "FILE", "0..1", TEXT.text("help.csv"));
        failOn = option("--fail-on", "STATUS", "1", TEXT.text("help.failOn"));
    }

    private OptionSpec option(String name, String label, String arity, Text help) {
        OptionSpec.Builder option = OptionSpec.builder(name)
                .paramLabel(label)
                .arity(arity)
                .type(String.class)
                .description(help.in(helpLanguage));
        if (!arity.equals("1")) {
            // In "--csv office.ifc" the file is the model, and must not become the CSV.
            option.preprocessor((arguments, command, argument, info) -> {
                if (!arguments.isEmpty()
                        && MODEL_EXTENSION.matcher(arguments.peek()).find()) {
                    arguments.push("");
                }
                return false;
            });
        }
        all.add(option.build());
        return all.get(all.size() - 1);
    }

    public CommandSpec addTo(CommandSpec command) {
        all.forEach(command::addOption);
        return command;
    }

    /** Throws {@link InputException} for a value that is none of its option's choices. */
    public void validate() {
        language();
        bcfVersion();
        failOn();
    }

    public Optional<Path> settingsFile() {
        return value(settings).map(CheckOptions::path);
    }

    public Optional<String> code() {
        return value(code);
    }

    /** Reads the settings file, if there is one, and applies {@code --code}. */
    public Settings settings() {
        Settings given = settingsFile().map(SettingsReader::read).orElseGet(Settings::none);
        return code().map(given::withCode).orElse(given);
    }

    public Optional<Language> language() {
        return choice(lang, Language.values(), Language::key);
    }

    /** That of {@code --lang}, or else that of the settings. */
    public Language language(Settings given) {
        return language().orElse(given.language());
    }

    public Optional<BcfVersion> bcfVersion() {
        return choice(bcf, BcfVersion.values(), BcfVersion::number);
    }

    public FailOn failOn() {
        return choice(failOn, FailOn.values(), FailOn::word).orElse(FailOn.FAIL);
    }

    /** The earlier results of the model called {@code name}. A folder that lacks them means a first run. */
    public Optional<Previous> previous(String name) {
        return value(previous)
                .map(CheckOptions::path)
                .flatMap(path -> isFolder(path)
                        ? Optional.of(path.resolve(Output.RESULTS.fileName(name)))
                                .filter(Files::exists)
                        : Optional.of(path))
                .map(file -> Outputs.readPrevious(bytes(file), String.valueOf(file.getFileName())));
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw InputException.inFile(file.toString(), TEXT.text("noPrevious"));
        } catch (IOException e) {
            throw InputException.inFile(file.toString(), TEXT.text("cannotRead", OutputFiles.reason(e)));
        }
    }

    boolean previousIsOneFile() {
        return value(previous)
                .map(CheckOptions::path)
                .filter(path -> !isFolder(path))
                .isPresent();
    }

    /** The folder for the outputs is one even before the first run has made it. */
    private boolean isFolder(Path path) {
        return Files.isDirectory(path)
                || path.toAbsolutePath()
                        .normalize()
                        .equals(folder().toAbsolutePath().normalize());
    }

    Path folder() {
        return path(value(out).orElse(""));
    }

    Optional<Path> bcfFile() {
        return value(bcfFile).map(CheckOptions::path);
    }

    /** Empty if it is not asked for, and an empty string if it is asked for with no file. */
    Optional<String> junit() {
        return value(junit);
    }

    Optional<String> csv() {
        return value(csv);
    }

    private static <T> Optional<T> choice(OptionSpec option, T[] choices, Function<T, String> word) {
        return value(option)
                .map(typed -> Arrays.stream(choices)
                        .filter(each -> word.apply(each).equalsIgnoreCase(typed))
                        .findFirst()
                        .orElseThrow(() -> new InputException(TEXT.text(
                                "badChoice",
                                option.longestName(),
                                typed,
                                Arrays.stream(choices).map(word).toList()))));
    }

    private static Optional<String> value(OptionSpec option) {
        return Optional.ofNullable(option.getValue());
    }

    /** Throws {@link InputException} for what is no path. */
    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new InputException(TEXT.text("badPath", typed));
        }
    }

    /** The start of the names of a model's outputs: its file's name less the extension. */
    public static String baseName(String fileName) {
        return MODEL_EXTENSION.matcher(fileName).replaceFirst("");
    }
}
