package org.slabcheck.remote.client;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.step.Schema;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Retry;

/** Finds and creates projects by their paths, in which a slash leads from a project to a sub-project. */
public final class Projects {
    private static final Catalog TEXT = Catalog.of(Projects.class);
    private static final Map<Schema, String> SERVER_SCHEMAS = Map.of(Schema.IFC2X3, "ifc2x3tc1", Schema.IFC4, "ifc4");

    private final ServiceInterface service;

    public Projects(ServerClient client) {
        this.service = client.api().getServiceInterface();
    }

    /** BIMserver's name for the schema of a file that it can store. */
    public static String schemaOf(StepFile file) {
        String schema = SERVER_SCHEMAS.get(file.schemaFamily());
        if (schema == null) {
            throw file.refusal(TEXT.text("schema.unstorable", file.schema()));
        }
        return schema;
    }

    public SProject find(String path) {
        return Requests.ask(TEXT.text("openProject", path), () -> walk(path, Optional.empty()));
    }

    public SProject findOrCreate(String path, String schema) {
        SProject project = Requests.ask(TEXT.text("openProject", path), () -> walk(path, Optional.of(schema)));
        if (!project.getSchema().equalsIgnoreCase(schema)) {
            throw new InputException(TEXT.text(
                    "schema.other",
                    path,
                    project.getSchema().toUpperCase(Locale.ROOT),
                    schema.toUpperCase(Locale.ROOT)));
        }
        return project;
    }

    /** With no number, the latest that is no result revision. */
    public SRevision revision(SProject project, OptionalInt number) {
        List<SRevision> revisions = Requests.ask(
                TEXT.text("openProject", project.getName()), () -> service.getAllRevisionsOfProject(project.getOid()));
        return revisions.stream()
                .filter(revision -> number.isPresent()
                        ? revision.getId() == number.getAsInt()
                        : !Names.isResultRevision(revision.getComment()))
                .max(Comparator.comparing(SRevision::getId))
                .orElseThrow(() -> new InputException(
                        number.isPresent()
                                ? TEXT.text("noSuchRevision", project.getName(), number.getAsInt(), revisions.size())
                                : TEXT.text("noRevision", project.getName())));
    }

    private SProject walk(String path, Optional<String> schemaIfNew) throws ServiceException {
        // A project made elsewhere may have a slash in its name.
        SProject project = service.getTopLevelProjectByName(path.strip());
        if (project != null) {
            return project;
        }
        for (String step : path.split("/", -1)) {
            String name = step.strip();
            if (name.isEmpty()) {
                throw new InputException(TEXT.text("badProject", path));
            }
            Optional<SProject> found = child(project, name);
            project = found.isPresent()
                    ? found.get()
                    : create(
                            project,
                            name,
                            schemaIfNew.orElseThrow(() -> new InputException(TEXT.text("noProject", path))));
        }
        return Objects.requireNonNull(project);
    }

    /** BIMserver can give two projects one name if they are made at once. All clients then take the older. */
    private Optional<SProject> child(@Nullable SProject parent, String name) throws ServiceException {
        long parentOid = parent == null ? -1 : parent.getOid();
        return service.getProjectsByName(name).stream()
                .filter(project -> project.getParentId() == parentOid)
                .min(Comparator.comparingLong(SProject::getOid));
    }

    private SProject create(@Nullable SProject parent, String name, String schema) throws ServiceException {
        return Retry.onConflict(() -> {
            try {
                SProject made = parent == null
                        ? service.addProject(name, schema)
                        : service.addProjectAsSubProject(name, parent.getOid(), schema);
                return child(parent, name).orElse(made);
            } catch (UserException e) {
                if (!String.valueOf(e.getMessage()).contains("must be unique")) {
                    throw e;
                }
                return child(parent, name).orElseThrow(() -> new InputException(TEXT.text("hiddenProject", name)));
            }
        });
    }
}
