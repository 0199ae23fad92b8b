package org.slabcheck.service;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.LowLevelInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.check.output.ResultProperties;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.write.PropertyValue;

/** Makes the one revision that follows the checked one and holds its results as property sets. */
final class ResultRevision {
    private static final Catalog TEXT = Catalog.of(ResultRevision.class);

    /** Marks our revisions in every language and version. */
    private static final String COMMENT = "SlabCheck results for revision ";

    private static final Duration CHECK_IN_POLL = Duration.ofMillis(500);
    private static final int CHECK_IN_POLLS = 1200;

    private final ServiceInterface service;
    private final LowLevelInterface edit;
    private final SRevision checked;
    private final StoredModel stored;
    private final Lock writing;

    ResultRevision(BimServerClientInterface client, SRevision checked, StoredModel stored, Lock writing) {
        this.service = client.getServiceInterface();
        this.edit = client.getLowLevelInterface();
        this.checked = checked;
        this.stored = stored;
        this.writing = writing;
    }

    Outcome make(long soid, StepFile file, ModelResult result) throws ServiceException, IOException {
        Optional<Text> objection = objection(soid, result);
        if (objection.isPresent()) {
            return Outcome.withoutRevision(objection.get());
        }
        Map<Integer, StoredObject> slabs = StoredSlabs.find(stored, file, result.slabs());
        EarlierSets earlier = EarlierSets.read(stored);
        Transaction transaction = start(file, result.slabs());
        // The server only notes these changes. Until the commit there is nothing to undo.
        fill(transaction, result.slabs(), slabs, earlier);
        return commitWhenIdle(transaction);
    }

    private Optional<Text> objection(long soid, ModelResult result) throws ServiceException {
        if (result.slabs().isEmpty()) {
            return Optional.of(TEXT.text("skipped.noSlabs"));
        }
        // Revisions cannot be deleted, so no server may be able to send us round in a loop.
        if (checked.getComment() != null && checked.getComment().startsWith(COMMENT)) {
            return Optional.of(TEXT.text("skipped.resultRevision"));
        }
        if (service.getService(soid).getWriteRevisionId() != checked.getProjectId()) {
            return Optional.of(TEXT.text("skipped.noRight"));
        }
        SProject project = project();
        if (checked.getConcreteRevisions().size() != 1
                || !project.getConcreteRevisions().contains(checked.getLastConcreteRevisionId())) {
            return Optional.of(TEXT.text("skipped.merged"));
        }
        return isLatest(project) ? Optional.empty() : Optional.of(TEXT.text("skipped.superseded"));
    }

    private Transaction start(StepFile file, List<SlabResult> results) throws ServiceException {
        Set<String> newClasses = Stream.of(SetWriter.SET, SetWriter.PROPERTY, SetWriter.RELATION)
                .filter(ifcClass -> file.all(ifcClass).isEmpty())
                .collect(Collectors.toSet());
        int mostObjects = results.stream()
                .mapToInt(result -> ResultProperties.of(result).size() + 2)
                .sum();
        return Transaction.start(edit, checked.getProjectId(), newClasses, mostObjects);
    }

    private void fill(
            Transaction transaction, List<SlabResult> results, Map<Integer, StoredObject> slabs, EarlierSets earlier)
            throws ServiceException, IOException {
        // IFC2X3 demands one on every rooted entity.
        List<Long> histories = stored.isIfc2x3()
                ? stored.objects("IfcOwnerHistory").stream()
                        .map(StoredObject::oid)
                        .toList()
                : List.of();
        SetWriter writer = new SetWriter(edit, transaction);
        Set<Long> surplus = earlier.relations();
        for (SlabResult result : results) {
            long slab = Objects.requireNonNull(slabs.get(result.element().id())).oid();
            List<PropertyValue> values = ResultProperties.of(result);
            Optional<EarlierSets.OwnSet> own = earlier.of(slab);
            if (own.isPresent()) {
                writer.rewrite(own.get(), values);
                surplus.remove(own.get().relation());
            } else {
                writer.add(slab, histories.stream().findFirst(), values);
            }
        }
        for (long relation : surplus) {
            edit.removeObject(transaction.id(), relation);
        }
    }

    /**
     * A transaction applies to whatever revision is the latest when it is committed. Should a check-in slip in after
     * our last look, the commit fails, because that revision has none of the slabs' oids.
     */
    private Outcome commitWhenIdle(Transaction transaction) throws ServiceException {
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
            } finally {
                writing.unlock();
            }
            LockSupport.parkNanos(CHECK_IN_POLL.toNanos());
        }
        return abandon(transaction, TEXT.text("skipped.busy"));
    }

    private Outcome commit(Transaction transaction) throws ServiceException {
        // Without new geometry the revision keeps the old, and the server does not announce it to any service.
        long roid = edit.commitTransaction(transaction.id(), COMMENT + checked.getId(), false);
        if (roid < 0) {
            throw new RunException(TEXT.text("notCommitted"));
        }
        int number = service.getRevision(roid).getId();
        if (number != checked.getId() + 1) {
            throw new RunException(TEXT.text("overtaken", number));
        }
        return new Outcome(Outcome.State.COMPLETE, TEXT.text("complete", number), roid);
    }

    private Outcome abandon(Transaction transaction, Text reason) throws ServiceException {
        transaction.abort();
        return Outcome.withoutRevision(reason);
    }

    private SProject project() throws ServiceException {
        return service.getProjectByPoid(checked.getProjectId());
    }

    private boolean isLatest(SProject project) {
        return project.getLastRevisionId() == checked.getOid();
    }
}
