package org.slabcheck.remote.server;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.bimserver.BimServer;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.database.DatabaseSession;
import org.bimserver.database.OldQuery;
import org.bimserver.database.OperationType;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.models.store.Project;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.AuthInterface;
import org.bimserver.shared.interfaces.MetaInterface;
import org.bimserver.shared.interfaces.RemoteServiceInterface;
import org.bimserver.webservices.NoTransactionException;
import org.bimserver.webservices.authorization.AnonymousAuthorization;
import org.bimserver.webservices.authorization.Authorization;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.revision.Names;

/**
 * Makes the checks that BIMserver 1.5.186 leaves out. It hands any file, plugin setting or revision to whoever knows its
 * number, lets any user install a plugin, and lets a low-level commit run into a check-in.
 */
final class Guard {
    private static final Catalog TEXT = Catalog.of(Guard.class);
    private static final Set<String> PUBLIC_CALLS =
            Set.of("getServerInfo", "getServerStartTime", "isAllowSelfRegistration");
    private static final Pattern CHANGES_PLUGINS =
            Pattern.compile("(install|uninstall|update)PluginBundle.*|.*PluginSystemSettings");

    private final BimServer server;
    private final Map<Long, Long> userByDownload = new ConcurrentHashMap<>();
    private final Map<Long, Lock> writingByProject = new ConcurrentHashMap<>();

    Guard(BimServer server) {
        this.server = server;
    }

    @Nullable
    Object call(Authorization caller, Call call) throws Throwable {
        if (call.isIn(Object.class)
                || call.isIn(AuthInterface.class)
                || call.isIn(MetaInterface.class)
                || PUBLIC_CALLS.contains(call.name())) {
            return call.proceed();
        }
        if (caller instanceof AnonymousAuthorization) {
            throw new UserException(TEXT.text("guard.anonymous").toString());
        }
        boolean isAdministrator = admit(caller, call);
        Object answer = proceedInTurn(call);
        if (call.name().startsWith("download") && answer instanceof Long topic) {
            userByDownload.put(topic, caller.getUoid());
        } else if (call.name().equals("cleanupLongAction")) {
            call.number("topicId").ifPresent(userByDownload::remove);
        }
        if (!isAdministrator) {
            hideSecrets(answer, caller.getUoid());
        }
        return answer;
    }

    /** Throws unless the call is allowed. True for an administrator, who is allowed all. */
    private boolean admit(Authorization caller, Call call) throws UserException, BimserverDatabaseException {
        try (DatabaseSession session = server.getDatabase().createSession(OperationType.READ_ONLY)) {
            Rights rights = new Rights(session, caller);
            if (rights.isAdministrator()) {
                return true;
            }
            if (call.isIn(AdminInterface.class)
                    || call.isIn(RemoteServiceInterface.class)
                    || CHANGES_PLUGINS.matcher(call.name()).matches()) {
                throw new UserException(TEXT.text("guard.administrator").toString());
            }
            boolean allowed =
                    call.number("topicId").map(userByDownload::get).orElse(caller.getUoid()) == caller.getUoid();
            for (long oid : call.oids()) {
                allowed &= rights.reach(oid);
            }
            if (!allowed) {
                throw new UserException(TEXT.text("guard.noRights").toString());
            }
            return false;
        }
    }

    /** A check-in waits for a commit on its project, which is short. A commit does not wait for a check-in. */
    private @Nullable Object proceedInTurn(Call call) throws Throwable {
        boolean commits = call.name().equals("commitTransaction");
        Optional<Long> poid = Optional.empty();
        if (commits) {
            poid = Optional.of(projectOf(call.number("tid").orElse(-1L)));
        } else if (Set.of("initiateCheckin", "checkinSync", "checkinAsync").contains(call.name())) {
            poid = call.number("poid");
        }
        if (poid.isEmpty()) {
            return call.proceed();
        }
        Lock writing = writingByProject.computeIfAbsent(poid.get(), unused -> new ReentrantLock(true));
        if (!commits) {
            writing.lock();
        } else if (!writing.tryLock()) {
            throw new UserException(Names.CHECK_IN_UNDER_WAY);
        }
        try {
            // BIMserver would refuse a second check-in too, but only after a second with our lock held.
            if (hasCheckInUnderWay(poid.get())) {
                throw new UserException(Names.CHECK_IN_UNDER_WAY);
            }
            return call.proceed();
        } finally {
            writing.unlock();
        }
    }

    private long projectOf(long transaction) throws UserException {
        try {
            return server.getLongTransactionManager().get(transaction).getPoid();
        } catch (NoTransactionException e) {
            throw new UserException(e);
        }
    }

    private boolean hasCheckInUnderWay(long poid) throws BimserverDatabaseException {
        try (DatabaseSession session = server.getDatabase().createSession(OperationType.READ_ONLY)) {
            Project project = poid > 0 ? session.get(poid, OldQuery.getDefault()) : null;
            return project != null && project.getCheckinInProgress() != 0;
        }
    }

    /** A user's record holds a token that logs in as that user. */
    private static void hideSecrets(@Nullable Object answer, long caller) {
        if (answer instanceof Collection<?> items) {
            items.forEach(item -> hideSecrets(item, caller));
        } else if (answer instanceof SUser user && user.getOid() != caller) {
            user.setToken(null);
            user.setPasswordHash(null);
            user.setPasswordSalt(null);
            user.setValidationToken(null);
        }
    }
}
