package org.slabcheck.remote.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bimserver.BimServer;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.database.DatabaseSession;
import org.bimserver.database.OperationType;
import org.bimserver.models.store.ExtendedData;
import org.bimserver.models.store.ObjectState;
import org.bimserver.models.store.Project;
import org.bimserver.models.store.Revision;
import org.bimserver.models.store.Service;
import org.bimserver.notifications.NewRevisionNotification;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.StoredFiles;

/** BIMserver forgets its services' work when it stops, so the local server asks for it again. */
final class CutOffChecks {
    private CutOffChecks() {}

    static int resume(BimServer server) {
        int count = 0;
        try (DatabaseSession session = server.getDatabase().createSession(OperationType.READ_ONLY)) {
            for (Project project : session.getAll(Project.class)) {
                for (Service service : project.getServices()) {
                    if (project.getState() == ObjectState.ACTIVE && Names.SERVICE.equals(service.getName())) {
                        for (Revision revision : unchecked(project)) {
                            server.getNotificationsManager()
                                    .notify(new NewRevisionNotification(
                                            server, project.getOid(), revision.getOid(), service.getOid()));
                            count++;
                        }
                    }
                }
            }
        } catch (BimserverDatabaseException e) {
            throw new IllegalStateException(e);
        }
        return count;
    }

    /** The check-ins since the last one whose run ended. */
    private static List<Revision> unchecked(Project project) {
        List<Revision> revisions = new ArrayList<>(project.getRevisions());
        revisions.sort(Comparator.comparing(Revision::getId));
        List<Revision> unchecked = new ArrayList<>();
        for (Revision revision : revisions) {
            if (revision.getExtendedData().stream().anyMatch(CutOffChecks::isRunRecord)) {
                unchecked.clear();
            } else if (revision.getLastConcreteRevision().getProject().getOid() == project.getOid()
                    && !Names.isResultRevision(revision.getComment())) {
                unchecked.add(revision);
            }
        }
        return unchecked;
    }

    private static boolean isRunRecord(ExtendedData data) {
        return data.getSchema() != null
                && StoredFiles.Kind.RUN.schemaName().equals(data.getSchema().getName());
    }
}
