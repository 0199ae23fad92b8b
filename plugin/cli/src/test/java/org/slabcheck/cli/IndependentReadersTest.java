package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabcheck.testmodels.Office;
import org.slabcheck.testmodels.Schema;

/** Reads the outputs with libraries that share no code with SlabCheck. {@code readers.dir} names their folder. */
@EnabledIfSystemProperty(named = "readers.dir", matches = ".*\\S.*")
class IndependentReadersTest {
    @TempDir
    Path folder;

    private JsonNode read(String script, String file) throws IOException, InterruptedException {
        Path reader = Run.ROOT.resolve(System.getProperty("readers.dir")).resolve(script);
        Run run = Run.process(
                new ProcessBuilder(
                        "node", reader.toString(), folder.resolve(file).toString()),
                folder);
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    private Map<String, JsonNode> results(String name) throws IOException {
        Map<String, JsonNode> byGlobalId = new HashMap<>();
        Run.json(folder.resolve(name + ".results.json"))
                .get("slabs")
                .forEach(slab -> byGlobalId.put(slab.get("globalId").asText(), slab));
        return byGlobalId;
    }

    @ParameterizedTest
    @EnumSource
    void webIfcReadsOneResultSetOnEachSlabAlsoAfterARecheck(Schema schema) throws Exception {
        Path model = Office.model().schema(schema).write(folder.resolve("office.ifc"));
        Run.slabcheck("check", model, "--settings", Run.OFFICE_SETTINGS, "--out", folder);
        assertThat(statusesInWebIfc("office", schema)).hasSize(9).containsEntry("S1.4 Balcony", "FAIL");

        // With no bars given they are designed, so the balcony's result must change.
        Run.slabcheck("check", folder.resolve("office.checked.ifc"), "--out", folder);
        assertThat(statusesInWebIfc("office.checked", schema))
                .containsEntry("S1.4 Balcony", "PROVISIONAL")
                .containsKey("S2.2 Sàn phòng họp");
    }

    /** By slab name, after comparing each set with the JSON results. */
    private Map<String, String> statusesInWebIfc(String name, Schema schema) throws Exception {
        Map<String, JsonNode> results = results(name);
        JsonNode ifc = read("read-ifc.js", name + ".checked.ifc");
        assertThat(schema.name()).startsWith(ifc.get("schema").asText());
        Map<String, String> statuses = new HashMap<>();
        for (JsonNode slab : ifc.get("slabs")) {
            List<JsonNode> sets = slab.get("sets")
                    .valueStream()
                    .filter(set -> set.get("name").asText().equals("SlabCheck_Result"))
                    .toList();
            assertThat(sets).hasSize(1);
            JsonNode found = sets.get(0).get("properties");
            JsonNode expected = results.get(slab.get("globalId").asText());
            assertThat(found.get("Status")).isEqualTo(expected.get("status"));
            assertThat(found.get("Reason")).isEqualTo(expected.get("reason"));
            assertThat(found.get("Utilisation").asText())
                    .isEqualTo(expected.get("utilisation").asText("n/a"));
            assertThat(found.get("GoverningCheck").asText())
                    .isEqualTo(expected.get("governingCheck").asText("n/a"));
            assertThat(slab.get("meshes").asInt()).isPositive();
            statuses.put(slab.get("name").asText(), found.get("Status").asText());
        }
        return statuses;
    }

    @Test
    void bcfJsReadsTheTopicsSelectionAndCamera() throws Exception {
        Run.slabcheck("check", Run.OFFICE, "--settings", Run.OFFICE_SETTINGS, "--out", folder);
        Map<String, JsonNode> results = results("office");
        JsonNode topics = read("read-bcf.js", "office.bcf");
        assertThat(topics.size())
                .isEqualTo(results.values().stream()
                        .filter(slab -> slab.get("status").asText().matches("FAIL|NOT_CHECKED|PROVISIONAL"))
                        .count());
        for (JsonNode topic : topics) {
            JsonNode slab = results.get(topic.at("/viewpoints/0/selection/0").asText());
            assertThat(topic.get("title").asText()).startsWith(slab.get("name").asText());
            assertThat(topic.at("/viewpoints/0/visible").valueStream().map(JsonNode::asText))
                    .containsAll(slab.findValuesAsText("globalId"));
        }

        JsonNode balcony = topics.get(0);
        assertThat(balcony.get("title").asText()).startsWith("S1.4 Balcony (Level 1) fails");
        assertThat(balcony.get("priority").asText()).isEqualTo("High");
        // The model is in millimetres. The camera must aim at the balcony's centre, in metres.
        JsonNode camera = balcony.at("/viewpoints/0/camera");
        double reach = (3.41 - camera.at("/camera_view_point/z").asDouble())
                / camera.at("/camera_direction/z").asDouble();
        assertThat(reach).isBetween(3.0, 15.0);
        Map.of("x", 9.0, "y", -1.2)
                .forEach((axis, centre) -> assertThat(camera.at("/camera_view_point/" + axis)
                                        .asDouble()
                                + reach * camera.at("/camera_direction/" + axis).asDouble())
                        .isCloseTo(centre, within(0.001)));
    }
}
