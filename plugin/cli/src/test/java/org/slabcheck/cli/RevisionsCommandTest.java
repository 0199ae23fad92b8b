package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.testmodels.Schema;

/** Revisions, several models and waivers, through the whole command. */
class RevisionsCommandTest {
    private static final Path RELEASED = Run.ROOT.resolve("plugin/cli/src/test/resources/release-0.1.0");

    @TempDir
    Path folder;

    private Run check(Path model, String settings, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), settings);
        return Run.slabcheck(
                Stream.concat(Stream.of("check", model, "--settings", file, "--out", folder), Arrays.stream(more))
                        .toArray());
    }

    private List<String> topicStatus(String topic) throws IOException {
        return Bcf.read(folder.resolve("m.bcf")).markup(topic, "//@TopicStatus");
    }

    @ParameterizedTest
    @CsvSource({"m.results.json, 2.1", "m.bcf, 3.0"})
    void oneTopicIsFollowedThroughFailFixAndFailAgain(String previous, String version) throws IOException {
        Path model = Models.oneSpan().write(folder.resolve("m.ifc"));
        assertThat(check(model, Models.settings("d8@250"), "--bcf", version).exit())
                .isOne();
        String topic = Bcf.read(folder.resolve("m.bcf")).topics().get(0);
        assertThat(topicStatus(topic)).containsExactly("Open");

        // Each revision is a new export, with other entity numbers.
        Models.oneSpan().schema(Schema.IFC2X3).write(model);
        Run fixed = check(model, Models.settings("d12@125"), "--bcf", version, "--previous", folder.resolve(previous));
        assertThat(fixed.exit()).isZero();
        assertThat(fixed.out()).contains("Fixed 1");
        assertThat(topicStatus(topic)).containsExactly("Closed");
        assertThat(folder.resolve("m.report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Fixed: 1", "Closed since the previous results");

        Models.oneSpan().write(model);
        Run again = check(model, Models.settings("d8@250"), "--bcf", version, "--previous", folder.resolve(previous));
        assertThat(again.exit()).isOne();
        assertThat(topicStatus(topic)).containsExactly("Open");
        assertThat(Bcf.read(folder.resolve("m.bcf")).markup(topic, "//Comment/Comment"))
                .anyMatch(comment -> comment.contains("has come back"));
        JsonNode finding = Run.json(folder.resolve("m.results.json")).at("/findings/0");
        assertThat(finding.get("topic").asText() + finding.get("change").asText())
                .isEqualTo(topic + "NEW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"office-results.json", "office.bcfzip"})
    void everyTopicOfVersion010IsKeptOrClosed(String stored) throws IOException {
        Bcf released = Bcf.read(RELEASED.resolve("office.bcfzip"));
        Run.slabcheck(
                "check",
                Run.OFFICE,
                "--settings",
                Run.OFFICE_SETTINGS,
                "--out",
                folder,
                "--previous",
                RELEASED.resolve(stored));
        Bcf now = Bcf.read(folder.resolve("office.bcf"));
        assertThat(released.topics()).hasSize(8);
        assertThat(now.topics()).containsAll(released.topics());
        Map<String, String> statuses = new HashMap<>();
        Run.json(folder.resolve("office.results.json"))
                .get("slabs")
                .forEach(slab -> statuses.put(
                        slab.get("globalId").asText(), slab.get("status").asText()));
        for (String topic : released.topics()) {
            List<String> selected = released.viewpoint(topic, "//Selection//@IfcGuid");
            assertThat(now.viewpoint(topic, "//Selection//@IfcGuid")).isEqualTo(selected);
            assertThat(now.markup(topic, "//@TopicStatus"))
                    .containsExactly(statuses.get(selected.get(0)).equals("PASS") ? "Closed" : "Open");
        }
    }

    @Test
    void theWaiverThatTheSheetOffersOpensTheGateUntilTheLoadRises() throws IOException {
        Path model = Models.oneSpan().write(folder.resolve("m.ifc"));
        String settings = Models.settings("d8@250");
        check(model, settings);
        Matcher offer =
                Pattern.compile("(?s)<pre>(.*?)</pre>").matcher(Files.readString(folder.resolve("m.report.html")));
        assertThat(offer.find()).isTrue();
        String waiver = offer.group(1).replace("&#32;", " ");
        assertThat(check(model, settings + waiver).refusal()).contains("reason");

        String given = waiver.replace("\"\"", "Đã thử tải");
        Run waived = check(model, "lang: vi\n" + settings + given);
        assertThat(waived.exit()).isZero();
        assertThat(waived.out()).contains("Không đạt (đã chấp thuận)", "Đã thử tải");
        assertThat(Run.json(folder.resolve("m.results.json"))
                        .at("/slabs/0/status")
                        .asText())
                .isEqualTo("FAIL");

        Run worse = check(model, settings.replace("imposedKnM2: 3", "imposedKnM2: 3.5") + given);
        assertThat(worse.exit()).isOne();
        assertThat(worse.out()).contains("The waiver has lapsed");
        assertThat(folder.resolve("m.report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("The waiver has lapsed", "Đã thử tải");
    }

    @Test
    void severalModelsGetTheirOwnOutputsAndOneBadOneDoesNotStopTheRest() throws IOException {
        Path a = Models.oneSpan().write(folder.resolve("a.ifc"));
        Path b = Models.withFloatingSlab().write(folder.resolve("b.ifc"));
        Path bad = Files.writeString(folder.resolve("bad.ifc"), "no model");
        Path out = folder.resolve("out");
        Run first = Run.slabcheck(
                "check",
                "--csv",
                b,
                a,
                "--out",
                out,
                "--junit",
                out.resolve("all.xml"),
                "--fail-on",
                "not-checked",
                "--previous",
                out);
        assertThat(first.exit()).isOne();
        assertThat(out.toFile().list())
                .hasSize(11)
                .contains("a.report.html", "b.bcf", "a.results.csv", "b.results.csv");
        assertThat(b).hasContent(Models.withFloatingSlab().text());
        assertThat(Bcf.select(Files.readAllBytes(out.resolve("all.xml")), "//testsuite/@name | /*/@failures"))
                .containsExactly("1", "b.ifc", "a.ifc");

        Run second = Run.slabcheck("check", bad, a, "--out", out, "--previous", out);
        assertThat(second.exit()).isEqualTo(2);
        assertThat(second.err()).contains("bad.ifc");
        assertThat(second.out()).contains("Unchanged 1");
    }

    @Test
    void whatCannotServeSeveralModelsIsRefusedBeforeAnyIsChecked() throws IOException {
        Path a = Models.oneSpan().write(folder.resolve("a.ifc"));
        Path out = folder.resolve("out");
        assertThat(Run.slabcheck("check", a, folder.resolve("x/A.ifczip"), "--out", out)
                        .refusal())
                .contains("same names");
        assertThat(Run.slabcheck("check", a, "b.ifc", "--out", out, "--bcf-file", "x.bcf")
                        .refusal())
                .contains("--bcf-file");
        assertThat(Run.slabcheck("check", a, "b.ifc", "--out", out, "--previous", a)
                        .refusal())
                .contains("folder");
        assertThat(Run.slabcheck("check", a, "--out", out, "--previous", folder.resolve("none.json"))
                        .refusal())
                .contains("none.json", "does not exist");
        assertThat(Run.slabcheck("check", a, "--out", out, "--previous", a).refusal())
                .contains("a.ifc", "results JSON");
        assertThat(out).doesNotExist();
    }
}
