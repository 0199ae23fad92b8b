package org.slabcheck.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.bimserver.interfaces.objects.SObjectState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** Finds the models that belong with a revision: those of the other projects under the same top project. */
final class Family {
    private static final Catalog TEXT = Catalog.of(Family.class);

    private final BimServerClientInterface client;
    private final ServiceInterface service;
    private final List<Text> notes = new ArrayList<>();

    Family(BimServerClientInterface client) {
        this.client = client;
        this.service = client.getServiceInterface();
    }

    /** Whether the revision is a check-in to its project, and not BIMserver's merge of its sub-projects. */
    static boolean isOwn(SProject project, SRevision revision) {
        return revision.getConcreteRevisions().size() == 1
                && project.getConcreteRevisions().contains(revision.getLastConcreteRevisionId());
    }

    /** The revision's own model first, then the latest model of each relative if those are wanted. */
    List<Part> download(SProject project, SRevision revision, boolean withRelatives)
            throws ServiceException, IOException {
        List<Part> parts = new ArrayList<>();
        boolean isOwn = isOwn(project, revision);
        if (isOwn) {
            parts.add(new Part(client, project, revision));
        }
        if (isOwn && !withRelatives) {
            return parts;
        }
        for (SProject member : members(isOwn ? top(project) : project)) {
            if (isOwn && member.getOid() == project.getOid()) {
                continue;
            }
            // A merge is checked as it was made.
            List<Long> wanted = isOwn ? member.getConcreteRevisions() : revision.getConcreteRevisions();
            Optional<SRevision> latest = latestOwn(member, wanted);
            if (latest.isEmpty()) {
                continue;
            }
            if (parts.isEmpty() || parts.get(0).project().getSchema().equalsIgnoreCase(member.getSchema())) {
                parts.add(new Part(client, member, latest.get()));
            } else {
                notes.add(TEXT.text("otherSchema", member.getName()));
            }
        }
        if (parts.isEmpty()) {
            throw new InputException(TEXT.text("noParts"));
        }
        if (parts.size() > 1) {
            notes.add(0, TEXT.text("together", parts.stream().map(Family::label).toList()));
        }
        return parts;
    }

    /** What the results should say about the models that were taken or left out. */
    List<Text> notes() {
        return List.copyOf(notes);
    }

    private static Text label(Part part) {
        return TEXT.text("part", part.project().getName(), part.revision().getId());
    }

    private SProject top(SProject project) throws ServiceException {
        return project.getParentId() < 0 ? project : top(service.getProjectByPoid(project.getParentId()));
    }

    private List<SProject> members(SProject top) throws ServiceException {
        List<SProject> members = new ArrayList<>(List.of(top));
        for (long poid : new TreeSet<>(top.getSubProjects())) {
            try {
                SProject child = service.getProjectByPoid(poid);
                if (child.getState() == SObjectState.ACTIVE) {
                    members.addAll(members(child));
                }
            } catch (UserException e) {
                // Only an administrator may look at a deleted project.
                if (!"Project has been deleted".equals(e.getMessage())) {
                    throw e;
                }
            }
        }
        return members;
    }

    /** A result revision stands for the one that it follows, so that writing results changes no other results. */
    private Optional<SRevision> latestOwn(SProject project, List<Long> concreteRevisions) throws ServiceException {
        if (project.getConcreteRevisions().isEmpty()) {
            return Optional.empty();
        }
        boolean reached = false;
        for (long roid : new TreeSet<>(project.getRevisions()).descendingSet()) {
            SRevision revision = service.getRevision(roid);
            if (isOwn(project, revision)) {
                reached |= concreteRevisions.contains(revision.getLastConcreteRevisionId());
                if (reached && !Names.isResultRevision(revision.getComment())) {
                    return Optional.of(revision);
                }
            }
        }
        return Optional.empty();
    }
}
