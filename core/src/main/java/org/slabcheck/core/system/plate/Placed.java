package org.slabcheck.core.system.plate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Text;

/** A comparison and its place. Its working is only written out if it turns out to be the worst of its id. */
public record Placed(Comparison comparison, Point3 at) {
    public static Placed of(
            String id, Text title, double demand, Resistance resistance, String unit, Text note, Point3 at) {
        return new Placed(
                new Comparison(
                        id, title, resistance.clause(), demand, resistance.value(), unit, note, resistance.steps()),
                at);
    }

    /** Zero for none. */
    public static double worst(List<Placed> all) {
        return all.stream().mapToDouble(Placed::utilisation).max().orElse(0);
    }

    /** The worst of each id, in the order in which the ids first appear. */
    public static List<Check> checks(List<Placed> all) {
        Map<String, Placed> worst = new LinkedHashMap<>();
        all.forEach(each ->
                worst.merge(each.comparison.id(), each, (a, b) -> b.utilisation() > a.utilisation() + 1e-9 ? b : a));
        return worst.values().stream().map(each -> each.comparison.at(each.at)).toList();
    }

    public double utilisation() {
        return comparison.utilisation();
    }

    /** With more on its id and before its note. */
    public Placed described(String idSuffix, Text title, Text firstNote) {
        Comparison c = comparison;
        Text note = c.note().equals(Comparison.NO_NOTE) ? firstNote : Text.sentences(List.of(firstNote, c.note()));
        return new Placed(
                new Comparison(
                        c.id() + idSuffix, title, c.clause(), c.demand(), c.resistance(), c.unit(), note, c.steps()),
                at);
    }

    /** With steps that come before its own. */
    public Placed after(Supplier<List<Step>> first) {
        Comparison c = comparison;
        return new Placed(
                new Comparison(
                        c.id(),
                        c.title(),
                        c.clause(),
                        c.demand(),
                        c.resistance(),
                        c.unit(),
                        c.note(),
                        () -> Stream.concat(first.get().stream(), c.steps().get().stream())
                                .toList()),
                at);
    }
}
