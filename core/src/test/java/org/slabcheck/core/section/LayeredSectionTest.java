package org.slabcheck.core.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayeredSectionTest {
    private static final double STEEL = Double.POSITIVE_INFINITY;

    private static LayeredSection section(Stack shape, StressLaw concrete, double areaMm2) {
        StressLaw steel = StressLaw.elasticPlastic(200_000, 500);
        return new LayeredSection(
                List.of(new LayeredSection.Part(shape, concrete)),
                List.of(new LayeredSection.Reinforcement(areaMm2, 40, steel, STEEL)),
                0.003);
    }

    /** A parabola cut off at 1.5 times its peak strain has a mean of 0.75 and its centroid at 5/12 of the depth. */
    @Test
    void aRectangleFailsAsTheClosedFormSays() {
        LayeredSection.State state = section(Stack.of(Band.rectangle(0, 300, 200)), StressLaw.parabola(30, 0.002), 450)
                .ultimate();

        assertThat(state.axisDepthMm()).isCloseTo(225_000 / (0.75 * 30 * 200), withinPercentage(0.01));
        assertThat(state.momentNmm()).isCloseTo(225_000 * (260 - 50 * 5.0 / 12), withinPercentage(0.01));
    }

    /** With n = 10: 100 x^2 = 4500 (260 - x) gives x = 87.98, and I = 200 x^3 / 3 + 4500 (260 - x)^2 = 178.56e6. */
    @Test
    void theCurveStartsAsTheCrackedElasticSectionAndEndsAtFailure() {
        Stack shape = Stack.of(Band.rectangle(0, 300, 200));
        LayeredSection section = section(shape, StressLaw.elastic(20_000), 450);
        List<LayeredSection.State> curve = section.curve(50);

        assertThat(curve.get(0).axisDepthMm()).isCloseTo(87.98, withinPercentage(0.05));
        assertThat(curve.get(0).momentNmm() / curve.get(0).curvaturePerMm())
                .isCloseTo(20_000 * 178.56e6, withinPercentage(0.05));
        assertThat(curve.get(49)).isEqualTo(section.ultimate());
        assertThat(shape.cracked(Stack.of(Band.rectangle(39.5, 40.5, 4500))).inertia())
                .isCloseTo(178.56e6, withinPercentage(0.05));
    }

    /**
     * A uniform 20 MPa over a flange of 600 x 20 takes 240 of the bars' 300 kN, and two webs of 50 take the rest over
     * 30 mm.
     */
    @Test
    void aVoidIsABandOfNegativeWidth() {
        Stack hollow = Stack.of(Band.rectangle(0, 300, 600), Band.rectangle(60, 280, -500));
        LayeredSection.State state = section(hollow, strain -> 20, 600).ultimate();

        assertThat(state.axisDepthMm()).isCloseTo(50, withinPercentage(0.01));
        assertThat(state.momentNmm()).isCloseTo(240e3 * 250 + 60e3 * 225, withinPercentage(0.01));
    }
}
