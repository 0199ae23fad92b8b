package org.slabcheck.remote;

import java.util.List;
import java.util.concurrent.Callable;
import org.bimserver.interfaces.objects.SRevision;
import org.slabcheck.check.output.Outputs;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Publisher;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.revision.RevisionCheck;
import picocli.CommandLine.Model.CommandSpec;

/** {@code slabcheck check-revision}: checks a stored revision here. The server needs no plugin, and is not changed. */
final class CheckRevisionCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(CheckRevisionCommand.class);

    private record Checked(StepFile model, Outputs outputs) {}

    private final Host host;
    private final Language language;
    private final Arguments arguments;
    private final RevisionChoice choice;
    private final Connection connection;
    private final CheckOptions check;

    CheckRevisionCommand(Host host, Language language) {
        this.host = host;
        this.language = language;
        arguments = new Arguments(this, TEXT.text("help.checkRevision"), language);
        choice = new RevisionChoice(arguments);
        connection = new Connection(host, arguments);
        check = new CheckOptions(language);
        check.addTo(arguments.spec());
        arguments.optional("--sub-projects", "on|off", TEXT.text("help.subProjects"));
    }

    CommandSpec spec() {
        return arguments.spec();
    }

    @Override
    public Integer call() {
        Publisher publisher = new Publisher(host, check, List.of());
        Settings settings = check.settings();
        boolean withRelatives = arguments.isOn("--sub-projects").orElse(true);
        Checked checked;
        try (Steps steps = new Steps(host, language)) {
            checked = connection.exchange(client -> {
                SRevision revision = choice.revision(client, choice.project(client));
                steps.show(TEXT.text("downloading", revision.getId()), 0);
                return client.ask(TEXT.text("download", revision.getId()), () -> {
                    RevisionCheck stored = new RevisionCheck(client.api(), revision, withRelatives);
                    Outputs.Options wanted = publisher.outputOptions(settings, name(stored.file()));
                    ModelResult result = stored.result(
                            settings, done -> steps.show(TEXT.text("checking", revision.getId()), (int) (100 * done)));
                    return new Checked(stored.file(), new Outputs(result, wanted));
                });
            });
        }
        return publisher.publish(name(checked.model()), checked.model(), checked.outputs());
    }

    private static String name(StepFile model) {
        return CheckOptions.baseName(model.fileName());
    }
}
