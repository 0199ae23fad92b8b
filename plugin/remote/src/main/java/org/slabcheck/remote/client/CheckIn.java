package org.slabcheck.remote.client;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.mail.util.ByteArrayDataSource;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Options;
import org.slabcheck.revision.RevisionCheck;

/**
 * Stores a model as a project's next revision. Uploads to one project take turns, so that each is checked with its own
 * options and gets its own result revision.
 */
public final class CheckIn {
    private static final Catalog TEXT = Catalog.of(CheckIn.class);

    /** How often to look for the run of the revision before, which starts a moment after its check-in, or never. */
    private static final int LOOKS_FOR_A_RUN = 40;

    private static final int LONGEST_REASON = 300;

    private final ServerClient client;
    private final ServiceInterface service;
    private final SProject project;
    private final Watcher progress;
    private final Map<Long, Integer> looksByRevision = new HashMap<>();

    public CheckIn(ServerClient client, SProject project, Watcher progress) {
        this.client = client;
        this.service = client.api().getServiceInterface();
        this.project = project;
        this.progress = progress;
    }

    /** A revision, and the options with which the service checks it. */
    public record Stored(SRevision revision, Options options) {}

    /** Attaches the service with these changes to its options, and returns when the server has the revision. */
    public Stored perform(String fileName, byte[] step, Map<Options.Option, String> changes) {
        Text purpose = TEXT.text("checkIn", fileName);
        SDeserializerPluginConfiguration reader =
                Requests.ask(purpose, () -> service.getSuggestedDeserializerForExtension("ifc", project.getOid()));
        if (reader == null) {
            throw new InputException(TEXT.text("failed", purpose, TEXT.text("noReader", project.getSchema())));
        }
        long topic = Requests.await(purpose, () -> takeTurn(reader.getOid()));
        Thread release = new Thread(() -> release(topic));
        Runtime.getRuntime().addShutdownHook(release);
        Options options;
        try {
            options = new Attachment(client, project).attach(changes).options();
        } catch (RuntimeException e) {
            release(topic);
            throw e;
        } finally {
            Runtime.getRuntime().removeShutdownHook(release);
        }
        progress.show(TEXT.text("progress.checkIn", fileName), -1);
        // The client sends the comment as Latin-1, and servers read it as UTF-8.
        String comment = new String(fileName.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        // The client's checkinSync may return before the state says how it ended.
        Requests.ask(
                purpose,
                () -> client.api()
                        .checkinAsync(
                                project.getOid(),
                                comment,
                                reader.getOid(),
                                false,
                                step.length,
                                topic + ".ifc",
                                new ByteArrayInputStream(step),
                                topic));
        SLongActionState end = Requests.await(
                purpose,
                () -> Optional.ofNullable(client.api().getRegistry().getProgress(topic))
                        .filter(Runs::hasEnded));
        return Requests.ask(purpose, () -> {
            service.cleanupLongAction(topic);
            if (end.getState() == SActionState.FINISHED && end instanceof SLongCheckinActionState done) {
                return new Stored(service.getRevision(done.getRoid()), options);
            }
            throw new InputException(TEXT.text("failed", purpose, TEXT.text("refusedModel", reasons(end))));
        });
    }

    /** Each starts with the name under which the server has filed its copy, and may end with a line of any length. */
    private static List<String> reasons(SLongActionState end) {
        return end.getErrors().stream()
                .map(error -> TerminalText.shorten(error.replaceFirst("^\\[\\d+\\.ifc] ", ""), LONGEST_REASON))
                .toList();
    }

    /** The topic of our check-in, once the project is held for it. */
    private Optional<Long> takeTurn(long reader) throws ServiceException {
        SProject before = service.getProjectByPoid(project.getOid());
        if (isIdle(before)) {
            try {
                long topic = service.initiateCheckin(project.getOid(), reader);
                SProject now = service.getProjectByPoid(project.getOid());
                // Of two that ask at once, BIMserver tells both to go ahead and records one.
                if (now.getCheckinInProgress() == topic) {
                    if (now.getLastRevisionId() == before.getLastRevisionId()) {
                        return Optional.of(topic);
                    }
                    // A whole check-in came between our look and our request, and its run goes first.
                    release(topic);
                }
            } catch (UserException e) {
                if (!String.valueOf(e.getMessage()).startsWith(Names.CHECK_IN_UNDER_WAY)) {
                    throw e;
                }
            }
        }
        progress.show(TEXT.text("progress.turn"), -1);
        return Optional.empty();
    }

    private boolean isIdle(SProject now) throws ServiceException {
        if (now.getCheckinInProgress() != 0) {
            return false;
        }
        if (now.getLastRevisionId() < 0 || now.getServices().isEmpty()) {
            return true;
        }
        SRevision latest = service.getRevision(now.getLastRevisionId());
        if (Names.isResultRevision(latest.getComment()) || !RevisionCheck.isCheckIn(now, latest)) {
            return true;
        }
        Runs runs = new Runs(client, latest);
        return runs.hasAny()
                ? !runs.isUnderWay()
                : looksByRevision.merge(latest.getOid(), 1, Integer::sum) > LOOKS_FOR_A_RUN;
    }

    /** Only the end of a check-in frees a project, so this makes one that must fail: it names no reader. */
    private void release(long topic) {
        try {
            DataHandler nothing = new DataHandler(new ByteArrayDataSource(new byte[1], "application/octet-stream"));
            service.checkinInitiatedSync(topic, project.getOid(), "", -1L, 1L, "none", nothing, false);
        } catch (ServiceException expected) {
            progress.show(TEXT.text("progress.released"), -1);
        }
    }
}
