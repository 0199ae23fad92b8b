package org.slabcheck.core.analysis.cut;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.PlateSolution;

/**
 * A plate's solutions for every combination, and for the imposed load of its bays, from which any pattern follows.
 *
 * @param ultimate the one with the greatest load first
 * @param total the characteristic combination
 * @param sustained the quasi-permanent one
 * @param bays under their characteristic imposed load
 */
public record LoadCases(List<Combined> ultimate, Combined total, Combined sustained, List<PlateSolution> bays) {
    /** The pattern with every bay loaded. In others, each set bit unloads one case of bays. */
    static final int ALL_LOADED = 0;

    /** One combination with everything loaded, and the greatest factor that it gives an imposed load. */
    public record Combined(PlateSolution all, double imposedFactor) {}

    /** The pattern that makes a linear effect greatest. */
    int worstFor(ToDoubleFunction<PlateSolution> effect) {
        int pattern = ALL_LOADED;
        for (int bay = 0; bay < bays.size(); bay++) {
            pattern |= effect.applyAsDouble(bays.get(bay)) < 0 ? 1 << bay : 0;
        }
        return pattern;
    }

    double value(Combined combined, int pattern, ToDoubleFunction<PlateSolution> effect) {
        double value = effect.applyAsDouble(combined.all());
        for (int bay = 0; bay < bays.size(); bay++) {
            if ((pattern >> bay & 1) != 0) {
                value -= combined.imposedFactor() * effect.applyAsDouble(bays.get(bay));
            }
        }
        return value;
    }

    /** The greatest value of a linear effect under any pattern. */
    double greatest(Combined combined, ToDoubleFunction<PlateSolution> effect) {
        double value = effect.applyAsDouble(combined.all());
        for (PlateSolution bay : bays) {
            value -= combined.imposedFactor() * Math.min(0, effect.applyAsDouble(bay));
        }
        return value;
    }

    Moments moments(Combined combined, int pattern, int triangle, double[] weights) {
        Moments sum = combined.all().moments(triangle, weights);
        for (int bay = 0; bay < bays.size(); bay++) {
            if ((pattern >> bay & 1) != 0) {
                sum = sum.plus(bays.get(bay).moments(triangle, weights), -combined.imposedFactor());
            }
        }
        return sum;
    }
}
