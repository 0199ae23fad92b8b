package org.slabcheck.check.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.loads.SlabNames;

class SettingsReaderTest {
    private static Settings read(String text) {
        return SettingsReader.read(text.getBytes(StandardCharsets.UTF_8), "s.yaml");
    }

    private static List<String> shown(List<Sourced<?>> inputs) {
        return inputs.stream()
                .map(input -> input.key().name() + "=" + input.shown().value())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsJsonAndYamlAsWindowsSavesThem(String charset) throws IOException {
        for (String text : List.of(
                "{\r\n\t\"defaults\": {\"coverMm\": 30, \"top\": \"Ø12a150\", \"fixedEdges\": [\"W1\", \"W2\"]}\r\n}",
                "defaults:\r\n  coverMm: 30\r\n  top: Ø12a150\r\n  fixedEdges: [W1, W2]\r\n")) {
            Settings settings = SettingsReader.read(("\uFEFF" + text).getBytes(charset), "s");

            assertThat(shown(settings.defaults())).containsExactly("coverMm=30", "top=d12@150", "fixedEdges=W1; W2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing yet", "defaults:\nslabs:\n"})
    void emptySettingsAreNone(String text) {
        assertThat(read(text)).isEqualTo(Settings.none());
    }

    @Test
    void aNameThatLooksLikeANumberIsKeptAsWritten() {
        Settings settings = read("slabs: [{match: {name: [010, 1.50], type: floor}, top: none}]");

        assertThat(settings.rulesFor(new SlabNames("1.50", List.of("", "FLOOR"), "", List.of(), "")))
                .hasSize(1);
        assertThat(settings.rulesFor(new SlabNames("8", List.of("FLOOR"), "", List.of(), "")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: en~default:~  top: none          | 2 | no key "default"
            defaults:~  cover: 25                  | 2 | no key "cover"
            defaults:~  steel: B500B~  coverMm: x  | 3 | coverMm cannot be "x"
            defaults:~  coverMm:                   | 2 | coverMm cannot be ""
            defaults:~  top: none~  top: d8@200    | 3 | given twice
            defaults: 25                           | 1 | Keys with values
            code: aci                              | 1 | no design code "aci"
            slabs:~  match: {name: S}              | 2 | list of rules
            slabs:~  - top: none                   | 2 | needs a match
            slabs:~  - match: S1                   | 2 | needs a match
            slabs:~  - match: {level: 1}           | 2 | no key "level"
            slabs:~  - match: {name: *S}           | 2 | in quotes
            defaults:~  top: {d: 12}               | 2 | plain value
            defaults:~  top: none~ steel: [        | 3 | not valid YAML
            {"defaults":~ {"coverMm": 25,}}        | 2 | not valid YAML or JSON
            code: en~---~code: en                  | 3 | second document
            """)
    void aFaultNamesItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aLegacyCodePageIsRefusedByLine() {
        byte[] latin = "defaults:\n  top: Ø12a150".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> SettingsReader.read(latin, "s.yaml")).hasMessageContainingAll("line 2", "UTF-8");
    }
}
