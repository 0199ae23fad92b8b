package org.slabcheck.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    private static final List<Point> OUTLINE = rectangle(0, 0, 4, 6);
    private static final SolidSlab BARE =
            SolidSlab.of(OUTLINE, 0.2).withInput("superimposedDeadKnM2", "1.5").withInput("imposedKnM2", "3");
    private static final SolidSlab SPAN =
            BARE.withWall(new Point(0, 0), new Point(0, 6), 0.2, 3).withWall(new Point(4, 0), new Point(4, 6), 0.2, 3);

    @Test
    void theExampleOfTheManualPrintsWhatTheManualSays(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of(System.getProperty("project.root"), "docs/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Process run = new ProcessBuilder(
                        java.toString(), "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectError(folder.resolve("err").toFile())
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(run.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
        assertThat(printed).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void loadsAndFixedWallsGiveTheMomentsOfABeam() {
        double designLoad = 1.35 * 6.5 + 1.5 * 3;

        assertThat(demand(SPAN.withAreaLoad(OUTLINE, 2, LoadKind.IMPOSED), "bending.sagging.x"))
                .isCloseTo((designLoad + 1.5 * 2) * 16 / 8, withinPercentage(5));
        assertThat(demand(SPAN.withInput("fixedEdges", "wall *"), "bending.sagging.x"))
                .isCloseTo(designLoad * 16 / 24, withinPercentage(10));
    }

    @Test
    void givesEveryVerdict() {
        assertThat(SPAN.check(Code.TCVN).status()).isEqualTo(Status.PROVISIONAL);
        assertThat(SPAN.check(Code.TCVN).checks())
                .anyMatch(check -> check.clause().contains("TCVN 5574"));
        assertThat(SPAN.withInput("bottom", "d16@100")
                        .withInput("bottom", "d6@300")
                        .check(Code.EN)
                        .status())
                .isEqualTo(Status.FAIL);
        assertThat(BARE.check(Code.EN).status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void columnsArePunchedAndBeamsRelieveTheSlab() {
        SolidSlab flat =
                BARE.withOpening(rectangle(1, 1, 1.3, 1.3)).withPointLoad(new Point(2, 3), 5, LoadKind.IMPOSED);
        for (Point corner : rectangle(0.2, 0.2, 3.8, 5.8)) {
            flat = flat.withColumn(corner, 0.4, 0.4, 3);
        }
        SolidSlab framed = flat.withBeam(new Point(0.2, 0), new Point(0.2, 6), 0.3, 0.7)
                .withBeam(new Point(3.8, 0), new Point(3.8, 6), 0.3, 0.7);

        assertThat(flat.check(Code.EN).checks()).anyMatch(check -> check.id().startsWith("punching"));
        assertThat(demand(framed, "bending.sagging.y")).isLessThan(demand(flat, "bending.sagging.y") / 2);
    }

    @Test
    void refusesWhatMakesNoSense() {
        List<Point> crossed = List.of(new Point(0, 0), new Point(4, 6), new Point(4, 0), new Point(0, 5));
        SolidSlab overloaded = SPAN.withPointLoad(new Point(9, 9), 1, LoadKind.IMPOSED);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> SolidSlab.of(crossed, 0.2))
                .withMessageContaining("cross");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SolidSlab.of(OUTLINE, 200))
                .withMessageContaining("thicknessM");
        assertThatIllegalArgumentException().isThrownBy(() -> new Point(Double.NaN, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SPAN.withInput("covermm", "25"))
                .withMessageContaining("coverMm");
        assertThatIllegalArgumentException().isThrownBy(() -> SPAN.withInput("system", "waffle"));
        assertThatIllegalArgumentException().isThrownBy(() -> SPAN.withOpening(rectangle(1, -1, 2, 7)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> overloaded.check(Code.EN))
                .withMessageContaining("(9 9)");
    }

    @Test
    void noSignatureShowsAnotherPackageOrLibrary() {
        assertThat(Stream.of(SolidSlab.class, Result.class, Check.class, Point.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .map(Method::toGenericString))
                .noneMatch(
                        signature -> signature.replace("org.slabcheck.api.", "").contains("org."));
    }

    private static double demand(SolidSlab slab, String id) {
        return slab.check(Code.EN).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow()
                .demand();
    }

    private static List<Point> rectangle(double x0, double y0, double x1, double y1) {
        return List.of(new Point(x0, y0), new Point(x1, y0), new Point(x1, y1), new Point(x0, y1));
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
