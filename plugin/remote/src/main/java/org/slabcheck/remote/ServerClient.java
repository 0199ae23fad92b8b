package org.slabcheck.remote;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.activation.DataHandler;
import javax.mail.util.ByteArrayDataSource;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.database.queries.om.DefaultQueries;
import org.bimserver.emf.MetaDataManager;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One user's connection to a BIMserver. Every failure is a {@link RemoteException}. */
public final class ServerClient implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(ServerClient.class);
    private static final Duration POLL = Duration.ofMillis(100);

    private final JsonBimServerClientFactory factory;
    private final BimServerClient client;
    private final ServiceInterface service;

    private ServerClient(JsonBimServerClientFactory factory, BimServerClient client) {
        this.factory = factory;
        this.client = client;
        this.service = client.getServiceInterface();
    }

    public static ServerClient connect(URI url, Credentials credentials) {
        return Requests.ask(TEXT.text("logIn", url, credentials.user()), () -> {
            // Left without its schemas, which take seconds to load and serve only the client's object model.
            MetaDataManager noSchemas = new MetaDataManager(null);
            JsonBimServerClientFactory factory = new JsonBimServerClientFactory(noSchemas, url.toString());
            var login = new UsernamePasswordAuthenticationInfo(credentials.user(), credentials.password());
            return new ServerClient(factory, factory.create(login));
        });
    }

    /** Installs a bundle for all present and future users. */
    public void install(Path bundle) {
        Requests.tell(TEXT.text("install", bundle), () -> {
            var jar = new ByteArrayDataSource(Files.readAllBytes(bundle), "application/java-archive");
            client.getPluginInterface().installPluginBundleFromFile(new DataHandler(jar), true, true);
        });
    }

    public Project createProject(String name, Project.Schema schema) {
        return Requests.ask(
                TEXT.text("createProject", name),
                () -> new Project(service.addProject(name, schema.serverName()).getOid(), name, schema));
    }

    /**
     * Has SlabCheck check every new revision of the project. If it does so already, only the settings change.
     *
     * @param settings the text of a settings file, or empty for none
     */
    public void attachService(Project project, String settings) {
        Requests.tell(TEXT.text("attach", project.name()), () -> Attachment.attach(client, project, settings));
    }

    /** Stores a STEP file as the project's next revision, and returns when the server has it. */
    public Revision checkIn(Project project, String fileName, byte[] step, Duration timeout) {
        Text purpose = TEXT.text("checkIn", fileName);
        return Requests.ask(purpose, () -> {
            SDeserializerPluginConfiguration reader =
                    service.getSuggestedDeserializerForExtension("ifc", project.poid());
            if (reader == null) {
                throw new RemoteException(TEXT.text("failed", purpose, TEXT.text("noReader", project.schema())));
            }
            // The client's checkinSync may return before the state says how it ended.
            long topic = service.initiateCheckin(project.poid(), reader.getOid());
            InputStream data = new ByteArrayInputStream(step);
            client.checkinAsync(project.poid(), fileName, reader.getOid(), false, step.length, fileName, data, topic);
            SLongActionState end = await(purpose, timeout, () -> ended(topic));
            service.cleanupLongAction(topic);
            if (end.getState() == SActionState.FINISHED && end instanceof SLongCheckinActionState done) {
                return revision(project, service.getRevision(done.getRoid()));
            }
            throw new RemoteException(TEXT.text("failed", purpose, end.getErrors()));
        });
    }

    /** Waits until a run of the service on this revision has ended, well or badly. */
    public RunReport awaitRun(Revision revision, Duration timeout) {
        Text purpose = TEXT.text("awaitRun", revision.number());
        return Requests.ask(
                purpose, () -> RunReport.parse(await(purpose, timeout, () -> newest(revision, Output.RUN))));
    }

    /** The newest output of this kind on the revision. */
    public Optional<byte[]> output(Revision revision, Output kind) {
        return Requests.ask(TEXT.text("output", revision.number()), () -> newest(revision, kind));
    }

    /** From the oldest to the newest. */
    public List<Revision> revisions(Project project) {
        return Requests.ask(
                TEXT.text("revisions", project.name()),
                () -> service.getAllRevisionsOfProject(project.poid()).stream()
                        .map(revision -> revision(project, revision))
                        .sorted(Comparator.comparingInt(Revision::number))
                        .toList());
    }

    /** The revision as a STEP file. BIMserver numbers its entities anew. */
    public byte[] download(Revision revision) {
        Text purpose = TEXT.text("download", revision.number());
        return Requests.ask(purpose, () -> {
            long writer = client.getPluginInterface()
                    .getSerializerByPluginClassName(revision.project().schema().serializerClass())
                    .getOid();
            // The client's own download method logs a failure and returns as if all were well.
            long topic = service.download(Set.of(revision.roid()), DefaultQueries.allAsString(), writer, false);
            try (InputStream in = client.getDownloadData(topic)) {
                if (in == null) {
                    throw new RemoteException(TEXT.text("failed", purpose, TEXT.text("noData")));
                }
                return in.readAllBytes();
            } finally {
                service.cleanupLongAction(topic);
            }
        });
    }

    @Override
    public void close() {
        client.disconnect();
        Requests.tell(TEXT.text("disconnect"), () -> factory.getHttpClient().close());
    }

    /** BIMserver's own client, for what this class does not offer. */
    BimServerClient api() {
        return client;
    }

    private Optional<SLongActionState> ended(long topic) throws ServiceException {
        return Optional.ofNullable(client.getRegistry().getProgress(topic))
                .filter(state ->
                        state.getState() == SActionState.FINISHED || state.getState() == SActionState.AS_ERROR);
    }

    private Optional<byte[]> newest(Revision revision, Output kind) throws ServiceException {
        List<SExtendedData> all = new ArrayList<>(service.getAllExtendedDataOfRevision(revision.roid()));
        all.sort(Comparator.comparingLong(SExtendedData::getOid).reversed());
        for (SExtendedData data : all) {
            if (data.getSchemaId() > 0
                    && kind.schemaName()
                            .equals(service.getExtendedDataSchemaById(data.getSchemaId())
                                    .getName())) {
                return Optional.of(service.getFile(data.getFileId()).getData());
            }
        }
        return Optional.empty();
    }

    private static Revision revision(Project project, SRevision revision) {
        return new Revision(project, revision.getOid(), revision.getId(), revision.getComment());
    }

    private static <T> T await(Text purpose, Duration timeout, Requests.Request<Optional<T>> poll) {
        long start = System.nanoTime();
        while (true) {
            Optional<T> answer = Requests.ask(purpose, poll);
            if (answer.isPresent()) {
                return answer.get();
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new RemoteException(TEXT.text("failed", purpose, TEXT.text("timeOut", timeout.toSeconds())));
            }
            try {
                Thread.sleep(POLL.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RemoteException(TEXT.text("failed", purpose, TEXT.text("interrupted")), e);
            }
        }
    }
}
