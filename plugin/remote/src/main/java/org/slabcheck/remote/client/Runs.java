package org.slabcheck.remote.client;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Retry;
import org.slabcheck.revision.RunRecord;
import org.slabcheck.revision.StoredFiles;

/** Watches the service's runs on one revision, through BIMserver's progress topics. A restart forgets those. */
public final class Runs {
    private static final Catalog TEXT = Catalog.of(Runs.class);

    /** A run shows itself at once, even if it must queue. This many looks take three minutes or more. */
    private static final int LOOKS_FOR_THE_START = 1200;

    private final BimServerClient client;
    private final SRevision revision;

    public Runs(ServerClient client, SRevision revision) {
        this.client = client.api();
        this.revision = revision;
    }

    /** Waits for the run that the check-in starts. */
    public RunRecord awaitFirst(Watcher progress) {
        return await(Set.of(), progress);
    }

    /** Starts a further run, and waits for it. */
    public RunRecord repeat(Attachment.State attached, Watcher progress) {
        Set<Long> earlier = Requests.ask(purpose(), () -> {
            Set<Long> topics = Set.copyOf(topics());
            client.getServiceInterface().triggerNewRevision(revision.getOid(), attached.soid());
            return topics;
        });
        return await(earlier, progress);
    }

    /** Those of the latest run. BIMserver keeps a BCF of each version that was ever asked for. */
    public Map<Output, byte[]> outputs(BcfVersion version) {
        Map<Output, byte[]> outputs = new EnumMap<>(Output.class);
        for (Output output : Output.values()) {
            outputs.put(output, file(StoredFiles.Kind.of(output, version)));
        }
        return outputs;
    }

    public byte[] file(StoredFiles.Kind kind) {
        return Requests.ask(purpose(), () -> files().newest(kind))
                .orElseThrow(() -> new InputException(TEXT.text("noFile", revision.getId(), kind.schemaName())));
    }

    /** Whether a run has been seen to start, or has left its record. */
    boolean hasAny() throws ServiceException {
        return !states(Set.of()).isEmpty()
                || files().newest(StoredFiles.Kind.RUN).isPresent();
    }

    boolean isUnderWay() throws ServiceException {
        return !states(Set.of()).stream().allMatch(Runs::hasEnded);
    }

    static boolean hasEnded(SLongActionState state) {
        return state.getState() == SActionState.FINISHED || state.getState() == SActionState.AS_ERROR;
    }

    private RunRecord await(Set<Long> ignored, Watcher progress) {
        AtomicInteger looks = new AtomicInteger();
        return Requests.await(purpose(), () -> {
            List<SLongActionState> states = states(ignored);
            if (states.isEmpty()) {
                if (looks.incrementAndGet() > LOOKS_FOR_THE_START) {
                    throw new InputException(TEXT.text("notStarted", revision.getId()));
                }
                return Optional.empty();
            }
            SLongActionState state = states.get(0);
            if (!hasEnded(state)) {
                progress.show(Text.verbatim(state.getTitle().substring(Names.PROGRESS.length())), state.getProgress());
                return Optional.empty();
            }
            if (!state.getErrors().isEmpty()) {
                // The run record may be an earlier run's, if the server refused this one's.
                Optional<byte[]> stored = files().newest(StoredFiles.Kind.RUN);
                boolean fault =
                        stored.isEmpty() || RunRecord.parse(stored.get()).fault();
                return Optional.of(
                        new RunRecord(RunRecord.State.FAILED, state.getErrors().get(0), OptionalLong.empty(), fault));
            }
            return Optional.of(RunRecord.parse(file(StoredFiles.Kind.RUN)));
        });
    }

    /** From the oldest run to the newest. */
    private List<SLongActionState> states(Set<Long> ignored) throws ServiceException {
        List<SLongActionState> states = new ArrayList<>();
        for (long topic : new TreeSet<>(topics())) {
            SLongActionState state =
                    ignored.contains(topic) ? null : client.getRegistry().getProgress(topic);
            if (state != null && String.valueOf(state.getTitle()).startsWith(Names.PROGRESS)) {
                states.add(state);
            }
        }
        return states;
    }

    private List<Long> topics() throws ServiceException {
        return Retry.onConflict(
                () -> client.getRegistry().getProgressTopicsOnRevision(revision.getProjectId(), revision.getOid()));
    }

    private StoredFiles files() {
        return new StoredFiles(client.getServiceInterface(), revision.getOid());
    }

    private Text purpose() {
        return TEXT.text("awaitRun", revision.getId());
    }
}
