package org.slabcheck.core.code.en;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published examples, each named with its source. */
class ResistancesTest {
    private static Resistances rules(double fck, double alphaCc) {
        return new Resistances(new Concrete(fck), 500, new NationalParameters(1.35, 1.5, 1.5, 1.15, alphaCc, 0.8));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"Concrete Centre TCC11, 25, 0.85, 205, 1073.06, 87.96", "JRC Handbook 2 slab, 20, 1.0, 170, 933, 62.78"
    })
    void theSteelThatAnExampleNeedsResistsItsMoment(
            String source, double fck, double alphaCc, double d, double as, double moment) {
        assertThat(rules(fck, alphaCc).bending(d, as).value()).isCloseTo(moment, withinPercentage(0.2));
    }

    @Test
    void steelBeyondTheDuctilityLimitAddsNothing() {
        // 0.8 x 0.448 x (1 - 0.4 x 0.448) x 20 MPa x 200 mm squared.
        assertThat(rules(30, 1).bending(200, 8000).value()).isCloseTo(235.3, within(0.1));
        // C70/85: lambda 0.75, eta 0.9, ultimate strain 0.002656, so x/d = 0.3265.
        assertThat(rules(70, 1).bending(200, 9000).value()).isCloseTo(361.0, within(0.3));
    }

    @Test
    void compressionBarsHelpOnlyBeyondThatLimit() {
        // At x = 89.6 mm, bars 45 mm deep have 700 x (1 - 45 / 89.6) = 348.4 MPa, on a lever of 155 mm.
        assertThat(rules(30, 1).bending(200, 8000, 45, 1000).value()).isCloseTo(235.3 + 54.0, within(0.1));
        assertThat(rules(30, 1).bending(200, 1000, 45, 1000).value()).isCloseTo(82.2, within(0.1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "JRC bridge deck, 35, 360, 1848, 198",
        "Concrete Centre TCC11 where vmin governs (400 mm wide), 40, 360, 1005.25, 183.75",
        "Concrete Centre TCC11 (250 mm wide), 28, 360, 3770, 232.5",
        "by hand with k and rho at their caps, 30, 150, 6000, 140.9"
    })
    void shearWithoutLinks(String source, double fck, double d, double asl, double expected) {
        assertThat(rules(fck, 1).shear(d, asl).value()).isCloseTo(expected, withinPercentage(0.3));
    }

    @Test
    void linksMatchConcreteCentreTcc11() {
        // 1.55857 mm2/mm in a web of 400 mm for 548.888 kN; at least 0.40477 mm2/mm.
        assertThat(rules(40, 1).links(400, 360, 548.888 / 0.4).orElseThrow().areaMm2PerM2())
                .isEqualTo(3900);
        assertThat(rules(40, 1).links(400, 360, 10).orElseThrow().areaMm2PerM2())
                .isEqualTo(1050);
        assertThat(rules(40, 1).links(199, 160, 10)).isEmpty();
    }

    @Test
    void aSteeperStrutIsTakenUntilItCrushes() {
        assertThat(rules(28, 1)
                        .links(400, 360, 1278.4)
                        .orElseThrow()
                        .resistance()
                        .value())
                .isBetween(1278.4, 1285.0);
        // 324 mm x 0.5328 x 18.67 MPa / 2.
        assertThat(rules(28, 1).links(400, 360, 3000).orElseThrow().resistance().value())
                .isCloseTo(1611.2, within(0.2));
    }

    @Test
    void leastSteelAndModulus() {
        assertThat(rules(25, 1).leastAreaMm2(205)).isCloseTo(273.425, within(0.01));
        assertThat(rules(20, 1).leastAreaMm2(100)).isCloseTo(130, within(0.01));
        assertThat(rules(30, 1).modulusKnM2()).isCloseTo(33e6, withinPercentage(1));
    }
}
