package org.slabcheck.core.system.precast.check;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** What the deflection checks share, whether the strands are known or not. */
final class Deflections {
    private Deflections() {}

    static Check check(Actions actions, String id, Text title, double mm, double ratio, Text note, List<Step> working) {
        double span = 1000 * actions.unit.spanM();
        Step limit = Step.of("a_lim", span / ratio, "mm", "l / " + Numbers.brief(ratio), "{} / {}", span, ratio);
        return new Check(
                        id,
                        title,
                        "EN 1992-1-1 7.4.1",
                        Math.max(0, mm),
                        span / ratio,
                        "mm",
                        actions.at(span / 2000),
                        note)
                .withWorking(Stream.concat(working.stream(), Stream.of(limit)).toList());
    }

    /** By how much holes raise the deflection at midspan. */
    static double softening(Actions actions) {
        double whole = actions.unit.section().whole().inertia();
        double cut = 0;
        double sum = 0;
        for (int i = 1; i < actions.stations.size(); i++) {
            Station a = actions.stations.get(i - 1);
            Station b = actions.stations.get(i);
            double weight = (b.xM() - a.xM())
                    * Math.min(a.xM(), actions.unit.spanM() - b.xM())
                    * (a.lastingKnm() + b.lastingKnm());
            cut += weight
                    * whole
                    / Math.max(
                            a.place().profile().inertia(), b.place().profile().inertia());
            sum += weight;
        }
        return sum > 0 ? cut / sum : 1;
    }

    static boolean carriesWalls(Actions actions) {
        return actions.unit.loads().stream()
                .map(load -> load.origin().load())
                .anyMatch(load ->
                        load.where().getDimension() == 1 && load.action().isPermanent());
    }
}
