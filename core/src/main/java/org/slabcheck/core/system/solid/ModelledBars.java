package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Sections;

/** The bars that the model shows in a slab, by layer and place. */
final class ModelledBars {
    static final ModelledBars NONE = new ModelledBars(List.of(), 0);

    /** Skew bars restrain a crack by the fourth power of the cosine. Less than this share is not counted. */
    private static final double LEAST_SHARE = 0.2;

    private final Map<Layer, PlanIndex<Counted>> layers = new EnumMap<>(Layer.class);

    private record Counted(BarZone zone, double areaMm2, IndexedPointInAreaLocator inside) {}

    ModelledBars(List<BarZone> zones, double xAxisRad) {
        for (Layer layer : Layer.values()) {
            List<Counted> counted = new ArrayList<>();
            for (BarZone zone : zones) {
                double share = Math.pow(
                        Math.cos(zone.directionRad() - xAxisRad - (layer.axis == Axis.X ? 0 : Math.PI / 2)), 4);
                if (zone.top() == layer.top && share > LEAST_SHARE) {
                    counted.add(
                            new Counted(zone, share * zone.areaMm2PerM(), new IndexedPointInAreaLocator(zone.area())));
                }
            }
            if (!counted.isEmpty()) {
                layers.put(
                        layer,
                        new PlanIndex<>(counted, each -> each.zone().area().getEnvelopeInternal()));
            }
        }
    }

    boolean isEmpty() {
        return layers.isEmpty();
    }

    boolean shows(Layer layer) {
        return layers.containsKey(layer);
    }

    /** Their depth is measured from their own face. Empty where the model shows none. */
    Optional<BarLayer> at(Layer layer, Coordinate place) {
        PlanIndex<Counted> index = layers.get(layer);
        double area = 0;
        double axis = 0;
        double count = 0;
        double girth = 0;
        for (Counted each : index == null ? List.<Counted>of() : index.near(place, 0)) {
            if (each.inside().locate(place) != Location.EXTERIOR) {
                double diameter = each.zone().diameterMm();
                area += each.areaMm2();
                axis += each.areaMm2() * each.zone().axisMm();
                girth += each.areaMm2() / diameter;
                count += each.areaMm2() / (Math.PI / 4 * diameter * diameter);
            }
        }
        return area == 0 ? Optional.empty() : Optional.of(new BarLayer(area, axis / area, area / girth, 1000 / count));
    }

    /** The sections of a slab that has these bars, and the given ones wherever the model shows none. */
    Sections orElse(Reinforcement elsewhere) {
        IdentityHashMap<Panel, Map<Layer, CrossSection>> plain = new IdentityHashMap<>();
        return (panel, layer, place) -> {
            double h = panel.thicknessMm();
            CrossSection section = plain.computeIfAbsent(panel, key -> new EnumMap<>(Layer.class))
                    .computeIfAbsent(layer, key -> elsewhere.section(h, key));
            if (isEmpty()) {
                return section;
            }
            return section.withCompression(at(layer.opposite(), place).orElse(section.compression()))
                    .withTension(at(layer, place)
                            .map(bars -> new BarLayer(
                                    bars.areaMm2(),
                                    Math.max(0.3 * h, h - bars.depthMm()),
                                    bars.diameterMm(),
                                    bars.spacingMm()))
                            .orElse(section.tension()));
        };
    }
}
