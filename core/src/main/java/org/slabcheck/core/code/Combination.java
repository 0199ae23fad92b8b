package org.slabcheck.core.code;

import java.util.function.ToDoubleBiFunction;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;

/**
 * A way to add up loads.
 *
 * @param name such as 6.10b
 * @param factors by action and by the category of {@link Load#category()}
 */
public record Combination(String name, String clause, ToDoubleBiFunction<Action, String> factors) {
    public double factor(Load load) {
        return factor(load.action(), load.category());
    }

    public double factor(Action action, String category) {
        return factors.applyAsDouble(action, category);
    }
}
