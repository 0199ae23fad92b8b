package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;

/** Every public model, checked once with no settings. With -Dmodels.page=FILE it rewrites the table of that page. */
class PublicVerdictsTest {
    private static final Path FOLDER = Path.of(System.getProperty("shared.dir", ""), "models");
    private static final String PAGE = System.getProperty("models.page", "");
    private static final String ANALYSIS_MODEL = "etabs-tower";
    private static final List<Run> RUNS = new ArrayList<>();

    private record Run(String name, Path file, String exporter, ModelResult result, List<String[]> labels) {
        String label(SlabResult slab) {
            String subject = slab.element().name() + " #" + slab.element().id();
            return labels.stream()
                    .filter(line -> Pattern.compile(line[2]).matcher(subject).find())
                    .map(line -> line[1])
                    .findFirst()
                    .orElse("NONE");
        }

        List<SlabResult> labelled(String label) {
            return result.slabs().stream()
                    .filter(slab -> label(slab).equals(label))
                    .toList();
        }
    }

    @BeforeAll
    static void checkAll() throws IOException {
        assumeFalse(System.getProperty("shared.dir", "").isBlank());
        List<String[]> labels;
        try (InputStream in = Objects.requireNonNull(PublicVerdictsTest.class.getResourceAsStream("real-slabs.tsv"))) {
            labels = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
        for (Map<String, String> source : rows(FOLDER.resolve("SOURCES.tsv"))) {
            Path file = FOLDER.resolve(source.getOrDefault("file", ""));
            String name = file.getFileName().toString().replaceFirst("\\..*", "");
            // It has no drawn slabs to compare, takes longest, and has tests of its own.
            if (name.equals(ANALYSIS_MODEL) && PAGE.isBlank()) {
                continue;
            }
            RUNS.add(new Run(
                    name,
                    file,
                    source.getOrDefault("exporter", ""),
                    Pipeline.check(StepFile.read(file), Settings.none()),
                    labels.stream().filter(line -> line[0].equals(name)).toList()));
        }
        RUNS.sort(Comparator.comparing(Run::name));
        if (!PAGE.isBlank()) {
            writeTable(Path.of(PAGE));
        }
    }

    private static List<Map<String, String>> rows(Path table) throws IOException {
        List<String> lines = Files.exists(table) ? Files.readAllLines(table) : List.of("");
        String[] columns = lines.get(0).split("\t", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < Math.min(columns.length, cells.length); i++) {
                row.put(columns[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    @Test
    void theResultsGeometryAgreesWithWebIfc() throws IOException {
        List<String> misses = new ArrayList<>();
        int compared = 0;
        for (Run run : RUNS) {
            List<Map<String, String>> rows = new ArrayList<>(rows(Path.of(run.file() + ".slabs.tsv")));
            rows.addAll(rows(Path.of(run.file() + ".planks.tsv")));
            rows.removeIf(row -> !"ok".equals(row.get("status")));
            IfcModel model = IfcModel.of(StepFile.read(run.file()));
            Map<Integer, SlabGeometry> found = new HashMap<>();
            run.result()
                    .slabs()
                    .forEach(slab -> slab.geometry()
                            .ifPresent(each -> found.put(slab.element().id(), each)));
            for (Map<String, String> row : rows) {
                int id = (int) number(row, "step_id");
                // A part that holds a slab's body is reported as that slab.
                int whole = model.element(model.file().entity(id))
                        .whole()
                        .map(each -> each.ref().id())
                        .orElse(id);
                SlabGeometry geometry = found.getOrDefault(id, found.get(whole));
                compared++;
                if (geometry == null || !agrees(geometry, row)) {
                    misses.add(run.name() + " #" + id);
                }
            }
        }
        System.out.println(compared - misses.size() + " of " + compared + " bodies agree with web-ifc");
        assertThat(compared).isGreaterThan(450);
        assertThat(misses).isEmpty();
    }

    /** The tables round areas to 4 decimals and volumes to 5. */
    private static boolean agrees(SlabGeometry geometry, Map<String, String> row) {
        return Math.abs(geometry.planAreaM2() - number(row, "net_area_m2")) <= 0.01 * geometry.planAreaM2() + 5e-5
                && Math.abs(geometry.volumeM3() - number(row, "volume_m3")) <= 0.01 * geometry.volumeM3() + 5e-6
                && Math.abs(geometry.topM() - number(row, "top_z_m")) <= 0.005;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.getOrDefault(column, ""));
    }

    @Test
    void floorsWhoseSupportsAndSectionAreInTheFileGetAVerdict() {
        List<String> misses = new ArrayList<>();
        int floors = 0;
        // The analysis model's 235 members would hide the misses among the drawn slabs.
        for (Run run : RUNS.stream()
                .filter(each -> !each.name().equals(ANALYSIS_MODEL))
                .toList()) {
            for (SlabResult slab : run.labelled("CARRIED")) {
                floors++;
                if (slab.findings().isEmpty()) {
                    misses.add(run.name() + " " + slab.system().orElse(""));
                }
            }
        }
        System.out.println(floors - misses.size() + " of " + floors + " floors have a verdict; not " + misses);
        assertThat(floors).isEqualTo(164);
        // The ribbed roofs show no ribs and the two planks no topping. The hollow-core balcony has walls along one edge
        // only.
        List<String> known = new ArrayList<>(Collections.nCopies(11, "revit-it-ribbed RIBBED"));
        known.addAll(List.of("tekla-precast-hall PLANK", "tekla-precast-hall PLANK", "revit-nl-structure HOLLOW_CORE"));
        misses.forEach(miss -> assertThat(known.remove(miss)).as(miss).isTrue());
    }

    @Test
    void nothingPassesWithNoSettingsAndNothingButAFloorIsChecked() {
        for (Run run : RUNS) {
            assertThat(run.result().slabs()).as(run.name()).noneMatch(slab -> slab.status() == Status.PASS);
            assertThat(run.labelled("NONE"))
                    .as(run.name())
                    .allMatch(slab -> slab.findings().isEmpty());
            assertThat(run.labelled("CARRIED")).as(run.name()).noneMatch(slab -> slab.status() == Status.OUT_OF_SCOPE);
        }
    }

    @Test
    void everyPlateIsInEquilibrium() {
        for (Run run : RUNS) {
            run.result()
                    .slabs()
                    .forEach(slab -> slab.findings()
                            .map(Findings::effects)
                            .ifPresent(effects -> assertThat(effects.totalReactionKn())
                                    .as(run.name())
                                    .isCloseTo(effects.totalDesignLoadKn(), withinPercentage(0.1))));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "archicad-hollowcore, HOLLOW_CORE", "cypecad-waffle, WAFFLE", "icprefab-filigree, PLANK",
                "revit-feet-slab, STEEL_DECK",
        "revit-it-ribbed, RIBBED", "revit-nl-structure, PLANK", "tekla-filigree, PLANK",
                "tekla-precast-hall, DOUBLE_TEE"
    })
    void specialFloorsNameTheirSystem(String model, String system) {
        assertThat(RUNS.stream().filter(run -> run.name().equals(model)).flatMap(run -> run.result().slabs().stream()))
                .anyMatch(slab -> slab.system().equals(Optional.of(system)));
    }

    private static void writeTable(Path page) throws IOException {
        StringBuilder table = new StringBuilder(
                "| Model | Exporter | Floors | PROVISIONAL | FAIL | NOT_CHECKED | OUT_OF_SCOPE |\n|---|---|---|--:|--:|--:|--:|\n");
        for (Run run : RUNS) {
            List<String> cells = new ArrayList<>(List.of(run.name(), run.exporter()));
            cells.add(
                    run.labels().isEmpty()
                            ? "none"
                            : String.join(
                                    "; ",
                                    run.labels().stream()
                                            .map(line ->
                                                    line[3] + (line[1].equals("LOOSE") ? ", with no supports" : ""))
                                            .toList()));
            for (Status status : List.of(Status.PROVISIONAL, Status.FAIL, Status.NOT_CHECKED, Status.OUT_OF_SCOPE)) {
                cells.add(String.valueOf(run.result().slabs().stream()
                        .filter(slab -> slab.status() == status)
                        .count()));
            }
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        Files.writeString(
                page,
                Files.readString(page)
                        .replaceFirst(
                                "(?m)^\\| Model \\| Exporter.*\n(\\|.*\n)*",
                                Matcher.quoteReplacement(table.toString())));
    }
}
