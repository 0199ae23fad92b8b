package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.step.Entity;

/** The bundle in a real BIMserver, used as docs/bimserver.md says: install, attach, check in. */
@ExtendWith(TestServer.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServiceIT {
    private static final String TWIN = "0twin00000000000000000";

    private final TestServer server;
    private final ServerClient client;
    private final Map<Project, Integer> expectedRevisions = new HashMap<>();

    ServiceIT(TestServer server) {
        this.server = server;
        this.client = server.client;
    }

    /** A result revision that started the service again would have shown itself by now. */
    @AfterAll
    void noProjectHasGainedARevision() {
        expectedRevisions.forEach((project, count) ->
                assertThat(client.revisions(project)).as(project.name()).hasSize(count));
    }

    @Test
    void theOfficeComesBackWithResultsIssuesAndOneFurtherRevision() throws IOException {
        String settings = Files.readString(TestServer.ROOT.resolve("test-models/office.yaml"));
        byte[] model = Files.readAllBytes(TestServer.ROOT.resolve("test-models/office.ifc"));
        Project project = server.projectWithService("Office", Project.Schema.IFC4, settings);

        RoundTrip trip = upload(project, model, settings);

        assertThat(trip.direct().count(Status.FAIL)).isPositive();
        Map<String, byte[]> bcf =
                unzip(client.output(trip.checked(), Output.BCF).orElseThrow());
        String failing = trip.direct().slabs().stream()
                .filter(slab -> slab.status() == Status.FAIL)
                .findFirst()
                .orElseThrow()
                .element()
                .globalId();
        assertThat(bcf).containsKey("bcf.version").anySatisfy((name, content) -> {
            assertThat(name).endsWith("/viewpoint.bcfv");
            assertThat(new String(content, StandardCharsets.UTF_8)).contains(failing);
        });
        for (String name : bcf.keySet()) {
            if (name.endsWith(".png")) {
                assertThat(ImageIO.read(new ByteArrayInputStream(bcf.get(name))))
                        .isNotNull();
            }
        }
        assertThat(client.output(client.revisions(project).get(1), Output.RUN)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aModelWithNoPropertySetsKeepsItsVietnameseAndGetsWholeSets(Project.Schema schema) throws IOException {
        Models model = new Models(schema);
        model.slab("ĐSÀN", 4);
        model.slab("Sàn tầng 2 【S】 'ậ' \\", 7);
        model.slab("S3", 3);
        String settings = Models.SETTINGS + "  - match: {name: ĐSÀN}\n    imposedKnM2: 5.0\n";
        Project project = server.projectWithService("Nhà " + schema, schema, settings);

        RoundTrip trip = upload(project, model.bytes(), settings);

        assertThat(trip.uploaded().all("IfcPropertySet")).isEmpty();
        assertThat(trip.json().findValuesAsText("storey")).containsOnly("Tầng 2");
        assertThat(trip.written().all("IfcRoot").stream().map(entity -> entity.text("GlobalId")))
                .doesNotHaveDuplicates();
        if (schema == Project.Schema.IFC2X3) {
            assertThat(trip.written().all("IfcRoot")).allMatch(entity -> entity.has("OwnerHistory"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUploadThatHoldsResultsEndsWithOneNewSetPerSlab(Project.Schema schema) throws IOException {
        Models model = new Models(schema);
        model.slab("Short", 3);
        model.slab("Long", 4);
        Project project = server.projectWithService("Again " + schema, schema, Models.SETTINGS);
        RoundTrip first = upload(project, model.bytes(), Models.SETTINGS);

        String heavier = Models.SETTINGS + "    imposedKnM2: 25\n";
        client.attachService(project, heavier);
        RoundTrip second = upload(project, first.writtenBytes(), heavier);

        assertThat(first.direct().count(Status.FAIL)).isZero();
        assertThat(second.direct().count(Status.FAIL)).isEqualTo(2);
        assertThat(second.written().all("IfcPropertySet")).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void staleResultsGoAndOtherSetsStayEvenIfTheyShareAProperty(Project.Schema schema) throws IOException {
        Models model = new Models(schema);
        model.slab("Stale", 7)
                .property(RoundTrip.SET, "Status", "PASS")
                .property(RoundTrip.SET, "Remark", "old")
                .property("Review", "Status", "merged");
        model.slab("Fresh", 3);
        model.storey().column("No slab", 50, 50, 0.3, 0.3, 0, 3).property(RoundTrip.SET, "Status", "FAIL");
        String merged = mergeProperties(model.text(), "IFCLABEL('merged')", "IFCLABEL('PASS')");
        Project project = server.projectWithService("Stale " + schema, schema, Models.SETTINGS);

        RoundTrip trip = upload(project, merged.getBytes(StandardCharsets.US_ASCII), Models.SETTINGS);

        Entity stale = trip.written().all("IfcSlab").stream()
                .filter(slab -> slab.text("Name").equals("Stale"))
                .findFirst()
                .orElseThrow();
        assertThat(trip.resultsOf(stale.text("GlobalId"), "Stale"))
                .containsEntry("Status", "FAIL")
                .doesNotContainKey("Remark");
        assertThat(trip.written().all("IfcPropertySet"))
                .filteredOn(set -> set.text("Name").equals("Review"))
                .map(RoundTrip::values)
                .containsExactly(Map.of("Status", "PASS"));
    }

    @ParameterizedTest
    @EnumSource
    void slabsThatShareAGlobalIdGetTheirOwnResults(Project.Schema schema) throws IOException {
        Models model = new Models(schema);
        for (double span : new double[] {5, 3, 7, 4, 6}) {
            model.slab("Span " + span, span).globalId(TWIN);
        }
        Project project = server.projectWithService("Twins " + schema, schema, Models.SETTINGS);

        RoundTrip trip = upload(project, reverseSlabs(model.text()), Models.SETTINGS);

        assertThat(trip.json().findValuesAsText("status")).contains("FAIL", "PROVISIONAL");
    }

    @Test
    void anApostropheInTheHeaderDoesNotSpoilTheCheck() throws IOException {
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        String step = model.text().replace("FILE_NAME('", "FILE_NAME('O''Neil ");
        Project project = server.projectWithService("Apostrophe", Project.Schema.IFC4, "");

        Revision revision = server.checkIn(project, step.getBytes(StandardCharsets.US_ASCII));
        RunReport run = client.awaitRun(revision, TestServer.PATIENCE);

        assertThat(run.state()).as(run.message()).isEqualTo("COMPLETE");
        JsonNode json = new ObjectMapper()
                .readTree(client.output(revision, Output.RESULTS).orElseThrow());
        assertThat(step).contains("'" + json.at("/model/timestamp").asText() + "',(''),(''),");
        assertThat(json.at("/model/timestamp").asText()).isNotEmpty();
    }

    @Test
    void badSettingsLeaveTheirReasonOnTheRevision() throws ServiceException {
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        Project project = server.projectWithService("Bad settings", Project.Schema.IFC4, "code: en\ncolour: red\n");

        Revision revision = server.checkIn(project, model.bytes());
        RunReport run = client.awaitRun(revision, TestServer.PATIENCE);

        expectedRevisions.put(project, 1);
        assertThat(run.state()).isEqualTo("FAILED");
        assertThat(run.message()).contains("colour").contains("2");
        assertThat(service().getAllExtendedDataOfRevision(revision.roid()))
                .extracting(SExtendedData::getTitle)
                .containsExactly(run.message());
    }

    @Test
    void resultsOfAnOlderRevisionDoNotLandOnANewerOne() throws ServiceException {
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        Project project = client.createProject("Superseded", Project.Schema.IFC4);
        Revision older = server.checkIn(project, model.bytes());
        model.slab("S2", 5);
        server.checkIn(project, model.bytes());
        // The server tells services of revisions in one queue, so this one is past the two above when it is checked.
        upload(server.projectWithService("Queue", Project.Schema.IFC4, ""), model);
        client.attachService(project, Models.SETTINGS);

        RunReport run = runByHand(older);

        expectedRevisions.put(project, 2);
        assertThat(run.state()).isEqualTo("NO_RESULT_REVISION");
        assertThat(run.message()).contains("newer revision");
        assertThat(client.output(older, Output.RESULTS)).isPresent();
    }

    @Test
    void aResultRevisionThatIsCheckedByHandGetsNoFurtherRevision() throws ServiceException {
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        Project project = server.projectWithService("By hand", Project.Schema.IFC4, "");
        upload(project, model);

        RunReport run = runByHand(client.revisions(project).get(1));

        assertThat(run.state()).isEqualTo("NO_RESULT_REVISION");
        assertThat(run.message()).contains("one of its own");
    }

    @Test
    void theResultRevisionKeepsTheGeometryOfItsSlabs(@TempDir Path folder) throws ServiceException, IOException {
        BimServerClient api = client.api();
        client.install(StandInEngine.writeBundle(folder.resolve("engine.jar")));
        for (var engine : api.getPluginInterface().getAllRenderEngines(true)) {
            if (engine.getName().equals(StandInEngine.NAME)) {
                api.getPluginInterface().setDefaultRenderEngine(engine.getOid());
            }
        }
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        Project project = server.projectWithService("Meshes", Project.Schema.IFC4, "");
        api.getSettingsInterface().setGenerateGeometryOnCheckin(true);
        try {
            upload(project, model);
        } finally {
            api.getSettingsInterface().setGenerateGeometryOnCheckin(false);
        }

        List<Revision> revisions = client.revisions(project);
        assertThat(service().getRevision(revisions.get(1).roid()).isHasGeometry())
                .isTrue();
        assertThat(slabMeshes(revisions.get(1))).hasSize(1).isEqualTo(slabMeshes(revisions.get(0)));
    }

    @Test
    void aRealModelComesBackWithThePipelinesVerdicts() throws IOException {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank(), "needs -Dshared.dir");
        byte[] model = Files.readAllBytes(Path.of(shared, "models", "revit-cn-frame.ifc"));

        RoundTrip trip = upload(server.projectWithService("Real", Project.Schema.IFC2X3, ""), model, "");

        assertThat(trip.direct().slabs()).anyMatch(slab -> slab.governing().isPresent());
    }

    private RoundTrip upload(Project project, byte[] model, String settings) throws IOException {
        RoundTrip trip = RoundTrip.of(server, project, model, settings);
        expectedRevisions.put(project, trip.checked().number() + 1);
        trip.assertAgreesWithThePipeline();
        return trip;
    }

    private void upload(Project project, Models model) {
        Revision revision = server.checkIn(project, model.bytes());
        RunReport run = client.awaitRun(revision, TestServer.PATIENCE);
        expectedRevisions.put(project, revision.number() + 1);
        assertThat(run.state()).as(run.message()).isEqualTo("COMPLETE");
    }

    private RunReport runByHand(Revision revision) throws ServiceException {
        long soid = service()
                .getProjectByPoid(revision.project().poid())
                .getServices()
                .get(0);
        service().triggerNewRevision(revision.roid(), soid);
        return client.awaitRun(revision, TestServer.PATIENCE);
    }

    private List<Long> slabMeshes(Revision revision) throws ServiceException, IOException {
        String query = """
                {"type": "IfcSlab", "include": {"type": "IfcProduct", "field": "geometry"}}""";
        long topic =
                service().download(Set.of(revision.roid()), query, client.api().getJsonSerializerOid(), false);
        List<Long> meshes = new ArrayList<>();
        try (InputStream in = client.api().getDownloadData(topic)) {
            for (JsonNode object : new ObjectMapper().readTree(in).path("objects")) {
                if (object.path("_t").asText().equals("GeometryInfo")) {
                    meshes.add(object.path("_i").asLong());
                }
            }
        }
        return meshes;
    }

    private ServiceInterface service() {
        return client.api().getServiceInterface();
    }

    /** Makes whatever lists the property that holds {@code dropped} list the one that holds {@code kept}. */
    private static String mergeProperties(String step, String dropped, String kept) {
        return step.replace("(" + numberOf(step, dropped) + ")", "(" + numberOf(step, kept) + ")");
    }

    private static String numberOf(String step, String value) {
        String line =
                step.lines().filter(text -> text.contains(value)).findFirst().orElseThrow();
        return line.substring(0, line.indexOf('='));
    }

    /** Puts the slabs' lines in the opposite order to their numbers, and to the order in which others refer to them. */
    private static byte[] reverseSlabs(String step) {
        List<String> slabs = new ArrayList<>(
                step.lines().filter(line -> line.contains("=IFCSLAB(")).toList());
        assertThat(slabs).hasSizeGreaterThan(1);
        StringBuilder reversed = new StringBuilder();
        step.lines()
                .forEach(line -> reversed.append(line.contains("=IFCSLAB(") ? slabs.remove(slabs.size() - 1) : line)
                        .append('\n'));
        return reversed.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static Map<String, byte[]> unzip(byte[] zip) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }
}
