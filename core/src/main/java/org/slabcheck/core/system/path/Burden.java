package org.slabcheck.core.system.path;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.spec.use.Upright;

/** The characteristic load in a wall or column, by kind. */
final class Burden {
    private record Kind(Action action, String category) {}

    private final Map<Kind, Double> kn =
            new TreeMap<>(Comparator.comparing(Kind::action).thenComparing(Kind::category));

    /** Whether some of it rests on a built-in default. */
    boolean guessed;

    /** Whether some of it is not known. */
    boolean partial;

    void add(Action action, String category, double force) {
        kn.merge(new Kind(action, category), force, Double::sum);
    }

    void add(Upright.Force force, double share) {
        add(force.action(), "", share * force.kn());
        guessed |= force.guessed();
    }

    void add(Burden other, double share) {
        other.kn.forEach((kind, force) -> add(kind.action(), kind.category(), share * force));
        guessed |= other.guessed;
        partial |= other.partial;
    }

    /** A share of it, spread evenly over a place. Uplift is left out. */
    List<Load> at(Geometry where, double share) {
        double extent = new Load(where, 1, Action.PERMANENT).totalKn();
        return kn.entrySet().stream()
                .filter(each -> each.getValue() > 1e-6)
                .map(each -> new Load(
                        where,
                        share * each.getValue() / extent,
                        each.getKey().action(),
                        each.getKey().category()))
                .toList();
    }
}
