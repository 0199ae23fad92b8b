package org.slabcheck.core.system.strip;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.slabcheck.core.plan.Point3;

/**
 * What one panel has to resist in use.
 *
 * @param rims where load travels across the ribs
 * @param forces the concentrated loads that stand on it, clear of the supports
 * @param continuous whether the strips were taken as continuous over their inner supports
 */
public record Demands(List<Bay> bays, List<Rim> rims, List<Force> forces, boolean continuous) {
    /**
     * A part that hangs sideways from a support or from the strips beside it.
     *
     * @param momentKnm ultimate, per metre along the span
     * @param armM how far its load travels
     * @param hangs whether it hangs on other ribs, and so needs trimming if its arm is long
     */
    public record Rim(double momentKnm, double armM, boolean hangs, Point3 at) {}

    /** An ultimate force on a square of the given side. */
    public record Force(double forceKn, double sideMm, Point3 at) {}

    /** A station with its bay. */
    public record Place(Bay bay, Station station) {}

    /** The place with the greatest value, if any has a value above zero. Among equals the first wins. */
    public Optional<Place> worst(ToDoubleBiFunction<Bay, Station> value) {
        Place worst = null;
        double most = 1e-9;
        for (Bay bay : bays) {
            for (Station station : bay.stations()) {
                double here = value.applyAsDouble(bay, station);
                if (here > most * (1 + 1e-9)) {
                    most = here;
                    worst = new Place(bay, station);
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    /** Whether the slab runs on over some support into another span. */
    public boolean hasInnerSupports() {
        return bays.stream()
                .anyMatch(bay -> bay.kind() != Bay.Kind.CANTILEVER
                        && bay.bearings().stream().anyMatch(Bay.Bearing::passesOver));
    }
}
