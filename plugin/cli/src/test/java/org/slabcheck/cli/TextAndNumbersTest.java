package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Strings and numbers that other IFC programs are reported to get wrong, from the file in to the files out. */
class TextAndNumbersTest {
    @TempDir
    Path folder;

    /** In mm, with areas in m2. The slab's name is written into the file as it is given. */
    private Path model(String literal) throws IOException {
        IfcBuilder model = new IfcBuilder().unit(LengthUnit.MILLIMETRE);
        Storey storey = model.storey("Level 1", 3);
        storey.slab("NAME", Outline.rectangle(0, 0, 3.5, 3), 0.18).material("Concrete C30/37");
        // The reason why this one is no floor names the slab.
        storey.slab("Plinth", Outline.rectangle(0.5, 0.5, 2, 2), 0.13).top(3.13).material("Concrete");
        storey.wall("W1", 0.1, 0, 0.1, 3, 0.2, 0, 2.82).material("Concrete");
        storey.wall("W2", 3.4, 0, 3.4, 3, 0.2, 0, 2.82).material("Concrete");
        return Files.writeString(folder.resolve("m.ifc"), model.text().replace("'NAME'", "'" + literal + "'"));
    }

    private List<String> outputs(Path model) throws IOException {
        Run run = Run.slabcheck(
                Map.of("SOURCE_DATE_EPOCH", "1700000000"),
                Clock.systemUTC(),
                "check",
                model,
                "--out",
                folder,
                "--lang",
                "vi");
        assertThat(run.exit()).as(run.err()).isZero();
        List<String> files = new ArrayList<>();
        for (String name : List.of("m.checked.ifc", "m.results.json", "m.bcf", "m.report.html")) {
            files.add(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
        }
        return files;
    }

    private static String added(Path model, String checked) throws IOException {
        Set<String> before = Set.copyOf(Files.readAllLines(model, StandardCharsets.ISO_8859_1));
        return checked.lines().filter(line -> !before.contains(line)).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
\\X2\\3010\\X0\\S\\X2\\3011\\X0\\ | 【S】
\\X2\\0110\\X0\\S\\X2\\00c0\\X0\\N | ĐSÀN
\\X2\\1EA7\\X0\\''\\X2\\1EA7\\X0\\\\\\\\X2\\1EA7\\X0\\ | ầ'ầ\\ầ
Sàn tầng 2 | Sàn tầng 2
""")
    void aNameIsReadRightAndWhatIsWrittenIsAscii(String literal, String name) throws IOException {
        Path model = model(literal);
        String written = added(model, outputs(model).get(0));
        assertThat(Run.json(folder.resolve("m.results.json"))
                        .at("/slabs/0/name")
                        .asText())
                .isEqualTo(name);
        assertThat(written.chars()).allMatch(c -> c < 127);
        assertThat(Pattern.compile("\\\\X2\\\\(\\w*)(.{4})")
                        .matcher(written)
                        .results()
                        .toList())
                .isNotEmpty()
                .allMatch(run ->
                        run.group(1).matches("([0-9A-F]{4})+") && run.group(2).equals("\\X0\\"));
    }

    @Test
    void theLocaleChangesNoByteAndEachMeasureHasItsOwnUnit() throws IOException {
        Path model = model("S");
        Locale usual = Locale.getDefault();
        Set<List<String>> results = new HashSet<>();
        try {
            for (String tag : List.of("vi-VN", "de-DE", "en-US")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                results.add(outputs(model));
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(results.size()).isOne();
        assertThat(Pattern.compile("IFC(?:REAL|\\w+MEASURE)\\(([^)]*)\\)")
                        .matcher(added(model, results.iterator().next().get(0)))
                        .results()
                        .map(real -> real.group(1)))
                .isNotEmpty()
                .allMatch(real -> real.matches("-?\\d+\\.\\d*(E[-+]?\\d+)?"));
        JsonNode geometry = Run.json(folder.resolve("m.results.json")).at("/slabs/0/geometry");
        assertThat(List.of(
                        geometry.get("planAreaM2").asDouble(),
                        geometry.get("thicknessMm").asDouble()))
                .containsExactly(10.5, 180.0);
    }
}
