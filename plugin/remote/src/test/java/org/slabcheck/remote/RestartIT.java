package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.remote.client.Credentials;
import org.slabcheck.testmodels.Schema;

/** The local server as a process, and the plugin's life on it. */
@ExtendWith(TestServer.Shared.class)
class RestartIT {
    private final TestServer server;

    @TempDir
    Path folder;

    RestartIT(TestServer server) {
        this.server = server;
    }

    @Test
    void aCheckThatIsKilledEndsAfterTheRestartAndNothingIsLostOrDoubled() throws Exception {
        server.slabcheck(
                        "upload",
                        Models.oneSlab(folder.resolve("m.ifc"), "S1", 4),
                        "--project",
                        "Before",
                        "--out",
                        folder)
                .succeeded();
        Models model = new Models(Schema.IFC4);
        IntStream.range(0, 30).forEach(i -> model.slab("S" + i, 3 + 0.1 * i));
        SProject project = server.api().projectWithService("Killed", Schema.IFC4, Models.SETTINGS);
        SRevision revision = server.api().checkIn(project, model.bytes());
        // Some files are stored by now, and the run has the most delicate part before it.
        TestServer.await(() -> server.api().schemas(revision).stream().findFirst());

        server.kill();
        server.start();

        Api api = server.api();
        assertThat(server.output()).contains("start again").doesNotContain("generated");
        assertThat(api.awaitRun(revision).path("state").asText()).isEqualTo("COMPLETE");
        Command again = server.slabcheck("recheck", "--project", "Killed", "--out", folder);
        assertThat(again.succeeded().err()).contains("Revision 2 holds");
        assertThat(api.schemas(revision)).hasSize(5).doesNotHaveDuplicates();
        assertThat(api.revisions(project)).hasSize(2);
        Verdicts.assertHeldBy(api.download(api.revisions(project).get(1)), Verdicts.read(folder, "model"));
        assertThat(Verdicts.in(folder, "model")).hasSize(30);
        Verdicts.assertHeldBy(api.download(api.revisions(api.project("Before")).get(1)), Verdicts.read(folder, "m"));
    }

    @Test
    void anUpgradeKeepsEachProjectsSettingsAlsoAcrossACleanRestart() throws Exception {
        Path model = Models.oneSlab(folder.resolve("m.ifc"), "S1", 4);
        SProject project =
                server.api().projectWithService("Upgraded", Schema.IFC4, Models.SETTINGS + "    imposedKnM2: 25");

        Command install = server.slabcheck("install-plugin", "--out", folder.resolve("copy"));

        assertThat(install.succeeded().out()).contains("replaced");
        try (Stream<Path> copies = Files.list(folder.resolve("copy"))) {
            assertThat(copies.findFirst().orElseThrow())
                    .content(StandardCharsets.UTF_8)
                    .contains("imposedKnM2: 25");
        }
        assertThat(server.slabcheck("upload", model, "--project", "Upgraded", "--out", folder)
                        .succeeded()
                        .exit())
                .isEqualTo(1);

        assertThat(server.stop()).isZero();
        assertThat(server.output()).endsWith("Stopped." + System.lineSeparator());
        server.start();

        SRevision revision = server.api().checkIn(project, Files.readAllBytes(model));
        assertThat(server.api().awaitRun(revision).path("state").asText()).isEqualTo("COMPLETE");
        assertThat(Verdicts.of(server.api().json(revision, Api.RESULTS).orElseThrow()))
                .isEqualTo(Verdicts.in(folder, "m"));
    }

    @Test
    void itListensOnLoopbackAndTellsNoOneTheLogin() throws Exception {
        String token = server.api().client.getToken();
        // BIMserver logs the whole of a request that fails within it.
        assertThatThrownBy(() -> server.api().service().initiateCheckin(-1L, -1L))
                .isInstanceOf(ServiceException.class);

        String log = Files.readString(TestServer.HOME.resolve("logs/bimserver.log"));
        assertThat(log)
                .containsPattern("Started ServerConnector.*\\{127\\.0\\.0\\.1:")
                .contains("\"token\":\"(hidden)\"");
        assertThat(log + server.output())
                .doesNotContain(token, server.administrator().get(Credentials.PASSWORD));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(Files.getPosixFilePermissions(TestServer.HOME.resolve("administrator.env")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void aHomeInUseAndAUserWhoCouldNotCheckInAreRefused() {
        Command.remote(Map.of(), "serve", "--home", TestServer.HOME, "--port", 0)
                .wasRefusedWith("Another server is running");
        Command.remote(Map.of(Credentials.USER, "admin"), "serve", "--home", folder)
                .wasRefusedWith("e-mail address");
        Command.remote(Map.of(), "serve", "--home", folder, "--port", 70000).wasRefusedWith("--port");
    }
}
