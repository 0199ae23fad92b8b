package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.remote.client.Credentials;
import org.slabcheck.testmodels.Schema;

@ExtendWith(TestServer.Shared.class)
class UploadIT {
    private static final Path OFFICE = TestServer.ROOT.resolve("test-models/office.ifc");
    private static final Path OFFICE_SETTINGS = TestServer.ROOT.resolve("test-models/office.yaml");

    private final TestServer server;

    @TempDir
    Path folder;

    UploadIT(TestServer server) {
        this.server = server;
    }

    private Command upload(Path model, String project, Object... more) {
        return server.slabcheck(
                Stream.concat(Stream.of("upload", model, "--project", project, "--out", folder), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void itWritesWhatCheckWritesAndEndsWithTheSameExitCode() throws Exception {
        Path local = folder.resolve("local");
        Command check = Command.check(OFFICE, "--settings", OFFICE_SETTINGS, "--out", local);

        Command upload = upload(OFFICE, "Uploaded office", "--settings", OFFICE_SETTINGS);

        assertThat(upload.exit()).as(upload.err()).isEqualTo(check.exit()).isEqualTo(1);
        assertThat(upload.err()).contains("Checking in office.ifc", "revision 1", "Revision 2 holds");
        assertThat(upload.out()).contains("S1.4 Balcony");
        assertThat(folder.resolve("office.results.json")).hasSameBinaryContentAs(local.resolve("office.results.json"));
        assertThat(folder.resolve("office.checked.ifc")).hasSameBinaryContentAs(local.resolve("office.checked.ifc"));
        assertThat(folder.resolve("office.report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("S1.4 Balcony");
        try (ZipFile here = new ZipFile(local.resolve("office.bcf").toFile());
                ZipFile there = new ZipFile(folder.resolve("office.bcf").toFile())) {
            assertThat(there.stream().map(ZipEntry::getName))
                    .containsExactlyInAnyOrderElementsOf(
                            here.stream().map(ZipEntry::getName).toList());
        }
    }

    @Test
    void optionsStayWithTheProjectUntilOthersAreGiven() throws Exception {
        Path model = Models.oneSlab(folder.resolve("m.ifc"), "Sàn", 4);
        Path heavy = Files.writeString(folder.resolve("heavy.yaml"), Models.SETTINGS + "    imposedKnM2: 25\n");

        Command first =
                upload(model, "Nhà A", "--settings", heavy, "--lang", "vi", "--bcf", "3.0", "--write-back", "off");
        Command second = upload(model, "Nhà A", "--fail-on", "never");

        assertThat(first.exit()).as(first.err()).isEqualTo(1);
        assertThat(second.exit()).as(second.err()).isZero();
        assertThat(second.out()).contains("Không đạt");
        assertThat(second.err()).contains("from earlier: settings, language, bcf, writeBack");
        Verdicts.assertHeldBy(Files.readAllBytes(folder.resolve("m.checked.ifc")), Verdicts.read(folder, "m"));
        List<SRevision> revisions = server.api().revisions(server.api().project("Nhà A"));
        assertThat(revisions).extracting(SRevision::getComment).containsExactly("m.ifc", "m.ifc");
        assertThat(server.api().schemas(revisions.get(1)))
                .contains("BCF_ZIP_3_0")
                .doesNotContain("BCF_ZIP_2_1");
    }

    @Test
    void theCodeIsAnOptionToo() throws Exception {
        Path model = Models.oneSlab(folder.resolve("m.ifc"), "S1", 4);
        Command.check(model, "--code", "tcvn", "--out", folder.resolve("local")).succeeded();

        upload(model, "TCVN", "--code", "tcvn").succeeded();

        assertThat(Verdicts.read(folder, "m").toString()).contains("TCVN 5574");
        assertThat(Verdicts.in(folder, "m")).isEqualTo(Verdicts.in(folder.resolve("local"), "m"));
    }

    @Test
    void theTablesThatTheSettingsNameTravelWithThem() throws Exception {
        Path model = Models.oneSlab(folder.resolve("m.ifc"), "S1", 4);
        Files.writeString(folder.resolve("table.csv"), "name;concrete\nSàn nặng;C45/55\n");
        String yaml = "productTables: table.csv\nslabs:\n  - match: {name: S1}\n    product: Sàn nặng\n";
        Path settings = Files.writeString(folder.resolve("s.yaml"), yaml, StandardCharsets.UTF_16);

        upload(model, "Tables", "--settings", settings).succeeded();

        assertThat(Verdicts.read(folder, "m").at("/slabs/0/inputs").toString()).contains("C45/55", "table.csv");

        // The same file by its full path is the server's own, as far as the server knows.
        SProject project = server.api().project("Tables");
        server.api()
                .attach(
                        project,
                        yaml.replace("table.csv", folder.resolve("table.csv").toString()));
        server.slabcheck("recheck", "--project", "Tables").wasRefusedWith("SlabCheck stopped", "table.csv");
    }

    @Test
    void aZippedModelIsUnpackedForTheServer() throws Exception {
        Path zip = folder.resolve("m.ifczip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("inner.ifc"));
            Files.copy(Models.oneSlab(folder.resolve("inner.ifc"), "S1", 4), out);
        }

        upload(zip, "Zipped").succeeded();

        assertThat(Verdicts.in(folder, "m")).singleElement().asString().contains("PROVISIONAL");
    }

    @Test
    void aLayoutThatBimserverWouldRefuseOrReadInPartArrivesWhole() throws Exception {
        Models building = new Models(Schema.IFC2X3);
        building.slab("Café; /* 'S1' */", 4).property("Notes", "Empty", "none");
        String odd = building.text()
                .replace("'IFC2X3'", "'IFC2X_FINAL'")
                .replace("IFCLABEL('none')", "IFCLABEL($)")
                .replace("\\X2\\00E9\\X0\\", "é")
                .replace(";\n#", "; /* it's next */ #");
        assertThat(odd).contains("Café", "IFCLABEL($)");
        Path model = Files.writeString(folder.resolve("m.ifc"), odd, StandardCharsets.ISO_8859_1);
        Command.check(model, "--out", folder.resolve("local")).succeeded();

        upload(model, "Layout").succeeded();

        assertThat(Verdicts.in(folder, "m")).isEqualTo(Verdicts.in(folder.resolve("local"), "m"));
        assertThat(Verdicts.in(folder, "m")).singleElement().asString().contains("Café; /* 'S1' */", "PROVISIONAL");
    }

    @Test
    void aRepeatedCheckAddsNothingAndNewSettingsMakeNoSecondResultRevision() throws Exception {
        upload(Models.oneSlab(folder.resolve("m.ifc"), "S1", 4), "Repeated").succeeded();
        SProject project = server.api().project("Repeated");
        SRevision checked = server.api().revisions(project).get(0);
        List<String> files = server.api().schemas(checked);
        Path heavy = Files.writeString(folder.resolve("heavy.yaml"), Models.SETTINGS + "    imposedKnM2: 25\n");

        Command same = server.slabcheck("recheck", "--project", "Repeated", "--out", folder);
        assertThat(same.exit()).as(same.err()).isZero();
        assertThat(server.api().schemas(checked)).isEqualTo(files).doesNotHaveDuplicates();

        for (int time = 0; time < 2; time++) {
            Command other = server.slabcheck("recheck", "--project", "Repeated", "--settings", heavy, "--out", folder);
            assertThat(other.exit()).as(other.err()).isEqualTo(1);
            assertThat(other.err()).contains("Revision 2 keeps the earlier results");
        }
        Verdicts.assertHeldBy(Files.readAllBytes(folder.resolve("m.checked.ifc")), Verdicts.read(folder, "m"));
        assertThat(server.api().revisions(project)).hasSize(2);
    }

    @Test
    void revisionsAreComparedOnRequest() throws Exception {
        Path settings = Files.writeString(folder.resolve("s.yaml"), Models.SETTINGS);
        Command failing = upload(Models.oneSlab(folder.resolve("m.ifc"), "S1", 8), "Compared", "--settings", settings);
        assertThat(failing.exit()).as(failing.err()).isEqualTo(1);

        upload(Models.oneSlab(folder.resolve("m.ifc"), "S1", 3), "Compared", "--compare", "on")
                .succeeded();

        assertThat(Verdicts.read(folder, "m").findValuesAsText("change")).contains("FIXED");
    }

    @Test
    void aRevisionIsCheckedOnTheClientAndTheServerStaysAsItWas() throws Exception {
        SProject project = server.api().create("No plugin", Schema.IFC4);
        SRevision revision = server.api().checkIn(project, Files.readAllBytes(OFFICE));
        Command.check(OFFICE, "--settings", OFFICE_SETTINGS, "--out", folder);

        Command command = server.slabcheck(
                "check-revision", "--project", "No plugin", "--settings", OFFICE_SETTINGS, "--out", folder);

        assertThat(command.exit()).as(command.err()).isEqualTo(1);
        assertThat(Verdicts.in(folder, "model")).isEqualTo(Verdicts.in(folder, "office"));
        Verdicts.assertHeldBy(Files.readAllBytes(folder.resolve("model.checked.ifc")), Verdicts.read(folder, "model"));
        assertThat(server.api().schemas(revision)).isEmpty();
        assertThat(server.api().project("No plugin").getServices()).isEmpty();
        server.slabcheck("check-revision", "--project", "No plugin", "--revision", 2)
                .wasRefusedWith("no revision 2");
        server.slabcheck("check-revision", "--project", "Nowhere").wasRefusedWith("no project Nowhere");
    }

    @Test
    void bothKindsOfTokenLogIn() throws Exception {
        Path model = Models.oneSlab(folder.resolve("m.ifc"), "S1", 4);
        String lasting =
                server.api().client.getAuthInterface().getLoggedInUser().getToken();
        for (String token : List.of(lasting, server.api().client.getToken())) {
            Command command = server.slabcheck(
                    Map.of(Credentials.TOKEN, token), "upload", model, "--project", "Tokens", "--out", folder);
            assertThat(command.succeeded().toString()).doesNotContain(token);
        }
        server.slabcheck(Map.of(Credentials.TOKEN, "0123abcd"), "upload", model, "--project", "Tokens")
                .wasRefusedWith("refuses the token");
    }

    @Test
    void aWrongOrMissingLoginIsNamedAndNotRepeated() {
        Map<String, String> wrong = new HashMap<>(server.administrator());
        wrong.put(Credentials.PASSWORD, "not-the-password");

        Command command = server.slabcheck(wrong, "upload", OFFICE, "--project", "Never");

        command.wasRefusedWith("wrong user name or password");
        assertThat(command.toString()).doesNotContain("not-the-password");
        server.slabcheck(Map.of(), "upload", OFFICE, "--project", "Never").wasRefusedWith("No login");
        String withLogin = server.url().toString().replace("//", "//me:hush@");
        Command inUrl = Command.remote(wrong, "upload", OFFICE, "--project", "Never", "--server", withLogin);
        inUrl.wasRefusedWith("must not hold a login");
        assertThat(inUrl.toString()).doesNotContain("hush");
    }

    @Test
    void aServerThatIsSilentOrDownOrNoBimserverIsNamed() throws IOException {
        // Bound, so that no other program can have the port, and not listening.
        try (Socket down = new Socket();
                ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            down.bind(new InetSocketAddress("127.0.0.1", 0));
            uploadTo("http://127.0.0.1:" + down.getLocalPort(), 600).wasRefusedWith("cannot be reached");
            uploadTo("http://127.0.0.1:" + silent.getLocalPort(), 1).wasRefusedWith("Timed out", "after 1 s");
        }
        uploadTo(server.url() + "/elsewhere", 600).wasRefusedWith("is not BIMserver's JSON API");
    }

    private Command uploadTo(String url, int seconds) {
        return Command.remote(
                server.administrator(), "upload", OFFICE, "--project", "Never", "--server", url, "--timeout", seconds);
    }

    @Test
    void whatCannotBeStoredOrCheckedLeavesNoRevision() throws Exception {
        Path model = folder.resolve("m.ifc");
        upload(Files.write(model, new Models(Schema.IFC4X3_ADD2).bytes()), "Refused")
                .wasRefusedWith("cannot store the schema IFC4X3");
        Path colour = Files.writeString(folder.resolve("s.yaml"), "code: en\ncolour: red\n");
        upload(OFFICE, "Refused", "--settings", colour).wasRefusedWith("s.yaml", "colour");
        assertThat(server.api().service().getTopLevelProjectByName("Refused")).isNull();

        String sound = Files.readString(Models.oneSlab(model, "S1", 4));
        upload(Files.writeString(model, sound.replace("IFCSLAB(", "IFCNOSUCHTHING(")), "Refused")
                .wasRefusedWith("m.ifc", "IFCNOSUCHTHING");
        upload(Files.write(model, new Models(Schema.IFC2X3).bytes()), "Refused")
                .wasRefusedWith("stores the schema IFC4");

        assertThat(upload(Files.writeString(model, sound), "Refused")
                        .succeeded()
                        .err())
                .contains("is revision 1 ");
    }
}
