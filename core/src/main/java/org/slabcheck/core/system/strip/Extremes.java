package org.slabcheck.core.system.strip;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The worst effects on a beam when each span or overhang may have its variable load or not. All are positive. */
final class Extremes {
    final double[] sagging;
    final double[] hogging;
    final double[] shear;
    final double[] reaction;
    final double[] uplift;
    final double[] deflection;

    Extremes(int nodes, int supports) {
        sagging = new double[nodes];
        hogging = new double[nodes];
        shear = new double[2 * (nodes - 1)];
        reaction = new double[supports];
        uplift = new double[supports];
        deflection = new double[nodes];
    }

    /** Takes in one more combination. */
    void include(ContinuousBeam beam, BeamLoad permanent, BeamLoad variable) {
        ContinuousBeam.Response base = permanent.on(beam);
        List<ContinuousBeam.Response> parts = beam.bays().stream()
                .map(bay -> variable.between(bay[0], bay[1]))
                .filter(part -> !part.isZero())
                .map(part -> part.on(beam))
                .toList();
        raise(sagging, base, parts, response -> response.moment, 1);
        raise(hogging, base, parts, response -> response.moment, -1);
        raise(shear, base, parts, response -> response.shear, 1);
        raise(shear, base, parts, response -> response.shear, -1);
        raise(reaction, base, parts, response -> response.reaction, 1);
        raise(uplift, base, parts, response -> response.reaction, -1);
        raise(deflection, base, parts, response -> response.deflection, 1);
    }

    private static void raise(
            double[] worst,
            ContinuousBeam.Response base,
            List<ContinuousBeam.Response> parts,
            Function<ContinuousBeam.Response, double[]> effect,
            int sign) {
        double[] sum = new double[worst.length];
        for (ContinuousBeam.Response part : parts) {
            double[] values = effect.apply(part);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += Math.max(0, sign * values[i]);
            }
        }
        double[] fixed = effect.apply(base);
        Arrays.setAll(worst, i -> Math.max(worst[i], sum[i] + sign * fixed[i]));
    }
}
