package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Office;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Uses the outputs in headless Chromium. {@code readers.dir} names the folder of the scripts. */
@EnabledIfSystemProperty(named = "readers.dir", matches = ".*\\S.*")
class BrowserTest {
    private static final int PAVERS = 40;

    @TempDir
    Path folder;

    private JsonNode balcony() throws IOException {
        return Run.json(folder.resolve("office.results.json"))
                .get("slabs")
                .valueStream()
                .filter(slab -> slab.get("name").asText().equals("S1.4 Balcony"))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void aReaderFindsTheFailingSlabOnThePlanAndReadsItsSheet() throws Exception {
        IfcBuilder model = Office.model();
        // The pavers' sheets quote their material, which is so long that the last sheets are packed.
        String material = "Granite" + " grey".repeat(8000);
        Storey yard = model.storey("Yard", -1);
        for (int i = 0; i <= PAVERS; i++) {
            yard.slab(
                            i == PAVERS ? Models.AWKWARD_NAME : "Paver " + i,
                            Outline.rectangle(40 + 3 * i, 0, 42 + 3 * i, 2),
                            0.2)
                    .material(material)
                    .top(i == PAVERS ? 20 : -1);
        }
        Run.slabcheck(
                "check", model.write(folder.resolve("office.ifc")), "--settings", Run.OFFICE_SETTINGS, "--out", folder);
        Path report = folder.resolve("office.report.html");
        assertThat(Files.readString(report).contains("<template data-sheets="))
                .as("packed sheets")
                .isTrue();
        JsonNode seen = Run.reader(folder, "read-report.js", report, "san phong hop");

        assertThat(seen.get("errors")).isEmpty();
        assertThat(seen.get("fetched").asInt()).isZero();
        assertThat(seen.get("verdict").asText()).isEqualTo("1 slab of 8 fails");
        assertThat(seen.get("sheetsAtFirst").asInt()).isZero();

        JsonNode balcony = balcony();
        JsonNode worst = balcony.get("checks")
                .valueStream()
                .filter(check -> check.get("id").equals(balcony.get("governingCheck")))
                .findFirst()
                .orElseThrow();
        JsonNode sheet = seen.get("failingSheet");
        List<String> row = texts(sheet.get("firstCheck"));
        assertThat(sheet.get("name").asText()).isEqualTo("S1.4 Balcony ✕ Fail");
        assertThat(row.get(0)).endsWith(worst.get("title").asText());
        assertThat(row.get(1)).isEqualTo(worst.get("clause").asText());
        assertThat(Double.parseDouble(row.get(2))).isCloseTo(worst.get("demand").asDouble(), withinPercentage(0.1));
        assertThat(Double.parseDouble(row.get(3)))
                .isCloseTo(worst.get("resistance").asDouble(), withinPercentage(0.1));
        assertThat(sheet.get("text").asText())
                .contains("d10@200", "office.yaml, line", worst.get("remedy").asText());
        assertThat(worst.get("working"))
                .isNotEmpty()
                .allMatch(step -> sheet.get("text")
                        .asText()
                        .contains(Numbers.brief(step.get("value").asDouble()).replaceFirst("(?<=.).$", "")));
        assertThat(sheet.get("sectionParts").asInt()).isGreaterThan(2);
        assertThat(seen.at("/lastSheet/name").asText()).startsWith(Models.AWKWARD_NAME);

        assertThat(texts(seen.at("/table/found"))).containsExactly("S2.2 Sàn phòng họp");
        assertThat(texts(seen.at("/table/failing"))).containsExactly("S1.4 Balcony");
        assertThat(texts(seen.at("/table/byName")))
                .containsSubsequence("Ground slab", "Paver 2", "Paver 10", "S1.1 West bay", "S1.4 Balcony");
        assertThat(seen.at("/map/colours").asInt()).isGreaterThan(5);
        assertThat(seen.at("/map/scale").asText()).contains("deflection", "mm", "greatest");

        assertThat(seen.at("/printed/pagePoints/0").asDouble()).isCloseTo(595.3, within(1.0));
        assertThat(seen.at("/printed/pagePoints/1").asDouble()).isCloseTo(841.9, within(1.0));
        assertThat(seen.at("/printed/sheets").asInt()).isOne();
        assertThat(seen.at("/printed/overflow").asInt()).isNotPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void inXeokitTheViewpointShowsAndSelectsTheFailingSlab(String version) throws Exception {
        Path model = Office.model().siteRotation(33).siteOffset(120, -80, 15).write(folder.resolve("office.ifc"));
        Run.slabcheck("check", model, "--settings", Run.OFFICE_SETTINGS, "--out", folder, "--bcf", version);
        JsonNode seen = Run.reader(
                folder, "view-bcf.js", folder.resolve("office.checked.ifc"), folder.resolve("office.bcf"), version);

        String globalId = balcony().get("globalId").asText();
        JsonNode view = seen.get("view");
        assertThat(seen.get("errors")).isEmpty();
        assertThat(view.get("objects").asInt()).isGreaterThan(50);
        assertThat(texts(view.get("selected"))).containsExactly(globalId);
        assertThat(texts(view.get("names"))).containsExactly("S1.4 Balcony");
        assertThat(texts(view.get("visible")))
                .containsExactlyInAnyOrderElementsOf(new HashSet<>(balcony().findValuesAsText("globalId")));
        assertThat(view.get("inView").asBoolean()).isTrue();
        assertThat(texts(view.get("picked"))).contains(globalId);
    }
}
