package org.slabcheck.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.Outputs;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.output.summary.Csv;
import org.slabcheck.check.output.summary.JunitXml;
import org.slabcheck.check.output.summary.Summary;
import org.slabcheck.check.output.summary.TerminalTable;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.StepFile;

/** Ends the check of a model as every command does: it writes the files, prints the table and gives the exit code. */
public final class Publisher {
    private static final Catalog TEXT = Catalog.of(Publisher.class);

    private final Host host;
    private final CheckOptions options;
    private final List<Path> inputs;
    private final Instant created;
    private final List<Summary> published = new ArrayList<>();

    /** Neither the models nor the settings are ever overwritten. */
    public Publisher(Host host, CheckOptions options, List<Path> models) {
        options.validate();
        this.host = host;
        this.options = options;
        this.inputs =
                Stream.concat(models.stream(), options.settingsFile().stream()).toList();
        this.created = host.now();
    }

    /** What the outputs of the model called {@code name} are to be rendered with. It reads the previous results. */
    public Outputs.Options outputOptions(Settings settings, String name) {
        return new Outputs.Options(
                options.language(settings),
                options.bcfVersion().orElse(BcfVersion.V2_1),
                created,
                settings.waivers(),
                options.previous(name));
    }

    /** For a result that was worked out here. */
    public int publish(String name, StepFile model, Outputs outputs) {
        CompletableFuture<Map<Output, byte[]>> rendered = CompletableFuture.supplyAsync(outputs::render);
        try (OutputFiles files = new OutputFiles(inputs)) {
            files.add(checkedModel(name), out -> outputs.writeCheckedIfc(model, out));
            return finish(name, files, rendered.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** For outputs that were rendered elsewhere. They must include the results JSON. */
    public int publish(String name, Optional<OutputFiles.Content> checkedModel, Map<Output, byte[]> rendered) {
        try (OutputFiles files = new OutputFiles(inputs)) {
            checkedModel.ifPresent(content -> files.add(checkedModel(name), content));
            return finish(name, files, rendered);
        }
    }

    private Path checkedModel(String name) {
        return options.folder().resolve(name + ".checked.ifc");
    }

    private int finish(String name, OutputFiles files, Map<Output, byte[]> rendered) {
        Summary summary =
                Summary.read(Objects.requireNonNull(rendered.get(Output.RESULTS)), Output.RESULTS.fileName(name));
        new TreeMap<>(rendered).forEach((output, content) -> {
            Path usual = options.folder().resolve(output.fileName(name));
            files.add(output == Output.BCF ? options.bcfFile().orElse(usual) : usual, out -> out.write(content));
        });
        options.junit()
                .ifPresent(file -> add(
                        files, file, name + ".junit.xml", summary, models -> JunitXml.of(models, options.failOn())));
        options.csv().ifPresent(file -> add(files, file, name + ".results.csv", summary, Csv::of));
        List<Path> written = files.publish();
        host.out().print((published.isEmpty() ? "" : "\n") + TerminalTable.render(summary));
        host.out().print(TerminalText.safe(TEXT.text("wrote", written).in(summary.language())) + "\n");
        host.out().flush();
        published.add(summary);
        return summary.reaches(options.failOn()) ? ExitCode.FINDINGS : ExitCode.CLEAR;
    }

    /** A file that the user has named holds every model so far. Otherwise each model has its own. */
    private void add(
            OutputFiles files, String named, String usual, Summary summary, Function<List<Summary>, byte[]> format) {
        Path target = named.isEmpty() ? options.folder().resolve(usual) : CheckOptions.path(named);
        Stream<Summary> earlier = named.isEmpty() ? Stream.empty() : published.stream();
        files.add(
                target,
                out -> out.write(
                        format.apply(Stream.concat(earlier, Stream.of(summary)).toList())));
    }
}
