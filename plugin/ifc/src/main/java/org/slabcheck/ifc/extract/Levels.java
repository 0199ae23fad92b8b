package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.step.EntityException;

/** Tells how high a slab is above the ground, which models do not draw: storeys' elevations are measured from it. */
final class Levels {
    private static final Vocabulary LOW_STOREY = Vocabulary.of(Levels.class, "LOW_STOREY");
    private static final Vocabulary GROUND = Vocabulary.of(Levels.class, "GROUND");

    /** A ground floor's soffit is no higher than this above the ground, in metres. */
    private static final double PLINTH_M = 1.2;

    private static final double STOREY_M = 2;

    /** An elevation beyond this, on the lowest storey, is a height above the sea. */
    private static final double TALLEST_M = 100;

    private record Storey(String name, double elevationM, double levelM) {}

    private final Building building;
    private final List<Storey> storeys = new ArrayList<>();
    private final double groundM;
    private final double lowestM;

    Levels(Building building) {
        this.building = building;
        building.model()
                .elements("IfcBuildingStorey")
                .forEach(storey -> placed(storey, building).ifPresent(storeys::add));
        storeys.sort(Comparator.comparingDouble(Storey::elevationM));
        groundM = storeys.isEmpty() ? 0 : groundUnder(storeys);
        lowestM = Math.min(
                building.lowestFootM(),
                building.slabs().stream()
                        .mapToDouble(slab -> slab.solid().bottom())
                        .min()
                        .orElse(0));
    }

    /** A storey with no place says nothing of the ground. */
    private static Optional<Storey> placed(Element storey, Building building) {
        try {
            double level = building.shapes().levelM(storey);
            double metres = building.model().units().metres();
            return Optional.of(
                    new Storey(storey.storey(), storey.entity().number("Elevation", level / metres) * metres, level));
        } catch (EntityException e) {
            return Optional.empty();
        }
    }

    private static double groundUnder(List<Storey> storeys) {
        Storey lowest = storeys.get(0);
        boolean aboveTheSea =
                lowest.elevationM() > TALLEST_M || (lowest.elevationM() > 0 && LOW_STOREY.isIn(lowest.name()));
        // Some exporters put every storey's placement at the building's origin.
        boolean unplaced = storeys.size() > 1
                ? storeys.stream().allMatch(storey -> storey.levelM() == lowest.levelM())
                : lowest.levelM() == 0;
        double origin = lowest.levelM() - (unplaced ? 0 : lowest.elevationM());
        return aboveTheSea ? origin + lowest.elevationM() : origin;
    }

    /** Whether there must be a storey under it, even if the model shows nothing of one. */
    boolean isAloft(Body slab) {
        double soffit = slab.solid().bottom();
        if (soffit < groundM + PLINTH_M) {
            return lowestM > soffit - 0.5
                    && storeys.stream()
                            .anyMatch(storey -> storey.elevationM() < -STOREY_M
                                    && groundM + storey.elevationM() < soffit - STOREY_M
                                    && !GROUND.isIn(storey.name()));
        }
        boolean onFootings = building.footings().near(slab.bounds(), 0.5).stream()
                .anyMatch(footing -> footing.solid().top() > soffit - Head.STOREY_M
                        && footing.solid().bottom() < soffit);
        // On a hillside the ground floor may be well up. Its storey may also hold the slab over it.
        boolean groundFloor = storeys.stream()
                .anyMatch(storey -> storey.name().equals(slab.element().storey())
                        && LOW_STOREY.isIn(storey.name())
                        && soffit < storey.levelM() + PLINTH_M);
        return !onFootings && !groundFloor;
    }
}
