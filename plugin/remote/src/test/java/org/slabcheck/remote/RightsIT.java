package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.emf.MetaDataManager;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.remote.client.Credentials;

/** On the local server, which makes the checks that BIMserver leaves out. */
@ExtendWith(TestServer.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RightsIT {
    private final TestServer server;
    private final Path folder;
    private final Path model;
    private final SProject project;
    private final SRevision revision;

    RightsIT(TestServer server, @TempDir Path folder) throws Exception {
        this.server = server;
        this.folder = folder;
        model = Models.oneSlab(folder.resolve("m.ifc"), "S1", 4);
        Path settings = Files.writeString(folder.resolve("s.yaml"), Models.SETTINGS);
        server.slabcheck("upload", model, "--project", "Private", "--settings", settings, "--out", folder)
                .succeeded();
        project = server.api().project("Private");
        revision = server.api().revisions(project).get(0);
    }

    @Test
    void aUserWithNoRightsGetsNothingFromTheCommands() throws ServiceException {
        Map<String, String> outsider = server.newUser("outsider");

        server.slabcheck(outsider, "upload", model, "--project", "Private").wasRefusedWith("no rights");
        server.slabcheck(outsider, "recheck", "--project", "Private").wasRefusedWith("no rights");
        server.slabcheck(outsider, "check-revision", "--project", "Private").wasRefusedWith("no rights");
        server.slabcheck(outsider, "install-plugin").wasRefusedWith("no rights to install");
    }

    @Test
    void resultsAndSettingsAreOpenToAUserOnlyOnceTheProjectIs() throws ServiceException {
        Api user = new Api(server.url(), server.newUser("newcomer"));
        Api admin = server.api();
        SExtendedData data =
                admin.service().getAllExtendedDataOfRevision(revision.getOid()).get(0);
        SService attached = admin.service().getService(project.getServices().get(0));
        List<ThrowingCallable> reads = List.of(
                () -> user.service().getAllRevisionsOfProject(project.getOid()),
                () -> user.service().getAllExtendedDataOfRevision(revision.getOid()),
                () -> user.service().getExtendedData(data.getOid()),
                () -> user.service().getFile(data.getFileId()),
                () -> user.service().getService(attached.getOid()),
                () -> user.client.getPluginInterface().getPluginSettings(attached.getInternalServiceId()),
                () -> user.client.getRegistry().getProgressTopicsOnRevision(project.getOid(), revision.getOid()),
                () -> user.download(revision, "{\"type\": \"IfcSlab\"}", user.client.getJsonSerializerOid()));

        assertThat(reads).allSatisfy(read -> assertThatThrownBy(read).hasMessageContaining("no rights"));
        assertThatThrownBy(() -> user.client.getAdminInterface().getServerLog()).hasMessageContaining("Administrator");

        admin.service()
                .addUserToProject(
                        user.client.getAuthInterface().getLoggedInUser().getOid(), project.getOid());
        assertThat(reads).allSatisfy(read -> assertThatCode(read).doesNotThrowAnyException());
        assertThat(user.service().getAllAuthorizedUsersOfProject(project.getOid()))
                .filteredOn(member -> member.getUserType() == SUserType.ADMIN)
                .isNotEmpty()
                .allMatch(member -> member.getToken() == null);
    }

    @Test
    void someoneWhoHasNotLoggedInGetsNothing() throws Exception {
        long file = server.api()
                .service()
                .getAllExtendedDataOfRevision(revision.getOid())
                .get(0)
                .getFileId();
        try (var factory = new JsonBimServerClientFactory(
                new MetaDataManager(null), server.url().toString())) {
            ServiceInterface service = factory.create().getServiceInterface();

            assertThatThrownBy(() -> service.getFile(file)).hasMessageContaining("Authentication required");
        }
    }

    @Test
    void anOrdinaryUserUploadsToTheirOwnProjectAndToOneThatAnotherHasSetUp() throws Exception {
        Map<String, String> login = server.newUser("engineer");
        Api admin = server.api();
        long uoid =
                admin.service().getUserByUserName(login.get(Credentials.USER)).getOid();
        admin.service()
                .addUserToProject(
                        uoid, admin.service().addProject("Team", "ifc4").getOid());
        server.slabcheck("upload", model, "--project", "Team", "--out", folder).succeeded();

        for (String name : List.of("Team", "Team/Mine")) {
            Command upload = server.slabcheck(
                    login,
                    "upload",
                    model,
                    "--project",
                    name,
                    "--bcf",
                    "3.0",
                    "--sub-projects",
                    "off",
                    "--out",
                    folder);
            assertThat(upload.succeeded().err()).contains("holds the results");
        }
    }
}
