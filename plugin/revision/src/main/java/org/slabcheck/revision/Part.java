package org.slabcheck.revision;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.ifc.step.StepFile;

/** The model of one project, as one revision holds it. */
public final class Part {
    private final SProject project;
    private final SRevision revision;
    private final StoredModel stored;
    private final byte[] step;
    private final StepFile file;
    private final StoredElements elements;

    Part(BimServerClientInterface client, SProject project, SRevision revision) throws ServiceException, IOException {
        this.project = project;
        this.revision = revision;
        stored = new StoredModel(client, project.getSchema(), revision.getOid());
        Numbering numbering = new StoredFiles(client.getServiceInterface(), revision.getOid())
                .newest(StoredFiles.Kind.NUMBERS)
                .map(Numbering::read)
                .orElse(Numbering.UNKNOWN);
        step = numbering
                .restore(new String(stored.step(), StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1);
        file = StepFile.parse(step, fileName(project, revision));
        elements = new StoredElements(stored, file);
    }

    public StoredModel stored() {
        return stored;
    }

    public StepFile file() {
        return file;
    }

    public StoredElements elements() {
        return elements;
    }

    SProject project() {
        return project;
    }

    SRevision revision() {
        return revision;
    }

    String text() {
        return new String(step, StandardCharsets.ISO_8859_1);
    }

    /** BIMserver does not keep the file's name, but its clients give that as the comment unless told otherwise. */
    static String fileName(SProject project, SRevision revision) {
        String comment = String.valueOf(revision.getComment());
        String name =
                comment.matches("(?i)[^/\\\\]+\\.(ifc|ifczip|zip|stp|step)") ? comment : project.getName() + ".ifc";
        return name.replaceAll("[/\\\\:*?\"<>|\\p{Cntrl}]", "_");
    }
}
