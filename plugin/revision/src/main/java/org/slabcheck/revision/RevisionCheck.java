package org.slabcheck.revision;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.StepFile;

/** A revision, with the models that belong with it, downloaded and ready for the pipeline. */
public final class RevisionCheck {
    private final List<Part> parts;
    private final List<Text> notes;
    private final Merge merge;

    /** @param withRelatives whether to take in the other projects under the same top project */
    public RevisionCheck(BimServerClientInterface client, SRevision revision, boolean withRelatives)
            throws ServiceException, IOException {
        Family family = new Family(client);
        SProject project = client.getServiceInterface().getProjectByPoid(revision.getProjectId());
        parts = family.download(project, revision, withRelatives);
        notes = family.notes();
        merge = new Merge(parts, Part.fileName(project, revision));
    }

    /** False for a revision that BIMserver has put together from sub-projects. */
    public static boolean isCheckIn(SProject project, SRevision revision) {
        return Family.isOwn(project, revision);
    }

    /** All the models as one file. The results use its entity numbers. */
    public StepFile file() {
        return merge.file();
    }

    /** The revision's own model. For one that is put together from sub-projects, the first of those. */
    public Part own() {
        return parts.get(0);
    }

    /** Leaves out the elements of the other models. */
    public <T> Map<Integer, T> ofOwnModel(Map<Integer, T> byEntity) {
        Map<Integer, T> kept = new TreeMap<>(byEntity);
        kept.keySet().removeIf(entity -> own().file().find(entity).isEmpty());
        return kept;
    }

    /** {@code progress} hears the share that is done, from any thread. */
    public ModelResult result(Settings settings, DoubleConsumer progress) {
        return Pipeline.check(merge.file(), settings, new StoredMeshes(merge), progress)
                .withWarnings(notes);
    }
}
