package org.slabcheck.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.output.Outputs;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.step.StepFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code slabcheck check}: reads each model, runs the pipeline and writes the outputs. */
final class CheckCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(CheckCommand.class);

    /** The shares of a run that reading and checking usually take. */
    private static final double READING = 0.1;

    private static final double CHECKING = 0.8;

    private final Host host;
    private final CheckOptions options;
    private final PositionalParamSpec models;

    private CheckCommand(Host host, Language language) {
        this.host = host;
        options = new CheckOptions(language);
        models = PositionalParamSpec.builder()
                .arity("1..*")
                .required(true)
                .paramLabel("MODEL")
                .type(String[].class)
                .description(TEXT.text("help.model").in(language))
                .build();
    }

    static CommandSpec spec(Host host, Language language) {
        CheckCommand command = new CheckCommand(host, language);
        CommandSpec spec =
                command.options.addTo(CommandSpec.wrapWithoutInspection(command).addPositional(command.models));
        spec.usageMessage().description(TEXT.text("help.check").in(language));
        return spec;
    }

    /** A model that cannot be used does not stop the others. The exit code is the highest. */
    @Override
    public Integer call() {
        List<Path> files = Arrays.stream(models.<String[]>getValue())
                .map(CheckOptions::path)
                .distinct()
                .toList();
        Publisher publisher = new Publisher(host, options, files);
        refuseClashes(files);
        Settings settings = options.settings();
        int exit = ExitCode.CLEAR;
        for (Path file : files) {
            try {
                exit = Math.max(exit, check(file, settings, publisher));
            } catch (InputException e) {
                host.complain(e.reason(), options.language(settings));
                exit = ExitCode.BAD_INPUT;
            }
        }
        return exit;
    }

    private int check(Path file, Settings settings, Publisher publisher) {
        String name = name(file);
        Outputs.Options wanted = publisher.outputOptions(settings, name);
        StepFile model;
        ModelResult result;
        try (Progress progress = new Progress(host, wanted.language())) {
            progress.show(TEXT.text("reading", name), 0);
            model = StepFile.read(file);
            progress.show(TEXT.text("checking", name), READING);
            result = Pipeline.check(
                    model, settings, done -> progress.show(TEXT.text("checking", name), READING + CHECKING * done));
        }
        return publisher.publish(name, model, new Outputs(result, wanted));
    }

    private void refuseClashes(List<Path> files) {
        if (files.size() == 1) {
            return;
        }
        if (options.bcfFile().isPresent()) {
            throw new InputException(TEXT.text("oneBcfFile"));
        }
        if (options.previousIsOneFile()) {
            throw new InputException(TEXT.text("previousFolder"));
        }
        Map<String, Path> byName = new HashMap<>();
        for (Path file : files) {
            // Some file systems ignore case.
            Path other = byName.put(name(file).toLowerCase(Locale.ROOT), file);
            if (other != null) {
                throw new InputException(TEXT.text("sameName", other, file));
            }
        }
    }

    private static String name(Path file) {
        return CheckOptions.baseName(String.valueOf(file.getFileName()));
    }
}
