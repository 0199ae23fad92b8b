package org.slabcheck.core.system.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against the closed forms of beam tables. */
class ContinuousBeamTest {
    /** Nodes are 1 m apart. */
    private static ContinuousBeam.Response uniform(double[] stiffness, boolean hinged, int... supports) {
        boolean[] hinges = new boolean[supports.length];
        Arrays.fill(hinges, hinged);
        BeamLoad load = new BeamLoad(stiffness.length + 1);
        Arrays.fill(load.uniform, 1);
        return load.on(new ContinuousBeam(
                IntStream.rangeClosed(0, stiffness.length).asDoubleStream().toArray(), stiffness, supports, hinges));
    }

    private static double[] even(int elements) {
        return DoubleStream.generate(() -> 1).limit(elements).toArray();
    }

    @Test
    void fourEqualSpans() {
        ContinuousBeam.Response response = uniform(even(16), false, 0, 4, 8, 12, 16);

        assertThat(response.moment[4]).isCloseTo(-16 * 3.0 / 28, within(1e-9));
        assertThat(response.moment[8]).isCloseTo(-16 * 2.0 / 28, within(1e-9));
        assertThat(response.reaction)
                .containsExactly(new double[] {44.0 / 28, 128.0 / 28, 104.0 / 28, 128.0 / 28, 44.0 / 28}, within(1e-9));
    }

    @Test
    void hingesMakeSimpleSpans() {
        ContinuousBeam.Response response = uniform(even(10), true, 0, 4, 10);

        assertThat(response.moment[7]).isCloseTo(4.5, within(1e-9));
        assertThat(response.deflection[2]).isCloseTo(5 * 256.0 / 384, within(1e-9));
        assertThat(response.deflection[7]).isCloseTo(5 * 1296.0 / 384, within(1e-9));
    }

    /** The tip deflects by a (4 a^2 L - L^3 + 3 a^3) / 24. */
    @Test
    void anOverhangTurnsWithItsSpan() {
        ContinuousBeam.Response response = uniform(even(6), false, 2, 6);

        assertThat(response.moment[2]).isCloseTo(-2, within(1e-9));
        assertThat(response.deflection[0]).isCloseTo(2 * (64 - 64 + 24) / 24.0, within(1e-9));
    }

    /** M = (L1^3 / I1 + L2^3 / I2) / (8 (L1 / I1 + L2 / I2)). */
    @Test
    void aStifferSpanRestrainsItsNeighbour() {
        assertThat(uniform(new double[] {3, 3, 1, 1, 1, 1}, false, 0, 2, 6).moment[2])
                .isCloseTo(-(8.0 / 3 + 64) / (8 * (2.0 / 3 + 4)), within(1e-9));
    }
}
