package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bimserver.client.BimServerClient;
import org.bimserver.database.queries.om.DefaultQueries;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.remote.client.Attachment;
import org.slabcheck.remote.client.Credentials;
import org.slabcheck.remote.client.Projects;
import org.slabcheck.remote.client.ServerClient;
import org.slabcheck.remote.server.ServerLog;
import org.slabcheck.revision.Options;
import org.slabcheck.testmodels.Schema;

/** A server as someone sees it who has only BIMserver's own client and docs/bimserver.md. */
final class Api {
    static final String RESULTS = "SLABCHECK_RESULTS_JSON_1";
    static final String RUN = "SLABCHECK_RUN_JSON_1";

    final ServerClient connection;
    final BimServerClient client;

    Api(URI url, Map<String, String> login) {
        ServerLog.silence();
        connection = ServerClient.connect(url, new Credentials(login));
        client = connection.api();
    }

    ServiceInterface service() {
        return client.getServiceInterface();
    }

    SProject create(String name, Schema schema) throws ServiceException {
        return service().addProject(name, schema == Schema.IFC4 ? "ifc4" : "ifc2x3tc1");
    }

    SProject project(String path) {
        return new Projects(connection).find(path);
    }

    SProject projectWithService(String name, Schema schema, String settings) throws ServiceException {
        SProject project = create(name, schema);
        attach(project, settings);
        return project;
    }

    void attach(SProject project, String settings) {
        new Attachment(connection, project).attach(Map.of(Options.Option.SETTINGS, settings));
    }

    /** Does not wait for the check of the revision before, as {@code upload} would. */
    SRevision checkIn(SProject project, byte[] step) throws ServiceException {
        long reader = service()
                .getSuggestedDeserializerForExtension("ifc", project.getOid())
                .getOid();
        long topic = service().initiateCheckin(project.getOid(), reader);
        client.checkinAsync(
                project.getOid(),
                "model.ifc",
                reader,
                false,
                step.length,
                topic + ".ifc",
                new ByteArrayInputStream(step),
                topic);
        SLongActionState end =
                TestServer.await(() -> Optional.ofNullable(client.getRegistry().getProgress(topic))
                        .filter(state -> state.getState() == SActionState.FINISHED
                                || state.getState() == SActionState.AS_ERROR));
        assertThat(end.getErrors()).isEmpty();
        return service().getRevision(((SLongCheckinActionState) end).getRoid());
    }

    JsonNode awaitRun(SRevision revision) {
        return TestServer.await(() -> json(revision, RUN));
    }

    /** The newest file of this schema. */
    Optional<JsonNode> json(SRevision revision, String schema) throws ServiceException, IOException {
        Optional<byte[]> file = file(revision, schema);
        return file.isEmpty() ? Optional.empty() : Optional.of(new ObjectMapper().readTree(file.get()));
    }

    Optional<byte[]> file(SRevision revision, String schema) throws ServiceException {
        Optional<byte[]> newest = Optional.empty();
        for (SExtendedData data : service().getAllExtendedDataOfRevision(revision.getOid())) {
            if (schemaOf(data).equals(schema)) {
                newest = Optional.of(service().getFile(data.getFileId()).getData());
            }
        }
        return newest;
    }

    /** Of every file on the revision. */
    List<String> schemas(SRevision revision) throws ServiceException {
        List<String> schemas = new ArrayList<>();
        for (SExtendedData data : service().getAllExtendedDataOfRevision(revision.getOid())) {
            schemas.add(schemaOf(data));
        }
        return schemas;
    }

    /** From the oldest to the newest. */
    List<SRevision> revisions(SProject project) throws ServiceException {
        return service().getAllRevisionsOfProject(project.getOid()).stream()
                .sorted(Comparator.comparing(SRevision::getId))
                .toList();
    }

    byte[] download(SRevision revision) throws ServiceException, IOException {
        boolean ifc4 =
                service().getProjectByPoid(revision.getProjectId()).getSchema().equals("ifc4");
        long writer = client.getPluginInterface()
                .getSerializerByPluginClassName("org.bimserver.ifc.step.serializer." + (ifc4 ? "Ifc4" : "Ifc2x3tc1")
                        + "StepStreamingSerializerPlugin")
                .getOid();
        return download(revision, DefaultQueries.allAsString(), writer);
    }

    byte[] download(SRevision revision, String query, long writer) throws ServiceException, IOException {
        long topic = service().download(Set.of(revision.getOid()), query, writer, false);
        try (InputStream in = client.getDownloadData(topic)) {
            return in.readAllBytes();
        } finally {
            service().cleanupLongAction(topic);
        }
    }

    private String schemaOf(SExtendedData data) throws ServiceException {
        return service().getExtendedDataSchemaById(data.getSchemaId()).getName();
    }
}
