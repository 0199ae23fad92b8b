package org.slabcheck.ifc.extract;

import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Support;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.SlabShape;

/** Measures a column's free lengths below and above a floor. A column may be drawn by the storey or in one piece. */
record Shafts(Building building) {
    /** Slabs nearer than this, in metres, are finishes of the same floor. */
    private static final double LEAST_STOREY_M = 1;

    Support.Shaft below(Body column, double soffit) {
        double foot =
                building.slabsNear(column.solid().plan(), column.solid().bottom(), soffit - LEAST_STOREY_M).stream()
                        .mapToDouble(slab -> slab.solid().top())
                        .filter(top -> top < soffit - LEAST_STOREY_M)
                        .reduce(column.solid().bottom(), Math::max);
        return shaft(column, foot, soffit);
    }

    Optional<Support.Shaft> above(Geometry head, double top) {
        return building.uprights().near(head.getEnvelopeInternal(), 0).stream()
                .filter(body -> body.role() == Role.COLUMN)
                .filter(body -> body.solid().bottom() < top + Head.SHORT_M)
                .filter(body -> body.solid().top() > top + LEAST_STOREY_M)
                .filter(body -> head.intersects(body.solid().plan().getCentroid()))
                .findFirst()
                .map(column -> shaft(column, top, headOf(column, top)));
    }

    private double headOf(Body column, double top) {
        return building
                .slabsNear(
                        column.solid().plan(),
                        top + LEAST_STOREY_M,
                        column.solid().top())
                .stream()
                .mapToDouble(slab -> slab.solid().bottom())
                .filter(soffit -> soffit > top + LEAST_STOREY_M)
                .reduce(column.solid().top(), Math::min);
    }

    private static Support.Shaft shaft(Body column, double from, double to) {
        double middle = (from + to) / 2;
        Geometry section = column.solid().footprint(middle - 0.005, middle + 0.005);
        return new Support.Shaft(
                section.isEmpty() ? column.solid().plan() : section, SlabShape.tidy(to - from), column.material());
    }
}
