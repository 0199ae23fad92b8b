package org.slabcheck.service;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.LowLevelInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.write.PropertyValue;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Part;
import org.slabcheck.revision.RevisionCheck;
import org.slabcheck.revision.RunRecord;
import org.slabcheck.revision.StoredFiles;
import org.slabcheck.revision.StoredObject;

/** Makes the one revision that follows the checked one and holds its results as property sets. */
final class ResultRevision {
    private static final Catalog TEXT = Catalog.of(ResultRevision.class);
    private static final Duration CHECK_IN_POLL = Duration.ofMillis(500);
    private static final int CHECK_IN_POLLS = 1200;

    /** The result revision, or why there is none. */
    record Ending(Text message, OptionalLong roid) {
        static Ending without(Text reason) {
            return new Ending(reason, OptionalLong.empty());
        }

        RunRecord record(Language language) {
            RunRecord.State state = roid.isPresent() ? RunRecord.State.COMPLETE : RunRecord.State.NO_RESULT_REVISION;
            return new RunRecord(state, message.in(language), roid, false);
        }
    }

    private final ServiceInterface service;
    private final LowLevelInterface edit;
    private final SRevision checked;
    private final Part model;
    private final Map<Integer, List<PropertyValue>> sets;
    private final byte[] storedSets;
    private final Lock writing;

    /**
     * @param sets by the entity numbers of the model
     * @param storedSets the stored form of those sets
     */
    ResultRevision(
            BimServerClientInterface client,
            SRevision checked,
            Part model,
            Map<Integer, List<PropertyValue>> sets,
            byte[] storedSets,
            Lock writing) {
        this.service = client.getServiceInterface();
        this.edit = client.getLowLevelInterface();
        this.checked = checked;
        this.model = model;
        this.sets = sets;
        this.storedSets = storedSets;
        this.writing = writing;
    }

    Ending make(long soid, boolean wanted) throws ServiceException, IOException {
        Optional<Ending> earlier = earlier();
        if (earlier.isPresent()) {
            return earlier.get();
        }
        Optional<Text> objection = wanted ? objection(soid) : Optional.of(TEXT.text("skipped.off"));
        if (objection.isPresent()) {
            return Ending.without(objection.get());
        }
        Map<Long, List<PropertyValue>> byOid = new LinkedHashMap<>();
        for (Map.Entry<Integer, List<PropertyValue>> set : sets.entrySet()) {
            byOid.put(model.elements().oid(set.getKey()), set.getValue());
        }
        // The server only notes these changes. Until the commit there is nothing to undo.
        return commitWhenIdle(fill(byOid, EarlierSets.read(model.stored())));
    }

    /** An earlier run may have made the revision, even one that was cut off before it could say so. */
    private Optional<Ending> earlier() throws ServiceException {
        Long next = new TreeSet<>(project().getRevisions()).higher(checked.getOid());
        SRevision revision = next == null ? null : service.getRevision(next);
        if (revision == null || !Names.resultComment(checked.getId()).equals(revision.getComment())) {
            return Optional.empty();
        }
        Optional<byte[]> written = new StoredFiles(service, checked.getOid())
                .newest(StoredFiles.Kind.SETS, revision.getDate().toInstant());
        return Optional.of(
                written.isPresent() && Arrays.equals(written.get(), storedSets)
                        ? complete(revision)
                        : Ending.without(TEXT.text("skipped.earlier", revision.getId())));
    }

    private Optional<Text> objection(long soid) throws ServiceException {
        SProject project = project();
        if (!RevisionCheck.isCheckIn(project, checked)) {
            return Optional.of(TEXT.text("skipped.merged"));
        }
        if (sets.isEmpty()) {
            return Optional.of(TEXT.text("skipped.noSlabs"));
        }
        // Revisions cannot be deleted, so no server may be able to send us round in a loop.
        if (Names.isResultRevision(checked.getComment())) {
            return Optional.of(TEXT.text("skipped.resultRevision"));
        }
        if (service.getService(soid).getWriteRevisionId() != checked.getProjectId()) {
            return Optional.of(TEXT.text("skipped.noRight"));
        }
        return isLatest(project) ? Optional.empty() : Optional.of(TEXT.text("skipped.superseded"));
    }

    private Transaction fill(Map<Long, List<PropertyValue>> byOid, EarlierSets earlier)
            throws ServiceException, IOException {
        // IFC2X3 demands one on every rooted entity.
        Optional<Long> history = model.stored().isIfc2x3()
                ? model.stored().objects("IfcOwnerHistory").stream()
                        .map(StoredObject::oid)
                        .findFirst()
                : Optional.empty();
        Transaction transaction = start();
        SetWriter writer = new SetWriter(edit, transaction);
        Set<Long> surplus = earlier.relations();
        for (Map.Entry<Long, List<PropertyValue>> set : byOid.entrySet()) {
            Optional<EarlierSets.OwnSet> own = earlier.of(set.getKey());
            if (own.isPresent()) {
                writer.rewrite(own.get(), set.getValue());
                surplus.remove(own.get().relation());
            } else {
                writer.add(set.getKey(), history, set.getValue());
            }
        }
        for (long relation : surplus) {
            edit.removeObject(transaction.id(), relation);
        }
        return transaction;
    }

    private Transaction start() throws ServiceException {
        Set<String> newClasses = Stream.of(SetWriter.SET, SetWriter.PROPERTY, SetWriter.RELATION)
                .filter(ifcClass -> model.file().all(ifcClass).isEmpty())
                .collect(Collectors.toSet());
        int mostObjects = sets.values().stream().mapToInt(set -> set.size() + 2).sum();
        writing.lock();
        try {
            return Transaction.start(edit, checked.getProjectId(), newClasses, mostObjects);
        } finally {
            writing.unlock();
        }
    }

    /**
     * A transaction applies to whatever revision is the latest when it is committed. Should a check-in slip in after
     * our last look, the commit fails, because that revision has none of the slabs' oids.
     */
    private Ending commitWhenIdle(Transaction transaction) throws ServiceException {
        for (int poll = 0; poll < CHECK_IN_POLLS; poll++) {
            writing.lock();
            try {
                SProject project = project();
                if (!isLatest(project)) {
                    return abandon(transaction, TEXT.text("skipped.superseded"));
                }
                if (project.getCheckinInProgress() == 0) {
                    return commit(transaction);
                }
            } catch (UserException e) {
                // Overtaken by a check-in, which the next look will see.
                if (!Names.CHECK_IN_UNDER_WAY.equals(e.getMessage()) && isLatest(project())) {
                    throw e;
                }
            } finally {
                writing.unlock();
            }
            LockSupport.parkNanos(CHECK_IN_POLL.toNanos());
        }
        return abandon(transaction, TEXT.text("skipped.busy"));
    }

    private Ending commit(Transaction transaction) throws ServiceException {
        // Without new geometry the revision keeps the old, and the server does not announce it to any service.
        long roid = edit.commitTransaction(transaction.id(), Names.resultComment(checked.getId()), false);
        if (roid < 0) {
            throw new InputException(TEXT.text("notCommitted"));
        }
        SRevision revision = service.getRevision(roid);
        if (revision.getId() != checked.getId() + 1) {
            throw new InputException(TEXT.text("overtaken", revision.getId()));
        }
        return complete(revision);
    }

    private static Ending complete(SRevision revision) {
        return new Ending(TEXT.text("complete", revision.getId()), OptionalLong.of(revision.getOid()));
    }

    private static Ending abandon(Transaction transaction, Text reason) throws ServiceException {
        transaction.abort();
        return Ending.without(reason);
    }

    private SProject project() throws ServiceException {
        return service.getProjectByPoid(checked.getProjectId());
    }

    private boolean isLatest(SProject project) {
        return project.getLastRevisionId() == checked.getOid();
    }
}
