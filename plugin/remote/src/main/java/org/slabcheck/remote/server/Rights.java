package org.slabcheck.remote.server;

import java.util.List;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.database.DatabaseSession;
import org.bimserver.database.OldQuery;
import org.bimserver.models.store.ConcreteRevision;
import org.bimserver.models.store.ExtendedData;
import org.bimserver.models.store.File;
import org.bimserver.models.store.InternalServicePluginConfiguration;
import org.bimserver.models.store.Project;
import org.bimserver.models.store.Revision;
import org.bimserver.models.store.Service;
import org.bimserver.models.store.StorePackage;
import org.bimserver.models.store.User;
import org.bimserver.models.store.UserType;
import org.bimserver.webservices.authorization.Authorization;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/** What one user may name in a call: whatever belongs to a project that BIMserver lets them see. */
final class Rights {
    private final DatabaseSession session;
    private final Authorization authorization;
    private final User user;

    Rights(DatabaseSession session, Authorization authorization) throws BimserverDatabaseException {
        this.session = session;
        this.authorization = authorization;
        this.user = session.get(authorization.getUoid(), OldQuery.getDefault());
    }

    boolean isAdministrator() {
        return user.getUserType() == UserType.ADMIN || user.getUserType() == UserType.SYSTEM;
    }

    /** True also for a number that is no project's business, or nothing's at all. */
    boolean reach(long oid) throws BimserverDatabaseException {
        Object object = stored(oid);
        if (object instanceof Project project) {
            return sees(project);
        } else if (object instanceof Revision revision) {
            return sees(revision.getProject());
        } else if (object instanceof ConcreteRevision revision) {
            return sees(revision.getProject());
        } else if (object instanceof Service service) {
            return sees(service.getProject());
        } else if (object instanceof ExtendedData data) {
            return sees(data.getProject());
        } else if (object instanceof File) {
            return session.getAll(ExtendedData.class).stream()
                    .filter(data -> data.getFile() != null && data.getFile().getOid() == oid)
                    .allMatch(data -> sees(data.getProject()));
        } else if (object instanceof InternalServicePluginConfiguration) {
            return mayConfigure(oid);
        }
        return true;
    }

    /** A configuration is its owner's until it is attached, and from then on its projects'. */
    private boolean mayConfigure(long oid) throws BimserverDatabaseException {
        List<Project> projects = session.getAll(Project.class).stream()
                .filter(project -> project.getServices().stream()
                        .map(Service::getInternalService)
                        .anyMatch(attached -> attached != null && attached.getOid() == oid))
                .toList();
        return projects.isEmpty()
                ? user.getUserSettings().getServices().stream().anyMatch(own -> own.getOid() == oid)
                : projects.stream().anyMatch(this::sees);
    }

    private boolean sees(@Nullable Project project) {
        return project != null && authorization.hasRightsOnProjectOrSuperProjectsOrSubProjects(user, project);
    }

    /** Only the server's own records. An oid ends in the number of its class. */
    private @Nullable Object stored(long oid) throws BimserverDatabaseException {
        EClass type;
        try {
            type = oid > 0 && (short) oid >= 0 ? session.getEClassForOid(oid) : null;
        } catch (BimserverDatabaseException | IndexOutOfBoundsException noSuchClass) {
            return null;
        }
        return type != null && type.getEPackage().equals(StorePackage.eINSTANCE)
                ? session.get(type, oid, OldQuery.getDefault())
                : null;
    }
}
