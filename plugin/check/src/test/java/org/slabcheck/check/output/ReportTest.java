package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.check.glossary.Glossary;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.FieldMap;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

class ReportTest {
    private static String report(ModelResult result, Language language) {
        Outputs.Options options =
                new Outputs.Options(language, BcfVersion.V2_1, BcfArchive.CREATED, List.of(), Optional.empty());
        return new String(new Outputs(result, options).render(Output.REPORT), StandardCharsets.UTF_8);
    }

    private static byte[] unpacked(String base64) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(base64)))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void itOpensWithTheVerdictAndWhatToDo() {
        assertThat(report(Results.oneOfEach(), Language.EN))
                .containsSubsequence(
                        "1 slab of 4 fails",
                        "What to do next",
                        "Weak (Level 1) fails",
                        "Broken (Level 1) is not checked",
                        "Plans",
                        "Calculation sheet")
                .contains("✕ 1.50", "✓ 0.83", "! 0.40", "Mind the gap.", "2026-02-03 04:05 UTC")
                .doesNotContain("http:", "https:", " src=", "{{");
    }

    @Test
    void aModelWithNothingToCheckDoesNotReadAsAPass() {
        assertThat(report(Results.model(), Language.EN))
                .contains("Nothing was checked")
                .doesNotContain("Every slab");
        assertThat(report(Results.model(Results.withDemand(1, "S", 10), Results.unreadable(2, "T")), Language.EN))
                .contains("Not checked: 1 of 2 slabs");
    }

    @Test
    void inVietnameseTheCodesStay() {
        assertThat(report(Results.oneOfEach(), Language.VI))
                .contains(
                        "<html lang=\"vi\">",
                        "1 trong 4 sàn không đạt",
                        "✓ Đạt",
                        "Đạt tạm thời",
                        "data-status=\"FAIL\"",
                        "bending.sagging.x")
                .doesNotContain("Calculation sheet", "Utilisation");
    }

    @Test
    void aSheetShowsTheWorkingSectionLoadsAndTables() {
        assertThat(report(Results.model(Results.detailed(1)), Language.EN))
                .contains("M<sub>Rd</sub>", "= A<sub>s</sub> × z<sup>2</sup> = 2 × 5<sup>2</sup> <b>= 50 kNm/m</b>")
                .contains(
                        "<b>a</b> Bars, 754 mm²/m",
                        "Use d16@150.",
                        "a.yaml, line 3",
                        "<polyline points=\"260,760 1900,80\"",
                        "A note.")
                .as("3 kN/m2 on 23 m2, and 5 kN/m along 4 m")
                .contains("3 kN/m²</td><td class=\"n\">69.0", "5 kN/m</td><td class=\"n\">20.0", "g 0.00  q 3.00");
    }

    @Test
    void runInSubscriptsAreSetButFunctionsAreNot() {
        Check check =
                Results.check("shear", 9).withWorking(List.of(Step.given("min(fct,eff - γc, VRd,c) <EI>", 1, "")));
        assertThat(report(Results.model(Results.checked(Results.bay(Results.element(1, "S"), 0), check)), Language.EN))
                .contains("min(f<sub>ct,eff</sub> − γ<sub>c</sub>, V<sub>Rd,c</sub>) &lt;EI&gt;");
    }

    @ParameterizedTest
    @CsvSource({
        "coverMm, cover",
        "topY, top bars along Y",
        "ribWidthXMm, width of the ribs along X",
        "pointLoads#2.dead, point load",
        "new key,"
    })
    void anInputIsNamedInWordsIfItsKeyIsKnown(String key, String words) {
        assertThat(Glossary.input(key).map(Text::toString)).isEqualTo(Optional.ofNullable(words));
    }

    @Test
    void aMapKeepsItsValuesToAStepOfItsScale() {
        Matcher map = Pattern.compile(
                        "data-start=\"0\" data-band=\"0.8\" data-most=\"7.5\" data-grids=\"slab-1 [^\"]* 3 1\" data-packed=\"([^\"]+)")
                .matcher(report(Results.model(Results.detailed(1)), Language.EN));
        assertThat(map.find()).isTrue();
        // 2 and 7.5 mm, in twelfths of 0.8 mm, around a cell that is off the slab.
        assertThat(unpacked(map.group(1))).containsExactly(30, 255, 113);
    }

    @Test
    void fortyStoreysOfDifferentSlabsStayUnderFifteenMegabytesAndEachHasItsSheet() {
        Random random = new Random(8);
        SlabResult[] slabs =
                IntStream.range(0, 40 * 48).mapToObj(id -> bay(id, random)).toArray(SlabResult[]::new);
        String html = report(Results.model(slabs), Language.EN);
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(15_000_000);

        Pattern sheet = Pattern.compile("<article class=\"sheet\" id=\"(slab-\\d+)");
        Stream<String> packs = Pattern.compile("data-sheets=\"[^\"]+\" data-packed=\"([^\"]+)")
                .matcher(html)
                .results()
                .map(pack -> new String(unpacked(pack.group(1)), StandardCharsets.UTF_8));
        assertThat(Stream.concat(Stream.of(html), packs)
                        .flatMap(part -> sheet.matcher(part).results())
                        .map(found -> found.group(1))
                        .distinct()
                        .count())
                .isEqualTo(slabs.length);
    }

    /** One of 48 on its storey, with 15 checks of 8 steps and every map at 0.25 m. No two numbers are alike. */
    private static SlabResult bay(int id, Random random) {
        double x = id % 8 * 6;
        double y = id % 48 / 8 * 6;
        double top = 3 + id / 48 * 3;
        List<Check> checks = IntStream.range(0, 15)
                .mapToObj(i -> Results.check("bending." + i, 50.5 * random.nextDouble())
                        .withWorking(IntStream.range(0, 8)
                                .mapToObj(j -> Step.of(
                                        "M_" + j,
                                        random.nextDouble(),
                                        "kNm/m",
                                        "A_s * f_yd * z_" + i,
                                        "{} * 434.8 * {}",
                                        random.nextDouble(),
                                        random.nextDouble()))
                                .toList()))
                .toList();
        List<FieldMap> maps = new ArrayList<>();
        for (FieldMap.Kind kind : FieldMap.Kind.values()) {
            float[] values = new float[24 * 24];
            double peak = 20 + 20 * random.nextDouble();
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (peak * Math.sin(i % 24 * 0.13) * Math.sin(i / 24 * 0.13) + random.nextDouble());
            }
            maps.add(new FieldMap(kind, new FieldMap.Grid(x, y, 0.25, 24, 24), values));
        }
        Geometry plan = Plan.rectangle(x, y, x + 6, y + 6);
        SupportResult column = new SupportResult(
                Results.element(9000 + id, "Column"), SupportKind.COLUMN, Plan.rectangle(x, y, x + 0.4, y + 0.4));
        SlabResult.Subject subject = new SlabResult.Subject(
                Results.element(id, "Floor:Concrete 200:" + id),
                "Level " + id / 48,
                new SlabGeometry(plan, 7.2, top - 0.2, top, 200),
                List.of(column));
        Findings like = Results.detailed(id).findings().orElseThrow();
        Details details = new Details(
                List.of(),
                List.of(),
                List.of(),
                like.details().sections(),
                maps,
                List.of(new Load(plan, 3, Action.IMPOSED)));
        return SlabResult.checked(
                subject, new Findings("SOLID", 0, like.inputs(), like.effects(), checks, List.of(), details));
    }
}
