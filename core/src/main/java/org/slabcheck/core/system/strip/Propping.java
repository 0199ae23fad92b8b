package org.slabcheck.core.system.strip;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Checks the construction stage with the props that the user gives, or finds the fewest that will do. */
public final class Propping {
    private static final Catalog TEXT = Catalog.of(Propping.class);
    private static final int MOST_ROWS = 9;

    private Propping() {}

    /** Given the construction stage for any number of rows in each span. */
    public static Composite.Casting choose(OneWaySlab slab, IntFunction<Composite.Casting> stage) {
        Optional<Integer> given = slab.log.useIfGiven(CompositeKeys.PROPS);
        Composite.Casting first = stage.apply(given.orElse(0));
        Optional<Composite.Casting> enough = Stream.concat(
                        Stream.of(first),
                        IntStream.rangeClosed(first.props() + 1, MOST_ROWS).mapToObj(stage))
                .filter(casting -> Appraisal.allHold(casting.appraisal().checks()))
                .findFirst();
        Composite.Casting taken = given.isPresent() ? first : enough.orElse(first);
        Text remedy = enough.map(casting -> TEXT.text("moreProps", casting.props()))
                .orElseGet(() -> TEXT.text("noPropsHelp", MOST_ROWS));
        Appraisal found = taken.appraisal();
        Appraisal appraisal = new Appraisal(
                Appraisal.remedied(found.checks(), check -> remedy), found.missing(), found.inputs(), found.details());
        if (given.isEmpty()) {
            boolean none = taken.props() == 0;
            appraisal = appraisal.with(new Sourced<>(
                            CompositeKeys.PROPS,
                            taken.props(),
                            none ? Source.DEFAULT : Source.DESIGNED,
                            none ? TEXT.text("unpropped") : TEXT.text("fewestProps"))
                    .shown());
        }
        return new Composite.Casting(taken.props(), taken.weightKnM2(), appraisal);
    }
}
