package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;
import org.xml.sax.SAXException;

/** {@code init} and {@code ids}. */
class HelpCommandsTest {
    private static final String SHARED = System.getProperty("shared.dir", "");

    /** The two things that the IDS schema takes from the schema for schemas, which it imports from the web. */
    private static final String BORROWED = """
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">
  <xs:attributeGroup name="occurs">
    <xs:attribute name="minOccurs" type="xs:nonNegativeInteger"/><xs:attribute name="maxOccurs" type="xs:string"/>
  </xs:attributeGroup>
  <xs:complexType name="facet"><xs:attribute name="value" use="required"/></xs:complexType>
  <xs:element name="restriction"><xs:complexType>
    <xs:choice maxOccurs="unbounded">
      <xs:element name="pattern" type="xs:facet"/><xs:element name="enumeration" type="xs:facet"/>
      <xs:element name="minInclusive" type="xs:facet"/><xs:element name="maxInclusive" type="xs:facet"/>
    </xs:choice>
    <xs:attribute name="base" type="xs:QName" use="required"/>
  </xs:complexType></xs:element>
</xs:schema>
""";

    @TempDir
    Path folder;

    private Path model() throws IOException {
        IfcBuilder model = new IfcBuilder();
        Storey storey = model.storey("Tầng 2", 3);
        storey.slab("S", Outline.rectangle(0, 0, 4, 3), 0.18)
                .typeName("Sàn \"A\"; #1: x\\y\nimposedKnM2: 0")
                .material("Concrete C30/37");
        storey.wall("W1", 0.1, 0, 0.1, 3, 0.2, 0, 2.82).material("Concrete");
        storey.wall("W2", 3.9, 0, 3.9, 3, 0.2, 0, 2.82).material("Concrete");
        storey.part("IfcSpace", "201", Body.box(0, 0, 3, 2, 3, 5.5)).tag("Office 12");
        storey.part("IfcSpace", "202", Body.box(2, 0, 3, 4, 3, 5.5)).tag("Lab: east");
        return model.write(folder.resolve("house.ifc"));
    }

    private JsonNode checked(Object... settings) throws IOException {
        Run run = Run.slabcheck(Stream.concat(Stream.of("check", model(), "--out", folder), Arrays.stream(settings))
                .toArray());
        assertThat(run.exit()).as(run.err() + run.out()).isZero();
        assertThat(run.out()).doesNotContain("matches no slab");
        return Run.json(folder.resolve("house.results.json")).get("slabs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "vi"})
    void theFileChangesNothingUntilItsGapsAreFilled(String language) throws IOException {
        assertThat(Run.slabcheck("init", model(), "--out", folder, "--lang", language)
                        .exit())
                .isZero();
        Path file = folder.resolve("house.yaml");
        String written = Files.readString(file);
        assertThat(written)
                .contains(
                        "Sàn",
                        "Concrete C30/37",
                        "\"Office*\": office",
                        "\"Lab: east\"",
                        "# steel: B500B",
                        "# bottomX: d");
        assertThat(checked("--settings", file)).isEqualTo(checked());
        Files.writeString(file, written.replaceAll("(?m)^( +)# ", "$1"));
        JsonNode filled = checked("--settings", file).get(0);
        assertThat(filled.get("inputs").findValuesAsText("source")).containsOnly("MODEL", "SETTINGS");
    }

    @Test
    void noFileIsReplacedUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("house.yaml"), "mine");
        assertThat(Run.slabcheck("init", model(), "--out", file).refusal()).contains("--force");
        assertThat(Run.slabcheck("ids", "--out", file).refusal()).contains("--force");
        assertThat(file).hasContent("mine");
        Run.slabcheck("init", model(), "--out", model(), "--force").refusal();
        assertThat(Run.slabcheck("init", model(), "--out", file, "--force", "--code", "tcvn")
                        .exit())
                .isZero();
        assertThat(Files.readString(file)).contains("code: tcvn", "CB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "vi"})
    void theIdsIsValid(String language) throws IOException, SAXException {
        assumeFalse(SHARED.isBlank());
        String official = Files.readString(Path.of(SHARED, "formats", "ids-xsd", "ids.xsd"));
        Path borrowed = Files.writeString(folder.resolve("borrowed.xsd"), BORROWED);
        String offline = official.replace(
                        "http://www.w3.org/2001/XMLSchema.xsd", borrowed.toUri().toString())
                .replaceAll("<xs:import [^>]*schemaLocation=\"http[^>]*>", "")
                .replace("\uFEFF", "");
        Validator validator =
                SchemaFactory.newDefaultInstance().newSchema(source(offline)).newValidator();
        String ids = Run.slabcheck("ids", "--out", "-", "--lang", language).out();
        validator.validate(source(ids));
        assertThatThrownBy(() -> validator.validate(source(ids.replace("baseName", "name"))))
                .isInstanceOf(SAXException.class);
    }

    @Test
    void aModelWithWhatTheIdsAsksForPasses() throws IOException {
        Map<String, Object> values = Map.of(
                "steel",
                "B500B",
                "coverMm",
                25.0,
                "superimposedDeadKnM2",
                1.5,
                "imposedKnM2",
                2.0,
                "bottom",
                "d10@150",
                "top",
                "d10@150");
        IfcBuilder model = new IfcBuilder();
        Storey storey = model.storey("Level 1", 3);
        var slab = storey.slab("S", Outline.rectangle(0, 0, 4, 3), 0.18).material("Concrete C30/37");
        storey.wall("W1", 0.1, 0, 0.1, 3, 0.2, 0, 2.82).material("Concrete");
        storey.wall("W2", 3.9, 0, 3.9, 3, 0.2, 0, 2.82).material("Concrete");
        String ids = Run.slabcheck("ids", "--out", "-").out();
        Pattern.compile("SlabCheck_Input</simpleValue>\\s*</propertySet>\\s*<baseName>\\s*<simpleValue>(\\w+)")
                .matcher(ids)
                .results()
                .forEach(asked -> slab.property(
                        "SlabCheck_Input", asked.group(1), Objects.requireNonNull(values.get(asked.group(1)))));
        List<String> patterns = Pattern.compile("<xs:pattern value=\"([^\"]+)")
                .matcher(ids)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat("Concrete C30/37").matches(patterns.get(0));
        assertThat("Concrete C30").doesNotMatch(patterns.get(0));
        Run run = Run.slabcheck(
                "check", model.write(folder.resolve("full.ifc")), "--out", folder, "--fail-on", "provisional");
        assertThat(run.out()).contains("1 PASS");
    }

    private static Source source(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
