package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.PlacedLoads;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Puts the user's point and line loads on the slabs that they are given for and lie on. */
final class GivenLoads {
    private static final Catalog TEXT = Catalog.of(GivenLoads.class);
    private static final List<InputKey<PlacedLoads>> KEYS = List.of(UseKeys.POINT_LOADS, UseKeys.LINE_LOADS);

    /** One entry of a list, on one floor. */
    private record Place(Platform platform, Text from, String key, int index) {}

    private final Set<PlacedLoads.Entry> placeable = new HashSet<>();
    private final Map<Place, Geometry> unplaced = new HashMap<>();

    GivenLoads(List<Platform> platforms) {
        for (Platform platform : platforms) {
            for (Slab slab : platform.floor.slabs()) {
                given(slab)
                        .flatMap(loads -> loads.value().entries().stream())
                        .filter(entry -> platform.planOf(slab).isWithinDistance(entry.where(), Floor.CONTACT_M))
                        .forEach(placeable::add);
            }
        }
    }

    void on(Slab slab, Platform platform, Additions added) {
        for (Sourced<PlacedLoads> loads : given(slab).toList()) {
            Geometry reach = Plan.offset(platform.planOf(slab), 0.001);
            List<Integer> astray = new ArrayList<>();
            for (int i = 0; i < loads.value().entries().size(); i++) {
                PlacedLoads.Entry entry = loads.value().entries().get(i);
                Place place = new Place(platform, loads.from(), loads.key().name(), i);
                Geometry left = unplaced.getOrDefault(place, entry.where());
                Geometry area = left.getDimension() == 0 ? Plan.offset(reach, Floor.CONTACT_M) : reach;
                Geometry on = Platform.within(left, area);
                String name = loads.key().name() + "#" + (i + 1);
                if (Platform.extent(on) > 0.01) {
                    unplaced.put(place, Platform.outside(left, area));
                    if (entry.dead() > 0) {
                        added.add(
                                name + ".dead",
                                new Load(on, entry.dead(), Action.PERMANENT),
                                loads.source(),
                                loads.from());
                    }
                    if (entry.imposed() > 0) {
                        added.add(
                                name + ".imposed",
                                new Load(on, entry.imposed(), Action.IMPOSED),
                                loads.source(),
                                loads.from());
                    }
                }
                if (!placeable.contains(entry)) {
                    astray.add(i + 1);
                }
            }
            if (!astray.isEmpty()) {
                added.missing.add(new MissingCheck(
                        "loading." + loads.key().name(),
                        TEXT.text("astray", loads.key().name(), astray, loads.from())));
            }
        }
    }

    private static Stream<Sourced<PlacedLoads>> given(Slab slab) {
        return KEYS.stream().flatMap(key -> slab.inputs().find(key).stream());
    }
}
