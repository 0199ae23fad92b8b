package org.slabcheck.core.system.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.core.code.CodeCase;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.floor.Action;

class DeckFormulasTest {
    static Stream<CodeCase> published() {
        return CodeCase.startingWith("ec4");
    }

    @ParameterizedTest
    @MethodSource
    void published(CodeCase in) {
        if (in.has("m_MPa")) {
            double span = in.get("L_mm");
            Combination ultimate = Eurocode.RECOMMENDED.ultimate().get(0);
            double load = ultimate.factor(Action.PERMANENT, "") * in.get("g_kPa")
                    + ultimate.factor(Action.IMPOSED, "") * in.get("q_kPa");
            double resistance = ShearBond.mkResistanceN(
                    in.get("b_mm"),
                    in.get("dp_mm"),
                    in.get("Ap_mm2"),
                    span / 4,
                    in.get("m_MPa"),
                    in.get("k_MPa"),
                    in.get("gamma_Vs"));
            in.verify(Map.of("VlRd_kN", resistance / 1e3, "VEd_kN", load * span / 2000));
        } else if (in.has("stud_mm")) {
            double stud = ShearBond.anchorageN(
                    in.get("stud_mm"), in.get("a_mm"), in.get("t_mm"), in.get("fyp_MPa") / in.get("gamma_sheet"));
            in.verify(Map.of(
                    "k_phi",
                    ShearBond.bearingFactor(in.get("stud_mm"), in.get("a_mm")),
                    "PpbRd_kN_per_m",
                    stud / in.get("stud_spacing_mm")));
        } else {
            double centroid = in.get("h_mm") - in.get("dp_mm");
            Sheet sheet = new Sheet(in.get("Ap_mm2"), centroid, centroid, in.get("fyp_d_MPa"), 0);
            Sagging.Resistance full =
                    new Sagging(sheet, in.get("b_mm"), in.get("h_mm"), in.get("hc_mm"), in.get("fcd_MPa"), 0, 0).full();
            in.verify(Map.of("xpl_mm", full.blockMm(), "MplRd_kNm", full.momentNmm() / 1e6));
        }
    }

    /** Np = 420 kN. At half of it x = 12.353 and z = 130 - 6.176 - 35 + 2.5, and the sheet keeps 1.25 x 0.5 x 10 kNm. */
    @Test
    void partialConnectionRunsFromTheSheetAloneToTheFullSection() {
        Sagging sagging = new Sagging(new Sheet(1200, 30, 35, 350, 10e6), 1000, 130, 70, 20, 0, 0);

        assertThat(sagging.partial(0).momentNmm()).isEqualTo(10e6);
        assertThat(sagging.partial(210e3).momentNmm()).isCloseTo(210e3 * 91.324 + 6.25e6, withinPercentage(0.01));
        assertThat(sagging.partial(900e3).momentNmm()).isCloseTo(420e3 * (100 - 12.353), withinPercentage(0.01));
    }

    /** With 90 kN in bars 25 mm above the soffit, x = 510 / 17 = 30. */
    @Test
    void barsInTheRibsShareTheBlockWithTheSheet() {
        Sagging sagging = new Sagging(new Sheet(1200, 30, 35, 350, 10e6), 1000, 130, 70, 20, 90e3, 25);

        assertThat(sagging.full().momentNmm()).isCloseTo(420e3 * 85 + 90e3 * 90, withinPercentage(0.01));
    }

    /**
     * For one pitch at 350 MPa. The crest has a slenderness of 130 / 46.54 = 2.793 and keeps 0.3298 of its width, 42.88
     * mm. The webs, 66.19 long, stay whole. Then A = 285.26, the centroid is at 23.06 and I = 157 700 mm4.
     */
    @Test
    void aPlainSheetLosesMostOfItsCompressedFlat() {
        Profile profile = new Profile(300, 130, 110, 60, 1);
        BareSheet plain = BareSheet.plain(profile, 350);

        assertThat(plain.saggingKnm()).isCloseTo(350 * 157_700 / (60 - 23.06) / 300 / 1e3, withinPercentage(0.2));
        // 0.075 x 8573 x 0.7764 x 0.9472 x (2.4 + (63.05 / 90)^2) = 1367 N for each web.
        assertThat(plain.endReactionKn().orElseThrow()).isCloseTo(2 * 1367.0 / 300, withinPercentage(0.2));
        // The slenderness of 0.935 leaves 0.48 / 0.935 of the yield strength.
        assertThat(plain.shearKn().orElseThrow()).isCloseTo(2 * 59 * 0.5134 * 350 / 300, withinPercentage(0.2));
        // About the centroid at 31.58 the flats give 106 280 and 101 310 mm4, and the webs 38 730.
        assertThat(BareSheet.gross(profile, 350).saggingKnm())
                .isCloseTo(350 * 246_320 / 31.58 / 300 / 1e3, withinPercentage(0.2));
    }
}
