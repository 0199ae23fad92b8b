package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Value;

/** The straight legs of the bars in a reinforcing element. Any number of threads may use it. */
public final class Wires {
    private static final Catalog TEXT = Catalog.of(Wires.class);

    /** Shorter legs, in metres, are hooks and bends. */
    private static final double SHORTEST_M = 0.25;

    private static final double THICKEST_M = 0.051;
    private static final double STRAIGHT = Math.cos(Math.toRadians(0.5));

    /** A straight stretch of one bar's axis, in world axes and metres. */
    public record Leg(Point3 from, Point3 to, double diameterM) {}

    private final Measures measures;
    private final Placements placements;

    public Wires(IfcModel model) {
        measures = new Measures(model.units());
        placements = new Placements(measures, model.file());
    }

    /** None if the element has no body, or a body that is not bars. Throws {@link EntityException} if it is unreadable. */
    public List<Leg> of(Element element) {
        List<Leg> legs = new ArrayList<>();
        Budget budget = new Budget();
        try {
            for (Entity shape : element.entity().entities("Representation")) {
                for (Entity body : shape.entities("Representations")) {
                    if (legs.isEmpty()
                            && Set.of("body", "")
                                    .contains(body.text("RepresentationIdentifier")
                                            .toLowerCase(Locale.ROOT))) {
                        read(body, placements.ofProduct(element.entity()), budget, legs);
                    }
                }
            }
        } catch (ShapeException e) {
            throw e.blame(element.entity());
        }
        return legs;
    }

    private void read(Entity representation, Transform toWorld, Budget budget, List<Leg> legs) {
        for (Entity item : representation.entities("Items")) {
            budget.within(item, () -> {
                if (item.isA("IfcMappedItem")) {
                    Entity map = item.entity("MappingSource");
                    Transform inner = toWorld.of(placements.operator(item.entity("MappingTarget")))
                            .of(placements.axes(map.entity("MappingOrigin")));
                    read(map.entity("MappedRepresentation"), inner, budget, legs);
                } else if (item.isA("IfcSweptDiskSolid")) {
                    List<Vec> axis =
                            toWorld.points(new Curves(measures, placements, budget).points(item.entity("Directrix")));
                    straighten(
                            axis,
                            2 * measures.positive(item, "Radius") * toWorld.x().length(),
                            legs);
                } else if (item.isA("IfcExtrudedAreaSolid")) {
                    extruded(item, toWorld, legs);
                } else {
                    faceted(rings(item, toWorld, budget), legs);
                }
                return item;
            });
        }
    }

    private void extruded(Entity item, Transform toWorld, List<Leg> legs) {
        Entity profile = item.entity("SweptArea");
        if (profile.isA("IfcCircleProfileDef")) {
            Transform frame = toWorld.of(placements.position(item));
            Vec start = frame.point(placements.position(profile).origin());
            Vec sweep = frame.direction(
                    Measures.direction(item.entity("ExtrudedDirection")).times(measures.positive(item, "Depth")));
            add(
                    start,
                    start.plus(sweep),
                    2 * measures.positive(profile, "Radius") * toWorld.x().length(),
                    legs);
        }
    }

    private List<List<Vec>> rings(Entity item, Transform toWorld, Budget budget) {
        List<List<Vec>> rings = new ArrayList<>();
        if (item.isA("IfcTessellatedFaceSet")) {
            List<Vec> all = toWorld.points(measures.pointList(item.entity("Coordinates")));
            boolean indirect =
                    item.has("PnIndex") && item.get("PnIndex").list().stream().noneMatch(Value::isList);
            List<Vec> points = indirect ? Measures.pick(all, item.get("PnIndex"), item) : all;
            if (item.has("CoordIndex")) {
                item.get("CoordIndex").list().forEach(face -> rings.add(Measures.pick(points, face, item)));
            }
            item.entities("Faces").forEach(face -> rings.add(Measures.pick(points, face.get("CoordIndex"), face)));
        } else if (item.isA("IfcFacetedBrep") || Shells.isSurface(item)) {
            Stream.of("Outer", "FbsmFaces", "SbsmBoundary")
                    .flatMap(shells -> item.entities(shells).stream())
                    .flatMap(shell -> shell.entities("CfsFaces").stream())
                    .flatMap(face -> face.entities("Bounds").stream())
                    .forEach(bound -> rings.add(toWorld.points(bound.entity("Bound").entities("Polygon").stream()
                            .map(measures::point)
                            .toList())));
        } else if (!item.isA("IfcCurve")) {
            throw item.fault(TEXT.text("unsupported"));
        }
        rings.forEach(ring -> budget.spend(ring.size()));
        return rings;
    }

    /** The long edges of a faceted bar join a ring of corners at one end of a leg to a ring at its other end. */
    private static void faceted(List<List<Vec>> rings, List<Leg> legs) {
        List<Tube> tubes = new ArrayList<>();
        for (List<Vec> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Vec a = ring.get(i);
                Vec b = ring.get((i + 1) % ring.size());
                if (a.distance(b) >= SHORTEST_M && !joined(tubes, a, b)) {
                    tubes.add(new Tube(new ArrayList<>(List.of(a)), new ArrayList<>(List.of(b))));
                }
            }
        }
        for (Tube tube : tubes) {
            Vec from = middle(tube.starts());
            Vec to = middle(tube.ends());
            Vec along = to.minus(from).unit();
            DoubleSummaryStatistics radii = tube.starts().stream()
                    .mapToDouble(corner -> corner.minus(from).across(along).length())
                    .summaryStatistics();
            // Two bars that touch make one ring, which is not round and so gives no leg.
            if (radii.getCount() >= 3 && radii.getMin() > 0.8 * radii.getMax()) {
                add(from, to, 2 * radii.getAverage(), legs);
            }
        }
    }

    private record Tube(List<Vec> starts, List<Vec> ends) {
        boolean takes(Vec start, Vec end) {
            if (start.distance(starts.get(0)) > THICKEST_M || end.distance(ends.get(0)) > THICKEST_M) {
                return false;
            }
            if (starts.stream().noneMatch(known -> known.distance(start) < Solid.TOLERANCE)) {
                starts.add(start);
            }
            if (ends.stream().noneMatch(known -> known.distance(end) < Solid.TOLERANCE)) {
                ends.add(end);
            }
            return true;
        }
    }

    private static boolean joined(List<Tube> tubes, Vec a, Vec b) {
        for (int i = tubes.size() - 1; i >= 0; i--) {
            if (tubes.get(i).takes(a, b) || tubes.get(i).takes(b, a)) {
                return true;
            }
        }
        return false;
    }

    private static Vec middle(List<Vec> points) {
        return points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
    }

    private static void straighten(List<Vec> axis, double diameterM, List<Leg> legs) {
        Vec start = axis.get(0);
        for (int i = 1; i < axis.size(); i++) {
            Vec sofar = axis.get(i).minus(start);
            Vec next = i + 1 < axis.size() ? axis.get(i + 1).minus(axis.get(i)) : sofar.times(-1);
            if (sofar.dot(next) < STRAIGHT * sofar.length() * next.length()) {
                add(start, axis.get(i), diameterM, legs);
                start = axis.get(i);
            }
        }
    }

    private static void add(Vec from, Vec to, double diameterM, List<Leg> legs) {
        if (from.distance(to) >= SHORTEST_M && diameterM < THICKEST_M) {
            legs.add(new Leg(new Point3(from.x(), from.y(), from.z()), new Point3(to.x(), to.y(), to.z()), diameterM));
        }
    }
}
