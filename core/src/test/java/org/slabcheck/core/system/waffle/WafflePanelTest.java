package org.slabcheck.core.system.waffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.slabcheck.core.spec.voided.Rib;

/** What the reference cases leave out: peaks away from the centre, and odd numbers of bays. */
class WafflePanelTest {
    private static WafflePanel panel(double lxM, double lyM) {
        Rib rib = Rib.tee(1500, 200, 500, 70);
        return new WafflePanel(lxM, lyM, rib, rib, 30e6, 0.2, 9.6);
    }

    @Test
    void theSeriesFindsThePeakOfTheLongRibsAwayFromTheCentre() {
        RibForces.OneWay longRibs = panel(18, 9).plateSeries().x();

        // The reference grillage has 45.9 kNm near 0.2 Lx, and half of that at the centre.
        assertThat(longRibs.peakKnm()).isCloseTo(45.933, withinPercentage(5));
        assertThat(longRibs.centreKnm()).isLessThan(0.6 * longRibs.peakKnm());
    }

    @Test
    void aGrillageWithNoMiddleRibStaysCloseToThePlate() {
        WafflePanel odd = panel(13.5, 10.5);

        assertThat(odd.grillage().orElseThrow().y().peakKnm())
                .isCloseTo(odd.plateSeries().y().peakKnm(), withinPercentage(3));
        assertThat(odd.grillage().orElseThrow().deflectionM())
                .isCloseTo(odd.plateSeries().deflectionM(), withinPercentage(3));
        assertThat(panel(12.7, 9).grillage()).isEmpty();
    }
}
