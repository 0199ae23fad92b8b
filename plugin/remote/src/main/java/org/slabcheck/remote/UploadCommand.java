package org.slabcheck.remote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bimserver.interfaces.objects.SProject;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Publisher;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.remote.client.CheckIn;
import org.slabcheck.remote.client.Installation;
import org.slabcheck.remote.client.Projects;
import org.slabcheck.remote.client.Runs;
import org.slabcheck.revision.Numbering;
import org.slabcheck.revision.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code slabcheck upload}: checks a model in, and fetches what the service makes of it. */
final class UploadCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(UploadCommand.class);

    private final Host host;
    private final Language language;
    private final Arguments arguments;
    private final Connection connection;
    private final CheckOptions check;
    private final ServiceOptions options;
    private final PositionalParamSpec file;

    UploadCommand(Host host, Language language) {
        this.host = host;
        this.language = language;
        arguments = new Arguments(this, TEXT.text("help.upload"), language);
        file = PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel("MODEL")
                .type(String.class)
                .description(TEXT.text("help.model").in(language))
                .build();
        arguments.spec().addPositional(file);
        arguments.required("--project", "NAME", TEXT.text("help.newProject"));
        connection = new Connection(host, arguments);
        check = new CheckOptions(language);
        options = new ServiceOptions(arguments, check);
    }

    CommandSpec spec() {
        return arguments.spec();
    }

    @Override
    public Integer call() throws IOException {
        Path path = CheckOptions.path(file.getValue());
        Publisher publisher = new Publisher(host, check, List.of(path));
        Map<Options.Option, String> changes = options.changes();
        StepFile model = StepFile.read(path);
        String schema = Projects.schemaOf(model);
        // Refuses a file with no units, before it becomes a revision that cannot be deleted.
        IfcModel.of(model);
        byte[] step = PlainStep.of(model);
        changes.put(Options.Option.NUMBERS, Base64.getEncoder().encodeToString(Numbering.record(model)));

        Answer answer;
        try (Steps steps = new Steps(host, language)) {
            answer = connection.exchange(client -> {
                new Installation(client).requireCurrent();
                SProject project = new Projects(client)
                        .findOrCreate(arguments.value("--project").orElseThrow(), schema);
                CheckIn.Stored stored = new CheckIn(client, project, steps).perform(model.fileName(), step, changes);
                steps.say(TEXT.text(
                        "checkedIn", model.fileName(), stored.revision().getId(), project.getName()));
                ServiceOptions.sayWhatWasKept(stored.options(), changes, steps);
                Runs runs = new Runs(client, stored.revision());
                return new Answer(runs.awaitFirst(steps), runs, stored.options());
            });
        }
        return answer.publish(publisher, model, host, language);
    }
}
