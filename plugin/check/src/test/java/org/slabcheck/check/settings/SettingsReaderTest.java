package org.slabcheck.check.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.check.finding.Waiver;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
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
            defaults:~  coverMm: {c: 12}           | 2 | plain value
            defaults:~  top: none~ steel: [        | 3 | not valid YAML
            {"defaults":~ {"coverMm": 25,}}        | 2 | not valid YAML or JSON
            defaults:~  coverMn: 25                | 2 | Did you mean coverMm?
            defaults:~  imposed: 2                 | 2 | Did you mean imposedKnM2?
            defaults: {imposedKnM2: 2,5}           | 1 | decimal point
            annex: de                              | 1 | recommended, uk
            parameters:~  gammaC: 0.5              | 2 | from 1.2 to 1.8
            parameters:~  gamaC: 1.5               | 2 | Did you mean gammaC?
            defaults:~  product: HC200             | 2 | no product "HC200"
            products: {A: {product: B}}            | 1 | another product
            code: en~productTables: [decks.csv]    | 2 | on a server have no folder
            waivers:~  - {match: {}, check: fire*} | 2 | and a reason
            waivers:~  - {match: {type: A}}        | 2 | no key "type"
            code: en~---~code: en                  | 3 | second document
            """)
    void aFaultNamesItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aLegacyCodePageIsReadAndTheModelsNamesDecideWhichItIs() {
        String text = "slabs:\n  - match: {name: \"%s*\"}\n    top: %s";
        Map<String, String> names =
                Map.of("1252", "Décke", "1250", "Střecha", "1251", "Плита", "1258", "Sàn tâ\u0300ng");
        names.forEach((page, name) -> {
            byte[] bytes = text.replaceFirst("%s", name)
                    .replace("%s", page.equals("1252") ? "Ø12a150" : "d12@150")
                    .getBytes(Charset.forName("windows-" + page));

            assertThat(SettingsReader.read(bytes, "s.yaml").rulesFor(slab(name + " 2")))
                    .singleElement()
                    .satisfies(inputs -> assertThat(shown(inputs)).containsExactly("top=d12@150"));
        });
    }

    @Test
    void aFileThatMixesEncodingsIsRefusedByLine() {
        byte[] mixed = "# Ø\ndefaults:\n  top: ?12a150".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 7] = (byte) 0xD8;

        assertThatThrownBy(() -> SettingsReader.read(mixed, "s.yaml")).hasMessageContainingAll("line 3", "UTF-8");
    }

    @Test
    void optionsReachTheCodeAndAnotherCodeKeepsThoseThatItHas() {
        Settings settings = read("""
                annex: UK
                combination: 6.10a/b
                consequenceClass: CC3
                lang: vi
                parameters: {gammaQ: 1.6, humidityPercent: 80}
                """);

        assertThat(settings.language()).isEqualTo(Language.VI);
        assertThat(settings.code().ultimate().get(1).factor(Action.PERMANENT, ""))
                .isCloseTo(1.1 * 0.925 * 1.35, within(1e-9));
        assertThat(settings.code().parameters())
                .contains(new Parameter("gammaQ", 1.6, "EN 1990 Table A1.2(B) [s.yaml:5]"));
        assertThat(settings.idleRules(List.of())).isEmpty();

        Settings tcvn = settings.withCode("TCVN");
        assertThat(tcvn.code().ultimate().get(0).factor(Action.IMPOSED, "")).isCloseTo(1.15 * 1.3, within(1e-9));
        assertThat(tcvn.code().parameters())
                .anyMatch(each -> each.name().equals("humidityPercent") && each.value() == 80);
        assertThat(tcvn.idleRules(List.of())).singleElement().asString().contains("annex, combination, gammaQ");
    }

    @Test
    void readsAWaiver() {
        Waiver waiver = read("""
                waivers:
                  - match: {name: “S1*”, globalId: abc}
                    check: [deflection*, fire*]
                    utilisation: 1,15
                    reason: Precambered
                """).waivers().get(0);

        assertThat(waiver.match())
                .containsOnly(
                        Map.entry(Waiver.Field.NAME, new Wildcards(List.of("S1*"))),
                        Map.entry(Waiver.Field.GLOBAL_ID, new Wildcards(List.of("abc"))));
        assertThat(waiver.check().patterns()).containsExactly("deflection*", "fire*");
        assertThat(waiver.utilisation()).hasValue(1.15);
        assertThat(waiver.reason()).isEqualTo("Precambered");
    }

    private static SlabNames slab(String name) {
        return new SlabNames(name, List.of(), "", List.of(), "");
    }
}
