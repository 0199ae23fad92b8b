package org.slabcheck.ifc.shape;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.step.Value;

/** Places an element where two axes of a grid cross. */
record GridPlacements(Measures measures, Placements placements, StepFile file) {
    private static final Catalog TEXT = Catalog.of(GridPlacements.class);

    /** The placement of the grid that holds the axes. */
    Entity grid(Entity placement) {
        if (placement.has("PlacementRelTo")) {
            return placement.entity("PlacementRelTo", "IfcObjectPlacement");
        }
        List<Entity> axes = placement.entity("PlacementLocation").entities("IntersectingAxes");
        return file.all("IfcGrid").stream()
                .filter(grid -> List.of("UAxes", "VAxes", "WAxes").stream()
                        .anyMatch(list -> !Collections.disjoint(grid.entities(list), axes)))
                .findFirst()
                .orElseThrow(() -> placement.fault(TEXT.text("unsupported")))
                .entity("ObjectPlacement", "IfcObjectPlacement");
    }

    /** In the grid's axes. With no reference direction, x runs along the first axis. */
    Transform inGrid(Entity placement) {
        Transform crossing = crossing(placement.entity("PlacementLocation"));
        if (!placement.has("PlacementRefDirection")) {
            return crossing;
        }
        Entity reference = placement.entity("PlacementRefDirection");
        Vec towards = reference.isA("IfcDirection")
                ? Measures.direction(reference)
                : crossing(reference).origin().minus(crossing.origin());
        Vec x = Measures.unit(towards.across(Vec.Z), placement);
        return new Transform(x, Vec.Z.cross(x), Vec.Z, crossing.origin());
    }

    private Transform crossing(Entity intersection) {
        List<Entity> axes = intersection.entities("IntersectingAxes");
        List<Value> offsets = intersection.has("OffsetDistances")
                ? intersection.get("OffsetDistances").list()
                : List.of();
        if (axes.size() != 2) {
            throw intersection.fault(TEXT.text("badDirection"));
        }
        Function<Integer, Double> offset =
                i -> i < offsets.size() ? measures.metres(offsets.get(i).number(), intersection) : 0;
        List<LineSegment> seconds = pieces(axes.get(1), offset.apply(1));
        double best = Double.POSITIVE_INFINITY;
        Transform found = null;
        // Axes may stop short of each other, so the crossing nearest to both is taken.
        for (LineSegment first : pieces(axes.get(0), offset.apply(0))) {
            for (LineSegment second : seconds) {
                Coordinate at = first.lineIntersection(second);
                if (at != null && first.distance(at) + second.distance(at) < best) {
                    best = first.distance(at) + second.distance(at);
                    Vec x = new Vec(Math.cos(first.angle()), Math.sin(first.angle()), 0);
                    found = new Transform(x, Vec.Z.cross(x), Vec.Z, new Vec(at.x, at.y, offset.apply(2)));
                }
            }
        }
        if (found == null) {
            throw intersection.fault(TEXT.text("badDirection"));
        }
        return found;
    }

    /** A positive offset is to the left of the axis. */
    private List<LineSegment> pieces(Entity axis, double offset) {
        Entity curve = axis.entity("AxisCurve");
        List<Vec> points;
        if (curve.isA("IfcLine")) {
            Vec start = measures.point(curve.entity("Pnt"));
            points = List.of(
                    start, start.plus(Measures.direction(curve.entity("Dir").entity("Orientation"))));
        } else {
            points = new Curves(measures, placements, new Budget()).points(curve);
        }
        List<Vec> ordered = axis.get("SameSense").bool() ? points : Face.reversed(points);
        return Plan.segments(Plan.line(ordered.stream().map(Vec::inPlan).toArray(Coordinate[]::new))).stream()
                .map(piece -> piece.offset(offset))
                .toList();
    }
}
