package org.slabcheck.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Publisher;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.remote.client.Attachment;
import org.slabcheck.remote.client.Installation;
import org.slabcheck.remote.client.Runs;
import org.slabcheck.revision.Options;
import org.slabcheck.revision.RevisionCheck;
import picocli.CommandLine.Model.CommandSpec;

/** {@code slabcheck recheck}: has the service check a stored revision again, and fetches the results. */
final class RecheckCommand implements Callable<Integer> {
    private static final Catalog TEXT = Catalog.of(RecheckCommand.class);

    private record Fetched(Answer answer, StepFile model) {}

    private final Host host;
    private final Language language;
    private final Arguments arguments;
    private final RevisionChoice choice;
    private final Connection connection;
    private final CheckOptions check;
    private final ServiceOptions options;

    RecheckCommand(Host host, Language language) {
        this.host = host;
        this.language = language;
        arguments = new Arguments(this, TEXT.text("help.recheck"), language);
        choice = new RevisionChoice(arguments);
        connection = new Connection(host, arguments);
        check = new CheckOptions(language);
        options = new ServiceOptions(arguments, check);
    }

    CommandSpec spec() {
        return arguments.spec();
    }

    @Override
    public Integer call() throws IOException {
        Publisher publisher = new Publisher(host, check, List.of());
        Map<Options.Option, String> changes = options.changes();
        Fetched fetched;
        try (Steps steps = new Steps(host, language)) {
            fetched = connection.exchange(client -> {
                new Installation(client).requireCurrent();
                SProject project = choice.project(client);
                SRevision revision = choice.revision(client, project);
                Attachment.State attached = new Attachment(client, project).attach(changes);
                ServiceOptions.sayWhatWasKept(attached.options(), changes, steps);
                Runs runs = new Runs(client, revision);
                Answer answer = new Answer(runs.repeat(attached, steps), runs, attached.options());
                RevisionCheck stored = client.ask(
                        TEXT.text("download", revision.getId()),
                        () -> new RevisionCheck(client.api(), revision, false));
                return new Fetched(answer, stored.file());
            });
        }
        return fetched.answer().publish(publisher, fetched.model(), host, language);
    }
}
