package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.testmodels.LengthUnit;

/** The example model, through the whole command. */
class OfficeTest {
    @TempDir
    Path folder;

    @Test
    void theBalconyFailsAndTheOtherFloorsHold() throws IOException {
        byte[] before = Files.readAllBytes(Run.OFFICE);
        Path out = folder.resolve("new/out");
        Run run = Run.slabcheck("check", Run.OFFICE, "--settings", Run.OFFICE_SETTINGS, "--out", out);

        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("Sàn phòng họp", "9 slabs: 1 FAIL,").containsPattern("Balcony.* FAIL ");
        assertThat(out.toFile().list())
                .containsOnly("office.checked.ifc", "office.bcf", "office.results.json", "office.report.html");
        assertThat(Run.OFFICE).hasBinaryContent(before);

        Map<String, JsonNode> slabs = new HashMap<>();
        Run.json(out.resolve("office.results.json"))
                .get("slabs")
                .forEach(s -> slabs.put(s.get("name").asText(), s));
        assertThat(slabs.remove("Ground slab").get("status").asText()).isEqualTo("OUT_OF_SCOPE");
        JsonNode balcony = slabs.remove("S1.4 Balcony");
        assertThat(balcony.get("status").asText()).isEqualTo("FAIL");
        assertThat(balcony.get("governingCheck").asText()).startsWith("bending.hogging");
        // The root's mean moment is (1.35 (0.18 x 25 + 1.5) + 1.5 x 4) x 2 x 2 / 2 = 28.2 kNm/m, and the worst strip
        // has no less. Bars of 393 mm2/m at d = 140 mm resist 170.7 kN/m x 135.7 mm = 23.2 kNm/m.
        JsonNode hogging = balcony.get("checks")
                .valueStream()
                .filter(check -> check.get("id").asText().equals("bending.hogging.y"))
                .findFirst()
                .orElseThrow();
        assertThat(hogging.get("demand").asDouble()).isBetween(28.2, 2 * 28.2);
        assertThat(hogging.get("resistance").asDouble()).isCloseTo(23.2, within(0.4));
        assertThat(slabs.values())
                .hasSize(7)
                .allMatch(slab -> slab.get("status")
                        .asText()
                        .equals(slab.get("name").asText().endsWith("Roof") ? "PROVISIONAL" : "PASS"));
        assertThat(slabs.get("S3.1 Roof").get("inputs").findValuesAsText("source"))
                .contains("DESIGNED");
        assertThat(slabs.get("S1.2 Middle bay").get("inputs").findValuesAsText("source"))
                .containsOnly("MODEL", "SETTINGS");
    }

    @Test
    void withAFixedDateTwoRunsGiveTheSameBytes() throws IOException {
        Path model = Models.oneSpan().write(folder.resolve("m.ifc"));
        for (String out : List.of("a", "b")) {
            Map<String, String> environment = Map.of("SOURCE_DATE_EPOCH", "1700000000");
            Run.slabcheck(environment, Clock.systemUTC(), "check", model, "--out", folder.resolve(out));
        }
        for (String name : List.of("m.bcf", "m.checked.ifc", "m.results.json")) {
            assertThat(folder.resolve("a").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("b").resolve(name));
        }
        assertThat(entry(folder.resolve("a/m.bcf"), "markup.bcf")).contains("<CreationDate>2023-11-14T22:13:20Z<");
    }

    @Test
    void theCameraIsTheSameInEveryUnit() throws IOException {
        Set<String> cameras = new HashSet<>();
        for (LengthUnit unit : LengthUnit.values()) {
            Path model = Models.oneSpan()
                    .unit(unit)
                    .siteRotation(33)
                    .siteOffset(41266, 308208, 125)
                    .write(folder.resolve("m.ifc"));
            Run.slabcheck("check", model, "--out", folder);
            cameras.add(entry(folder.resolve("m.bcf"), "viewpoint.bcfv").replaceAll("(?s).*<CameraViewPoint>", ""));
        }
        assertThat(cameras).singleElement().asString().contains("<X>41266.9", "<Y>30820");
    }

    private static String entry(Path bcf, String name) throws IOException {
        try (ZipFile zip = new ZipFile(bcf.toFile())) {
            var first =
                    zip.stream().filter(entry -> entry.getName().endsWith(name)).findFirst();
            return new String(zip.getInputStream(first.orElseThrow()).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
