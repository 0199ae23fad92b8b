package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.testmodels.Office;
import org.slabcheck.testmodels.Schema;

/** Reads the outputs with libraries that share no code with SlabCheck. {@code readers.dir} names their folder. */
@EnabledIfSystemProperty(named = "readers.dir", matches = ".*\\S.*")
class IndependentReadersTest {
    @TempDir
    Path folder;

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
        JsonNode ifc = Run.reader(folder, "read-ifc.js", folder.resolve(name + ".checked.ifc"));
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

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void bcfJsReadsEveryFindingAndCsvParseEverySlab(String version) throws Exception {
        Path model = Models.oneSpan(Models.AWKWARD_NAME).write(folder.resolve("m.ifc"));
        Path settings = Files.writeString(folder.resolve("s.yaml"), Models.settings("d8@250"));
        Run.slabcheck("check", model, "--settings", settings, "--out", folder, "--bcf", version, "--csv");
        JsonNode slab = Run.json(folder.resolve("m.results.json")).at("/slabs/0");

        JsonNode topics = Run.reader(folder, "read-bcf.js", folder.resolve("m.bcf"), version);
        assertThat(topics).hasSize(1);
        assertThat(topics.at("/0/title").asText()).contains("Sàn (Tầng 1) fails");
        assertThat(topics.at("/0/priority").asText() + topics.at("/0/status").asText())
                .isEqualTo("HighOpen");
        assertThat(topics.at("/0/viewpoints/0/selection/0")).isEqualTo(slab.get("globalId"));
        assertThat(topics.at("/0/viewpoints/0/visible").valueStream().map(JsonNode::asText))
                .containsAll(slab.findValuesAsText("globalId"));
        // The model is in millimetres, and its slab is 3 m up.
        assertThat(topics.at("/0/viewpoints/0/camera/camera_view_point/z").asDouble())
                .isBetween(5.0, 20.0);

        JsonNode rows = Run.reader(folder, "read-csv.js", folder.resolve("m.results.csv"));
        assertThat(rows).hasSize(1);
        assertThat(rows.at("/0/name").asText()).isEqualTo("'" + Models.AWKWARD_NAME);
        assertThat(rows.at("/0/reason")).isEqualTo(slab.get("reason"));
        assertThat(rows.at("/0/utilisation").asDouble())
                .isEqualTo(slab.get("utilisation").asDouble());
    }
}
