package org.slabcheck.service;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.concurrent.locks.Lock;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.Outputs;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.write.PropertyValue;
import org.slabcheck.revision.Options;
import org.slabcheck.revision.Retry;
import org.slabcheck.revision.RevisionCheck;
import org.slabcheck.revision.RunRecord;
import org.slabcheck.revision.StoredFiles;
import org.slabcheck.revision.StoredSets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The check of one revision, from its place in the queue to the record of how it ended. */
final class Run {
    private static final Catalog TEXT = Catalog.of(Run.class);
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    /** Where the steps start, in percent. */
    private static final int CHECKING = 20;

    private static final int STORING = 80;
    private static final int WRITING_BACK = 90;

    private final BimServerClientInterface client;
    private final long poid;
    private final long roid;
    private final long soid;
    private final Options options;
    private final Turns turns;
    private final StoredFiles files;
    private final RunProgress progress;
    private Language language;

    /** @param soid the attachment of the service to the project */
    Run(BimServerClientInterface client, long poid, long roid, long soid, Options options, Turns turns)
            throws ServerException, UserException {
        this.client = client;
        this.poid = poid;
        this.roid = roid;
        this.soid = soid;
        this.options = options;
        this.turns = turns;
        // Until the settings have been read.
        this.language = Language.parse(options.text(Options.Option.LANGUAGE)).orElse(Language.EN);
        this.files = new StoredFiles(client.getServiceInterface(), roid);
        this.progress = new RunProgress(client.getRegistry(), poid, roid);
    }

    void perform() {
        show(TEXT.text("progress.queued"), 0);
        Lock project = turns.project(poid);
        project.lock();
        try {
            RunRecord record = attempt();
            store(StoredFiles.Kind.RUN, Text.verbatim(record.message()), record.json());
            progress.end(record);
        } catch (ServiceException | RuntimeException e) {
            LOG.error("SlabCheck could not store how its run on revision {} ended", roid, e);
            progress.end(failed(TEXT.text("notRecorded", String.valueOf(e.getMessage())), true));
        } finally {
            project.unlock();
        }
    }

    private RunRecord attempt() {
        try {
            return check();
        } catch (InputException e) {
            LOG.warn("SlabCheck stopped on revision {}: {}", roid, e.getMessage());
            return failed(TEXT.text("stopped", e.reason()), false);
        } catch (OutOfMemoryError e) {
            LOG.error("SlabCheck ran out of memory on revision {}", roid, e);
            return failed(TEXT.text("outOfMemory"), true);
        } catch (ServiceException | IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            // An Error that left this thread would put the whole server into its error state.
            LOG.error("SlabCheck failed on revision {}", roid, e);
            return failed(TEXT.text("fault", e.toString()), true);
        }
    }

    private RunRecord check() throws ServiceException, IOException {
        Settings settings = options.settings();
        language = options.language(settings);
        ResultRevision resultRevision;
        turns.checking().acquireUninterruptibly();
        try {
            show(TEXT.text("progress.reading"), 1);
            SRevision revision = client.getServiceInterface().getRevision(roid);
            keepNumbers();
            RevisionCheck check = new RevisionCheck(client, revision, options.isOn(Options.Option.SUB_PROJECTS));
            show(TEXT.text("progress.checking"), CHECKING);
            ModelResult result = check.result(
                    settings,
                    done -> show(TEXT.text("progress.checking"), CHECKING + (int) (done * (STORING - CHECKING))));
            show(TEXT.text("progress.storing"), STORING);
            Outputs outputs = new Outputs(
                    result,
                    new Outputs.Options(
                            language,
                            options.bcf(),
                            revision.getDate().toInstant(),
                            settings.waivers(),
                            options.isOn(Options.Option.COMPARE) ? previous(revision) : Optional.empty()));
            Map<Integer, List<PropertyValue>> sets = check.ofOwnModel(outputs.properties());
            byte[] storedSets = StoredSets.json(check.own().file(), sets);
            for (Map.Entry<Output, byte[]> output : outputs.render().entrySet()) {
                store(
                        StoredFiles.Kind.of(output.getKey(), options.bcf()),
                        title(output.getKey(), result),
                        output.getValue());
            }
            store(StoredFiles.Kind.SETS, TEXT.text("title.sets"), storedSets);
            resultRevision = new ResultRevision(client, revision, check.own(), sets, storedSets, turns.writing());
        } finally {
            turns.checking().release();
        }
        show(TEXT.text("progress.writing"), WRITING_BACK);
        return resultRevision
                .make(soid, options.isOn(Options.Option.WRITE_BACK))
                .record(language);
    }

    /** Only on a revision's first run. By a later one, the option may be another upload's. */
    private void keepNumbers() throws ServiceException {
        String numbers = options.text(Options.Option.NUMBERS);
        if (!numbers.isEmpty()
                && files.newest(StoredFiles.Kind.NUMBERS).isEmpty()
                && files.newest(StoredFiles.Kind.RESULTS).isEmpty()) {
            store(
                    StoredFiles.Kind.NUMBERS,
                    TEXT.text("title.numbers"),
                    Base64.getMimeDecoder().decode(numbers));
        }
    }

    /** The results of the nearest earlier revision that has some. */
    private Optional<Previous> previous(SRevision revision) throws ServiceException {
        ServiceInterface service = client.getServiceInterface();
        NavigableSet<Long> all = new TreeSet<>(service.getProjectByPoid(poid).getRevisions());
        for (long earlier : all.headSet(revision.getOid(), false).descendingSet()) {
            Optional<byte[]> results = new StoredFiles(service, earlier).newest(StoredFiles.Kind.RESULTS);
            if (results.isPresent()) {
                Text name = TEXT.text("revision", service.getRevision(earlier).getId());
                return Optional.of(Outputs.readPrevious(results.get(), name.in(language)));
            }
        }
        return Optional.empty();
    }

    private void store(StoredFiles.Kind kind, Text title, byte[] content) throws ServiceException {
        turns.writing().lock();
        try {
            Retry.onConflict(() -> {
                files.store(kind, title.in(language), content);
                return true;
            });
        } finally {
            turns.writing().unlock();
        }
    }

    private void show(Text step, int percent) {
        progress.show(step.in(language), percent);
    }

    private static Text title(Output output, ModelResult result) {
        return switch (output) {
            case BCF -> TEXT.text("title.bcf");
            case REPORT -> TEXT.text("title.report");
            case RESULTS -> counts(result);
        };
    }

    private static Text counts(ModelResult result) {
        return TEXT.text(
                "title.results",
                result.count(Status.PASS),
                result.count(Status.PROVISIONAL),
                result.count(Status.FAIL),
                result.count(Status.NOT_CHECKED),
                result.count(Status.OUT_OF_SCOPE));
    }

    private RunRecord failed(Text reason, boolean fault) {
        return new RunRecord(RunRecord.State.FAILED, reason.in(language), OptionalLong.empty(), fault);
    }
}
