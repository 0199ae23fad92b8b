package org.slabcheck.core.system.voided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;

/** The two routes to the steel on a real section, against hand calculations. */
class RoutesTest {
    private static final Rib BOX = new Rib(500, 320, Silhouette.box(60, 200, 410, 0, 0));

    @Test
    void theStressRouteSumsTheFlangeAndTheWebInTension() {
        // 21.84 kNm on I = 1.092e9 mm4 is 0.02 MPa per mm: 3.2 and 2.0 MPa in the flange, 2.6 MPa at the web's ends.
        StressRoute route = StressRoute.of(BOX, 21.84, false);

        assertThat(route.flange()).isCloseTo(500 * 60 * 2.6, withinPercentage(0.01));
        assertThat(route.web()).isCloseTo(90 * 130 * 2.6 / 2, withinPercentage(0.01));
    }

    @Test
    void theMomentRouteBecomesATeeOnceTheBlockLeavesTheFlange() {
        // A block of 100 mm at 13 MPa: 319.8 kN in the overhangs at 260 mm, and 117 kN in the web at 240 mm.
        MomentRoute route = MomentRoute.of(BOX, 319.8 * 0.26 + 117 * 0.24, false, 290, 13, 365)
                .orElseThrow();

        assertThat(route.blockMm()).isCloseTo(100, within(0.01));
        assertThat(route.areaMm2()).isCloseTo(436_800.0 / 365, withinPercentage(0.01));
        assertThat(MomentRoute.of(BOX, 140, false, 290, 13, 365)).isEmpty();
    }
}
