package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds items by their place in plan, always in the order in which they were given. */
public final class PlanIndex<T> {
    private final List<T> items;
    private final STRtree tree = new STRtree();

    public PlanIndex(List<T> items, Function<T, Envelope> bounds) {
        this.items = List.copyOf(items);
        for (int i = 0; i < items.size(); i++) {
            tree.insert(bounds.apply(items.get(i)), i);
        }
        tree.build();
    }

    public List<T> all() {
        return items;
    }

    /** The items whose bounds come within {@code reach} of the given bounds. */
    public List<T> near(Envelope bounds, double reach) {
        Envelope search = bounds.copy();
        search.expandBy(reach);
        List<Integer> found = new ArrayList<>();
        tree.query(search, index -> found.add((Integer) index));
        Collections.sort(found);
        List<T> near = new ArrayList<>(found.size());
        found.forEach(index -> near.add(items.get(index)));
        return near;
    }

    public List<T> near(Coordinate at, double reach) {
        return near(new Envelope(at), reach);
    }
}
