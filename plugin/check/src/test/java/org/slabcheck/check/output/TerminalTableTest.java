package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slabcheck.check.output.summary.TerminalTable;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;

class TerminalTableTest {
    private static String table(ModelResult result) {
        return TerminalTable.render(Results.summary(result));
    }

    @Test
    void rowsComeFirstThenReasonsWorstFirstThenWarningsAndTheSummary() {
        assertThat(table(Results.oneOfEach())).isEqualTo("""
                a.ifc (IFC4), checked to EN 1992-1-1

                Storey   Slab           Status        Utilisation  Governing check    Reason
                -------  -------------  ------------  -----------  -----------------  ------
                Level 1  Holds (#1)     PASS                 0.83  bending.sagging.x  [4]
                Level 1  Doubtful (#2)  PROVISIONAL          0.40  shear.one-way      [3]
                Level 1  Weak (#3)      FAIL                 1.50  bending.sagging.x  [1]
                Level 1  Broken (#4)    NOT_CHECKED             -  -                  [2]
                Level 1  Screed (#5)    OUT_OF_SCOPE            -  -                  [5]

                Reasons
                [1] FAIL: Weak (#3)
                    Moment is 75 kNm/m, above the resistance of 50 kNm/m.
                [2] NOT_CHECKED: Broken (#4)
                    No shape.
                [3] PROVISIONAL: Doubtful (#2)
                    The checks that ran hold. Not checked: punching.
                [4] PASS: Holds (#1)
                    Every check holds.
                [5] OUT_OF_SCOPE: Screed (#5)
                    A finish.

                Warnings
                - Mind the gap.

                5 slabs: 1 FAIL, 1 NOT_CHECKED, 1 PROVISIONAL, 1 PASS, 1 OUT_OF_SCOPE
                """);
    }

    @Test
    void aReasonThatManyShareIsPrintedOnce() {
        SlabResult[] slabs = IntStream.range(0, 100)
                .mapToObj(id -> Results.unreadable(id, "S"))
                .toArray(SlabResult[]::new);
        assertThat(table(Results.model(slabs)))
                .containsOnlyOnce("No shape.")
                .contains("S (#0), S (#1), S (#2) and 97 more");
    }

    @Test
    void wideAndAccentedNamesLineUp() {
        String decomposed = Normalizer.normalize("Tầng 1", Normalizer.Form.NFD);
        ModelResult result = Results.model(
                Results.unreadable(1, "楼板一"), Results.unreadable(2, decomposed), Results.unreadable(3, "S"));
        assertThat(table(result))
                .contains("  楼板一 (#1)  NOT_CHECKED", "  Tầng 1 (#2)  NOT_CHECKED", "  S (#3)       NOT_CHECKED");
    }

    @Test
    void aLongNameKeepsItsStartAndItsNumber() {
        assertThat(table(Results.model(Results.unreadable(12, "Floor:" + "板".repeat(40) + ":4711"))))
                .contains("  Floor:板板板板板板板板板…:4711 (#12)  NOT_CHECKED");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        String table = table(Results.model(Results.unreadable(1, "a\u001b[2J\u009b\u202e\r\nb")));
        assertThat(table).contains("a\uFFFD[2J\uFFFD\uFFFD b (#1)").doesNotContain("\u001b", "\u009b", "\u202e", "\r");
    }

    @Test
    void aNarrowFailureIsNotShownAsOne() {
        assertThat(table(Results.model(Results.withDemand(1, "S", 50.001)))).contains(" 1.01 ");
    }

    @Test
    void aModelWithNoSlabsSaysSo() {
        assertThat(table(Results.model())).contains("no slabs").doesNotContain("Storey");
    }
}
