package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

class BcfWriterTest {
    private static ModelResult malformed(String timestamp) {
        ElementRef element = new ElementRef(1, "not a <GlobalId>", "IfcSlab", Results.AWKWARD_NAME);
        SlabResult slab = SlabResult.notChecked(
                new SlabResult.Subject(element, "", null, List.of()), Text.verbatim(Results.AWKWARD_NAME));
        ModelResult.Model model = new ModelResult.Model(Results.AWKWARD_NAME, "IFC4", "", "", timestamp);
        return new ModelResult(model, "en", "EN", List.of(), List.of(slab), List.of());
    }

    @Test
    void slabsThatNeedAttentionGetTopicsMostUrgentFirst() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.oneOfEach());
        String heading = "//Title | //Priority";
        assertThat(bcf.folders()).hasSize(3);
        assertThat(bcf.markup(0, heading)).containsExactly("Weak (Level 1) fails: Moment, utilisation 1.50", "High");
        assertThat(bcf.markup(1, heading)).containsExactly("Broken (Level 1) is not checked: No shape", "Normal");
        assertThat(bcf.markup(2, heading))
                .containsExactly("Doubtful (Level 1) is provisional: no check of punching", "Low");
        assertThat(bcf.markup(0, "//Description").get(0)).contains("75", "50 kNm/m", "6.1", "x = 4.00, y = 1.00");
    }

    @Test
    void everyTopicHasItsViewpointAndSnapshotUnderTheUsualNames() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.oneOfEach());
        assertThat(new String(bcf.entries().get("bcf.version"), StandardCharsets.UTF_8))
                .contains("VersionId=\"2.1\"");
        for (int topic = 0; topic < 3; topic++) {
            String folder = bcf.folders().get(topic);
            assertThat(folder)
                    .matches("[0-9a-f-]{36}/")
                    .startsWith(bcf.markup(topic, "//Topic/@Guid").get(0));
            assertThat(bcf.markup(topic, "//Viewpoints/*")).containsExactly("viewpoint.bcfv", "snapshot.png");
            assertThat(bcf.markup(topic, "//Comment/Viewpoint/@Guid"))
                    .hasSize(1)
                    .isEqualTo(bcf.markup(topic, "//Viewpoints/@Guid"))
                    .isEqualTo(bcf.viewpoint(topic, "/VisualizationInfo/@Guid"));
            assertThat(bcf.viewpoint(topic, "//FieldOfView")).containsExactly("60");
            assertThat(bcf.snapshot(topic).getWidth())
                    .isEqualTo(bcf.snapshot(topic).getHeight());
        }
    }

    @Test
    void theSlabIsSelectedAndOnlyItAndItsSupportsAreVisible() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.oneOfEach());
        assertThat(bcf.viewpoint(0, "//Selection//@IfcGuid")).containsExactly(Results.globalId(3));
        assertThat(bcf.viewpoint(0, "//@DefaultVisibility")).containsExactly("false");
        assertThat(bcf.viewpoint(0, "//Exceptions//@IfcGuid"))
                .containsExactly(Results.globalId(3), Results.globalId(901), Results.globalId(902));
    }

    @Test
    void theHeaderNamesTheModelAndDatesAreUtc() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.oneOfEach());
        assertThat(bcf.markup(0, "//File/@IfcProject | //File/*"))
                .containsExactly(Results.PROJECT, "a.ifc", "2025-03-03T22:06:07Z");
        assertThat(bcf.markup(0, "//CreationDate")).containsExactly("2026-02-03T04:05:06Z");
        assertThat(BcfArchive.of(malformed("2020-01-02T03:04:05")).markup(0, "//File/Date"))
                .containsExactly("2020-01-02T03:04:05Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "yesterday", "2020-13-45T00:00:00", "0000-01-01T00:00:00"})
    void aHeaderDateThatIsNoDateIsLeftOut(String timestamp) throws IOException {
        assertThat(BcfArchive.of(malformed(timestamp)).markup(0, "//File/Date")).isEmpty();
    }

    @Test
    void aFailureKeepsItsGuidWhenTheSlabIsRenumberedMovedAndFailsDifferently() throws IOException {
        ElementRef renumbered = new ElementRef(55, Results.globalId(3), "IfcSlab", "Renamed");
        BcfArchive before = BcfArchive.of(Results.oneOfEach());
        BcfArchive after =
                BcfArchive.of(Results.model(Results.checked(Results.bay(renumbered, 9), Results.check("shear", 60))));
        // The MD5 name UUID of "SlabCheck\n<project>\n<slab>\n0\nFAIL", worked out apart from the product.
        assertThat(before.folders().get(0)).isEqualTo("26bba4a4-91dd-3372-99e8-9d1b615ac9de/");
        assertThat(after.folders()).containsExactly(before.folders().get(0));
        assertThat(after.markup(0, "//Viewpoints/@Guid")).isNotEqualTo(before.markup(0, "//Viewpoints/@Guid"));
    }

    @Test
    void slabsThatShareAGlobalIdKeepSeparateTopics() throws IOException {
        List<String> both = BcfArchive.of(Results.model(Results.twin(1, 0, 60), Results.twin(2, 6, 60)))
                .folders();
        BcfArchive firstMended = BcfArchive.of(Results.model(Results.twin(8, 6, 60), Results.twin(9, 0, 10)));
        assertThat(both).hasSize(2).doesNotHaveDuplicates();
        assertThat(firstMended.folders()).containsExactly(both.get(1));
        assertThat(firstMended.markup(0, "//Description").get(0)).contains("same GlobalId", "#8");
    }

    @Test
    void namesStayText() throws IOException {
        BcfArchive bcf = BcfArchive.of(malformed(""));
        assertThat(bcf.markup(0, "//Title").get(0)).contains("Sàn").doesNotContain("<", ">", "&", "\n");
        assertThat(bcf.markup(0, "//Description")).containsExactly("=<b>Sàn</b> & \"A\" 'B' ]]> \\ [31m\n");
    }

    @Test
    void aNarrowFailureIsNotShownAsOne() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.model(Results.withDemand(1, "S", 50.001)));
        assertThat(bcf.markup(0, "//Title").get(0)).endsWith("1.01");
    }

    @Test
    void theBytesDoNotDependOnLocaleOrTimeZone() throws IOException {
        byte[] expected = BcfArchive.bytes(Results.oneOfEach());
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Ho_Chi_Minh"));
            assertThat(BcfArchive.bytes(Results.oneOfEach())).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aLargeSlabGetsACloseUpOfItsSpotAndTheRemedy() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.model(large()));
        assertThat(bcf.markup(0, "//Viewpoints/*"))
                .containsExactly("viewpoint.bcfv", "snapshot.png", "spot.bcfv", "spot.png");
        assertThat(bcf.entries())
                .containsKeys(bcf.folders().get(0) + "spot.bcfv", bcf.folders().get(0) + "spot.png");
        assertThat(bcf.viewpoint(0, "//StartPoint/*")).containsExactly("4.000", "1.000", "3.000");
        assertThat(bcf.markup(0, "//Description").get(0)).contains("Remedy: Add bars.");
    }

    private static SlabResult large() {
        SlabGeometry body = new SlabGeometry(Plan.rectangle(0, 0, 60, 30), 360, 2.8, 3, 200);
        return Results.checked(
                new SlabResult.Subject(Results.element(9, "Large"), "", body, List.of()),
                Results.check("punching", 70).withRemedy(Text.verbatim("Add bars.")));
    }

    @Test
    void aSharedCauseSelectsAllItsSlabsUpToTheLimitOfAList() throws IOException {
        BcfArchive bcf = BcfArchive.of(Results.model(IntStream.range(1000, 2200)
                .mapToObj(id -> Results.unreadable(id, "S"))
                .toArray(SlabResult[]::new)));
        assertThat(bcf.folders()).hasSize(1);
        assertThat(bcf.markup(0, "//Title")).containsExactly("1200 slabs (Level 1) are not checked: No shape");
        assertThat(bcf.viewpoint(0, "//Selection/*")).hasSize(999);
    }

    @ParameterizedTest
    @EnumSource
    void oddAndClosedTopicsPassTheSchemas(BcfVersion version) throws IOException {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank(), "shared.dir is not set");
        Map<String, String> schemas =
                Map.of("version", "version.xsd", "bcf", "markup.xsd", "bcfv", "visinfo.xsd", "xml", "extensions.xsd");
        Previous earlier =
                Outputs.readPrevious(Results.outputs(Results.oneOfEach()).render(Output.RESULTS), "earlier");
        Outputs.Options options =
                new Outputs.Options(Language.VI, version, BcfArchive.CREATED, List.of(), Optional.of(earlier));
        ModelResult mended = Results.model(Results.withDemand(3, "Weak", 10), large());
        for (ModelResult result : List.of(Results.oneOfEach(), mended, malformed("soon"), Results.model())) {
            BcfArchive.of(new Outputs(result, options)).entries().forEach((name, content) -> {
                if (!name.endsWith("/") && !name.endsWith(".png")) {
                    Path xsd = Path.of(
                            shared, "formats/bcf-xsd", version.number(), schemas.get(name.replaceAll(".*\\.", "")));
                    assertThatCode(() -> SchemaFactory.newDefaultInstance()
                                    .newSchema(xsd.toFile())
                                    .newValidator()
                                    .validate(new StreamSource(new ByteArrayInputStream(content))))
                            .as(name)
                            .doesNotThrowAnyException();
                }
            });
        }
    }
}
