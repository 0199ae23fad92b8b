package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.text.InputException;

class SchemasTest {
    @TempDir
    Path folder;

    private Path write(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".json"), content);
    }

    private Path asJson(String yaml) throws IOException {
        return write(new YAMLMapper().readTree(yaml).toString());
    }

    /** The errors that Ajv finds in each file. */
    private List<String> errors(Path schema, List<Path> files) throws Exception {
        JsonNode errors = Run.reader(
                folder,
                "validate.js",
                Stream.concat(Stream.of(schema), files.stream()).toArray());
        return errors.valueStream()
                .map(each -> each.isEmpty() ? "" : each.toString())
                .toList();
    }

    @Test
    void theSettingsSchemaInTheDocsIsTheOneThatTheCommandPrints() {
        assertThat(Run.ROOT.resolve("docs/settings.schema.json"))
                .content(StandardCharsets.UTF_8)
                .withFailMessage("Run: ./slabcheck schema settings > docs/settings.schema.json")
                .isEqualTo(Run.slabcheck("schema", "settings").out());
        assertThat(Run.slabcheck("schema", "model").refusal()).contains("results, settings");
    }

    @Test
    @EnabledIfSystemProperty(named = "readers.dir", matches = ".*\\S.*")
    void theSettingsSchemaTakesEveryTestModelsSettingsAndRefusesWhatTheReaderRefuses() throws Exception {
        Path schema = write(Run.slabcheck("schema", "settings").out());
        List<Path> good = new ArrayList<>(List.of(asJson(
                "{code: TCVN, lang: vi, combination: 6.10, waivers: [{match: {name: S}, check: [a, b], reason: r}]}")));
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("test-models"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                good.add(asJson(Files.readString(file)));
            }
        }
        assertThat(errors(schema, good)).hasSizeGreaterThan(1).containsOnly("");

        List<Path> bad = new ArrayList<>();
        for (String settings : List.of(
                "code: aci",
                "default: {}",
                "defaults: {cover: 25}",
                "defaults: {coverMm: 900}",
                "defaults: {coverMm: thick}",
                "slabs: [{top: d10@200}]",
                "slabs: [{match: {nam: S}}]",
                "slabs: [{match: {name: S}, tops: d10@200}]",
                "waivers: [{match: {name: S}, check: a}]")) {
            bad.add(asJson(settings));
            assertThatThrownBy(() -> SettingsReader.read(bad.get(bad.size() - 1)))
                    .isInstanceOf(InputException.class);
        }
        assertThat(errors(schema, bad)).doesNotContain("");
    }

    @Test
    @EnabledIfSystemProperty(named = "readers.dir", matches = ".*\\S.*")
    void theResultsSchemaNamesEveryFieldAndTakesTheFilesOfVersion010() throws Exception {
        Path released = Run.ROOT.resolve("plugin/cli/src/test/resources/release-0.1.0/office-results.json");
        Path waiving = write("waivers: [{match: {name: '*'}, check: NOT_CHECKED, reason: Propped}]");
        Run.slabcheck("check", Run.OFFICE, "--settings", Run.OFFICE_SETTINGS, "--out", folder, "--previous", released);
        Run.slabcheck(
                "check",
                Models.withFloatingSlab().write(folder.resolve("m.ifc")),
                "--settings",
                Files.move(waiving, folder.resolve("s.yaml")),
                "--out",
                folder);
        Path office = folder.resolve("office.results.json");
        Path wrong = write(Files.readString(office).replace("\"status\": \"FAIL\"", "\"status\": \"BAD\""));

        // The schema allows fields that later versions may add. Closed, it shows any that it lacks today.
        JsonNode schema =
                new ObjectMapper().readTree(Run.slabcheck("schema", "results").out());
        close(schema);
        List<String> errors =
                errors(write(schema.toString()), List.of(released, office, folder.resolve("m.results.json"), wrong));
        assertThat(errors.subList(0, 3)).containsOnly("");
        assertThat(errors.get(3)).contains("/status");
    }

    private static void close(JsonNode schema) {
        schema.forEach(SchemasTest::close);
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }
}
