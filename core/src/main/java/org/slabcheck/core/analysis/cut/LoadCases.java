package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.analysis.plate.SolutionTable;

/**
 * A plate's solutions for every combination, and for the imposed load of its bays, from which any pattern follows.
 *
 * @param ultimate the one with the greatest load first
 * @param total the characteristic combination
 * @param sustained the quasi-permanent one
 * @param bays under their characteristic imposed load
 * @param table of the bays, then of the combinations
 */
public record LoadCases(
        List<Combined> ultimate, Combined total, Combined sustained, List<PlateSolution> bays, SolutionTable table) {
    /** The pattern with every bay loaded. In others, each set bit unloads one case of bays. */
    static final int ALL_LOADED = 0;

    /**
     * One combination with everything loaded.
     *
     * @param imposedFactor the greatest that it gives an imposed load
     * @param place in the table
     */
    public record Combined(PlateSolution all, double imposedFactor, int place) {
        /** Under a pattern, from an effect's values for all the table's solutions, which lie at equal steps. */
        double value(int pattern, double[] effects, int start, int step) {
            double unloaded = 0;
            for (int left = pattern; left != 0; left &= left - 1) {
                unloaded += effects[start + step * Integer.numberOfTrailingZeros(left)];
            }
            return effects[start + step * place] - imposedFactor * unloaded;
        }
    }

    /** The combinations' places follow those of the bays. */
    public static LoadCases of(List<Combined> ultimate, Combined total, Combined sustained, List<PlateSolution> bays) {
        List<PlateSolution> all = new ArrayList<>(bays);
        Stream.concat(ultimate.stream(), Stream.of(total, sustained))
                .sorted(Comparator.comparingInt(Combined::place))
                .forEach(combined -> all.add(combined.all()));
        return new LoadCases(ultimate, total, sustained, bays, new SolutionTable(all));
    }

    /** The pattern that makes an effect greatest, from its value for each of the table's solutions. */
    int worstFor(double[] effects) {
        int pattern = ALL_LOADED;
        for (int bay = 0; bay < bays.size(); bay++) {
            pattern |= effects[bay] < 0 ? 1 << bay : 0;
        }
        return pattern;
    }

    /** The shear along a vector for each of the table's solutions, from their qx and qy. */
    static double[] along(double[] shears, Vector2D way) {
        double[] along = new double[shears.length / 2];
        for (int i = 0; i < along.length; i++) {
            along[i] = shears[2 * i] * way.getX() + shears[2 * i + 1] * way.getY();
        }
        return along;
    }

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
}
