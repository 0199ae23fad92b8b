package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.NotificationRegistryInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.testmodels.Schema;

/** The bundle in a real BIMserver, driven by BIMserver's own API. */
@ExtendWith(TestServer.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServiceIT {
    private static final String TWIN = "0twin00000000000000000";

    private final Api api;
    private final Map<SProject, Integer> expectedRevisions = new HashMap<>();

    ServiceIT(TestServer server) {
        this.api = server.api();
    }

    /** A result revision that started the service again would have shown itself by now. */
    @AfterAll
    void noProjectHasGainedARevision() throws ServiceException {
        for (Map.Entry<SProject, Integer> expected : expectedRevisions.entrySet()) {
            assertThat(api.revisions(expected.getKey()))
                    .as(expected.getKey().getName())
                    .hasSize(expected.getValue());
        }
    }

    /** The calls of the page, one by one. The configuration holds the one option that the first version had. */
    @Test
    void aServiceAttachedByHandRunsAndKeepsItsSettingsWhenAnotherProjectChangesIts() throws Exception {
        PluginInterface plugins = api.client.getPluginInterface();
        long configuration = plugins.getAllInternalServices(true).stream()
                .filter(each -> each.getName().equals("SlabCheck"))
                .findFirst()
                .orElseThrow()
                .getOid();
        SStringType text = new SStringType();
        text.setValue(Models.SETTINGS);
        SParameter option = new SParameter();
        option.setIdentifier("settings");
        option.setValue(text);
        SObjectType options = new SObjectType();
        options.getParameters().add(option);
        plugins.setPluginSettings(configuration, options);
        List<SProject> projects = List.of(api.create("Manual 1", Schema.IFC4), api.create("Manual 2", Schema.IFC4));
        for (SProject project : projects) {
            SService service = new SService();
            service.setName("SlabCheck");
            service.setServiceIdentifier(Long.toString(configuration));
            service.setNotificationProtocol(SAccessMethod.INTERNAL);
            service.setTrigger(STrigger.NEW_REVISION);
            service.setReadRevision(true);
            service.setWriteRevisionId(project.getOid());
            service().addLocalServiceToProject(project.getOid(), service, configuration);
        }
        Models model = new Models(Schema.IFC4);
        model.slab("S1", 4);
        String heavier = Models.SETTINGS + "    imposedKnM2: 25\n";

        api.attach(projects.get(1), heavier);

        SRevision checked =
                upload(projects.get(0), model.bytes(), Models.SETTINGS).checked();
        upload(projects.get(1), model.bytes(), heavier);
        assertThat(api.schemas(checked))
                .containsExactlyInAnyOrder(
                        Api.RESULTS, "BCF_ZIP_2_1", "SLABCHECK_REPORT_HTML_1", "SLABCHECK_SETS_JSON_1", Api.RUN);
        NotificationRegistryInterface registry = api.client.getRegistry();
        long topic = registry.getProgressTopicsOnRevision(checked.getProjectId(), checked.getOid())
                .get(0);
        assertThat(registry.getProgress(topic).getProgress()).isEqualTo(100);
    }

    @Test
    void theOfficeComesBackWithResultsIssuesAndOneFurtherRevision() throws Exception {
        String settings = Files.readString(TestServer.ROOT.resolve("test-models/office.yaml"));
        byte[] model = Files.readAllBytes(TestServer.ROOT.resolve("test-models/office.ifc"));
        SProject project = api.projectWithService("Office", Schema.IFC4, settings);

        RoundTrip trip = upload(project, model, settings);

        assertThat(trip.direct().count(Status.FAIL)).isPositive();
        Map<String, byte[]> bcf = unzip(api.file(trip.checked(), "BCF_ZIP_2_1").orElseThrow());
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
        assertThat(api.file(api.revisions(project).get(1), Api.RUN)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void aModelWithNoPropertySetsKeepsItsVietnameseAndGetsWholeSets(Schema schema) throws Exception {
        Models model = new Models(schema);
        model.slab("ĐSÀN", 4);
        model.slab("Sàn tầng 2 【S】 'ậ' \\", 7);
        model.slab("S3", 3);
        String settings = Models.SETTINGS + "  - match: {name: ĐSÀN}\n    imposedKnM2: 5.0\n";
        SProject project = api.projectWithService("Nhà " + schema, schema, settings);

        RoundTrip trip = upload(project, model.bytes(), settings);

        assertThat(trip.uploaded().all("IfcPropertySet")).isEmpty();
        assertThat(trip.json().findValuesAsText("storey")).containsOnly("Tầng 2");
        assertThat(trip.written().all("IfcRoot").stream().map(entity -> entity.text("GlobalId")))
                .doesNotHaveDuplicates();
        if (schema == Schema.IFC2X3) {
            assertThat(trip.written().all("IfcRoot")).allMatch(entity -> entity.has("OwnerHistory"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void anUploadThatHoldsResultsEndsWithOneNewSetPerSlab(Schema schema) throws Exception {
        Models model = new Models(schema);
        model.slab("Short", 3);
        model.slab("Long", 4);
        SProject project = api.projectWithService("Again " + schema, schema, Models.SETTINGS);
        RoundTrip first = upload(project, model.bytes(), Models.SETTINGS);

        String heavier = Models.SETTINGS + "    imposedKnM2: 25\n";
        api.attach(project, heavier);
        RoundTrip second = upload(project, first.writtenBytes(), heavier);

        assertThat(first.direct().count(Status.FAIL)).isZero();
        assertThat(second.direct().count(Status.FAIL)).isEqualTo(2);
        assertThat(second.written().all("IfcPropertySet")).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void staleResultsGoAndOtherSetsStayEvenIfTheyShareAProperty(Schema schema) throws Exception {
        Models model = new Models(schema);
        model.slab("Stale", 7)
                .property(RoundTrip.SET, "Status", "PASS")
                .property(RoundTrip.SET, "Remark", "old")
                .property("Review", "Status", "merged");
        model.slab("Fresh", 3);
        model.storey().column("No slab", 50, 50, 0.3, 0.3, 0, 3).property(RoundTrip.SET, "Status", "FAIL");
        String merged = mergeProperties(model.text(), "IFCLABEL('merged')", "IFCLABEL('PASS')");
        SProject project = api.projectWithService("Stale " + schema, schema, Models.SETTINGS);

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
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void slabsThatShareAGlobalIdGetTheirOwnResults(Schema schema) throws Exception {
        Models model = new Models(schema);
        for (double span : new double[] {5, 3, 7, 4, 6}) {
            model.slab("Span " + span, span).globalId(TWIN);
        }
        SProject project = api.projectWithService("Twins " + schema, schema, Models.SETTINGS);

        RoundTrip trip = upload(project, reverseSlabs(model.text()), Models.SETTINGS);

        assertThat(trip.direct().count(Status.FAIL)).isBetween(1L, 4L);
    }

    @Test
    void anApostropheInTheHeaderDoesNotSpoilTheCheck() throws Exception {
        Models model = new Models(Schema.IFC4);
        model.slab("S1", 4);
        String step = model.text().replace("FILE_NAME('", "FILE_NAME('O''Neil ");
        SProject project = api.projectWithService("Apostrophe", Schema.IFC4, "");

        SRevision revision = api.checkIn(project, step.getBytes(StandardCharsets.US_ASCII));
        JsonNode run = api.awaitRun(revision);

        assertThat(run.path("state").asText()).as(run.path("message").asText()).isEqualTo("COMPLETE");
        JsonNode json =
                new ObjectMapper().readTree(api.file(revision, Api.RESULTS).orElseThrow());
        assertThat(step).contains("'" + json.at("/model/timestamp").asText() + "',(''),(''),");
        assertThat(json.at("/model/timestamp").asText()).isNotEmpty();
    }

    @Test
    void badSettingsLeaveTheirReasonOnTheRevision() throws Exception {
        Models model = new Models(Schema.IFC4);
        model.slab("S1", 4);
        SProject project = api.projectWithService("Bad settings", Schema.IFC4, "code: en\ncolour: red\n");

        SRevision revision = api.checkIn(project, model.bytes());
        JsonNode run = api.awaitRun(revision);

        expectedRevisions.put(project, 1);
        assertThat(run.path("state").asText()).isEqualTo("FAILED");
        assertThat(run.path("message").asText()).contains("colour").contains("2");
        assertThat(service().getAllExtendedDataOfRevision(revision.getOid()))
                .extracting(SExtendedData::getTitle)
                .containsExactly(run.path("message").asText());
    }

    @Test
    void resultsOfAnOlderRevisionDoNotLandOnANewerOne() throws Exception {
        Models model = new Models(Schema.IFC4);
        model.slab("S1", 4);
        SProject project = api.create("Superseded", Schema.IFC4);
        SRevision older = api.checkIn(project, model.bytes());
        model.slab("S2", 5);
        api.checkIn(project, model.bytes());
        // The server tells services of revisions in one queue, so this one is past the two above when it is checked.
        upload(api.projectWithService("Queue", Schema.IFC4, ""), model);
        api.attach(project, Models.SETTINGS);

        JsonNode run = runByHand(older);

        expectedRevisions.put(project, 2);
        assertThat(run.path("state").asText()).isEqualTo("NO_RESULT_REVISION");
        assertThat(run.path("message").asText()).contains("newer revision");
        assertThat(api.file(older, Api.RESULTS)).isPresent();
    }

    @Test
    void aResultRevisionThatIsCheckedByHandGetsNoFurtherRevision() throws Exception {
        Models model = new Models(Schema.IFC4);
        model.slab("S1", 4);
        SProject project = api.projectWithService("By hand", Schema.IFC4, "");
        upload(project, model);

        JsonNode run = runByHand(api.revisions(project).get(1));

        assertThat(run.path("state").asText()).isEqualTo("NO_RESULT_REVISION");
        assertThat(run.path("message").asText()).contains("one of its own");
    }

    private RoundTrip upload(SProject project, byte[] model, String settings) throws Exception {
        RoundTrip trip = RoundTrip.of(api, project, model, settings);
        expectedRevisions.put(project, trip.checked().getId() + 1);
        trip.assertAgreesWithThePipeline();
        return trip;
    }

    private void upload(SProject project, Models model) throws Exception {
        SRevision revision = api.checkIn(project, model.bytes());
        JsonNode run = api.awaitRun(revision);
        expectedRevisions.put(project, revision.getId() + 1);
        assertThat(run.path("state").asText()).as(run.path("message").asText()).isEqualTo("COMPLETE");
    }

    private JsonNode runByHand(SRevision revision) throws Exception {
        long soid = service()
                .getProjectByPoid(revision.getProjectId())
                .getServices()
                .get(0);
        service().triggerNewRevision(revision.getOid(), soid);
        return api.awaitRun(revision);
    }

    private ServiceInterface service() {
        return api.service();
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
