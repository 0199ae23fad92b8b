package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.Entity;

/** The vertices, edges and faces of an analysis model's members and actions, and the solids that they stand for. */
public final class Topology {
    private static final Catalog TEXT = Catalog.of(Topology.class);

    /**
     * What an item is drawn as, in world axes and metres.
     *
     * @param plan of its faces; empty if it has none or they are vertical
     * @param areaM2 the true area of its faces
     * @param corners of its faces
     */
    public record Figure(
            List<Point3> vertices, List<List<Point3>> edges, Geometry plan, double areaM2, List<Point3> corners) {
        public boolean isEmpty() {
            return vertices.isEmpty() && edges.isEmpty() && corners.isEmpty();
        }

        public DoubleSummaryStatistics levels() {
            return Stream.of(vertices.stream(), edges.stream().flatMap(List::stream), corners.stream())
                    .flatMap(each -> each)
                    .mapToDouble(Point3::z)
                    .summaryStatistics();
        }
    }

    /** An area in the xy plane of a frame. */
    private record Sheet(Geometry area, Transform frame) {}

    private final Measures measures;
    private final Placements placements;

    public Topology(IfcModel model) {
        measures = new Measures(model.units());
        placements = new Placements(measures, model.file());
    }

    /** Empty if the product has no shape. Throws {@link EntityException} if it has one that cannot be read. */
    public Figure of(Entity product) {
        return guarded(product, () -> {
            Transform toWorld = placement(product);
            Curves curves = new Curves(measures, placements, new Budget());
            List<Point3> vertices = new ArrayList<>();
            List<List<Point3>> edges = new ArrayList<>();
            for (Entity item : items(product)) {
                if (item.isA("IfcVertexPoint")) {
                    vertices.add(point(toWorld.point(measures.point(item.entity("VertexGeometry")))));
                } else if (item.isA("IfcEdge")) {
                    edges.add(toWorld.points(edge(item, curves)).stream()
                            .map(Topology::point)
                            .toList());
                }
            }
            List<Sheet> sheets = sheets(product);
            List<Point3> corners = new ArrayList<>();
            List<Geometry> plans = new ArrayList<>();
            for (Sheet sheet : sheets) {
                Arrays.stream(sheet.area().getCoordinates())
                        .forEach(c -> corners.add(point(sheet.frame().point(new Vec(c.x, c.y, 0)))));
                if (sheet.frame().z().z() > 0.01) {
                    plans.add(sheet.frame().inPlan(sheet.area()));
                }
            }
            return new Figure(
                    vertices,
                    edges,
                    Plan.union(plans),
                    sheets.stream().mapToDouble(sheet -> sheet.area().getArea()).sum(),
                    corners);
        });
    }

    /** Where a product is placed. */
    public Point3 origin(Entity product) {
        return point(placement(product).origin());
    }

    /** A surface member's faces, given a thickness of which the share {@code above} lies on their upper side. */
    public Solid plate(Entity member, double thicknessM, double above) {
        return guarded(member, () -> {
            List<Csg> prisms = new ArrayList<>();
            for (Sheet sheet : sheets(member)) {
                Transform frame = sheet.frame();
                Vec base = frame.origin().minus(frame.z().times((1 - above) * thicknessM));
                prisms.add(Polyhedron.prism(
                        sheet.area(),
                        new Transform(frame.x(), frame.y(), frame.z(), base),
                        frame.z().times(thicknessM)));
            }
            if (prisms.isEmpty()) {
                throw member.fault(TEXT.text("noBody"));
            }
            return Evaluator.evaluate(Csg.union(prisms));
        });
    }

    /**
     * A curve member's profile, swept from one point to another with its y axis along the member's Axis.
     *
     * @param cardinal the point of the profile that follows the line: 1 to 9 are those of its box from the bottom left,
     * and any other is its centroid
     */
    public Solid rod(Entity member, Point3 from, Point3 to, Entity profile, int cardinal) {
        return guarded(member, () -> {
            Budget budget = new Budget();
            Geometry section =
                    new Profiles(measures, placements, new Curves(measures, placements, budget), budget).area(profile);
            Envelope box = section.getEnvelopeInternal();
            int row = (cardinal - 1) / 3;
            Coordinate held = cardinal < 1 || cardinal > 9
                    ? section.getCentroid().getCoordinate()
                    : new Coordinate(
                            box.getMaxX() - (cardinal - 1) % 3 * box.getWidth() / 2,
                            box.getMinY() + row * box.getHeight() / 2);
            Vec start = new Vec(from.x(), from.y(), from.z());
            Vec sweep = new Vec(to.x(), to.y(), to.z()).minus(start);
            Vec along = Measures.unit(sweep, member);
            Vec axis = placement(member)
                    .direction(Measures.direction(member, "Axis", Vec.Z))
                    .across(along);
            Vec up = (axis.length() > 1e-6 ? axis : Vec.Y.across(along)).unit();
            Vec side = up.cross(along);
            Vec origin = start.minus(side.times(held.x)).minus(up.times(held.y));
            return Evaluator.evaluate(Polyhedron.prism(section, new Transform(side, up, along, origin), sweep));
        });
    }

    /** An upright prism. */
    public static Solid block(Entity owner, Geometry plan, double bottomM, double topM) {
        return guarded(
                owner,
                () -> Evaluator.evaluate(Polyhedron.prism(
                        plan, new Transform(Vec.X, Vec.Y, Vec.Z, Vec.Z.times(bottomM)), Vec.Z.times(topM - bottomM))));
    }

    private static <T> T guarded(Entity owner, Supplier<T> step) {
        try {
            return step.get();
        } catch (ShapeException e) {
            throw e.blame(owner);
        } catch (TopologyException e) {
            throw owner.fault(TEXT.text("unstable"));
        }
    }

    /** One face may have many outer bounds: some programs write their whole mesh so. */
    private List<Sheet> sheets(Entity product) {
        Transform toWorld = placement(product);
        Curves curves = new Curves(measures, placements, new Budget());
        List<Sheet> sheets = new ArrayList<>();
        for (Entity face : items(product)) {
            List<Entity> bounds = face.isA("IfcFace") ? face.entities("Bounds") : List.of();
            List<List<Vec>> rings = bounds.stream()
                    .map(bound -> toWorld.points(loop(bound.entity("Bound"), curves)))
                    .toList();
            if (rings.isEmpty()) {
                continue;
            }
            List<Vec> largest = Collections.max(
                    rings, Comparator.comparingDouble(ring -> Face.area(ring).length()));
            Transform frame = frame(largest, face);
            List<Geometry> outer = new ArrayList<>();
            List<Geometry> inner = new ArrayList<>();
            for (int i = 0; i < rings.size(); i++) {
                boolean isOuter =
                        bounds.get(i).isA("IfcFaceOuterBound") || rings.get(i).equals(largest);
                if (Face.area(rings.get(i)).length() > 1e-8) {
                    (isOuter ? outer : inner).add(flat(rings.get(i), frame, face));
                }
            }
            sheets.add(new Sheet(Outlines.simplified(Plan.difference(Plan.union(outer), Plan.union(inner))), frame));
        }
        return sheets;
    }

    private static Transform frame(List<Vec> ring, Entity face) {
        Vec normal = Measures.unit(Face.area(ring), face);
        Vec up = normal.z() < 0 ? normal.times(-1) : normal;
        Vec x = up.perpendicular();
        return new Transform(x, up.cross(x), up, ring.get(0));
    }

    private static Geometry flat(List<Vec> ring, Transform frame, Entity face) {
        return Outlines.enclosed(
                ring.stream()
                        .map(point -> point.minus(frame.origin()))
                        .map(point -> new Vec(point.dot(frame.x()), point.dot(frame.y()), 0))
                        .toList(),
                face);
    }

    private List<Vec> loop(Entity loop, Curves curves) {
        if (!loop.isA("IfcEdgeLoop")) {
            return loop.entities("Polygon").stream().map(measures::point).toList();
        }
        List<Vec> ring = new ArrayList<>();
        for (Entity oriented : loop.entities("EdgeList")) {
            List<Vec> points = edge(oriented, curves);
            ring.addAll(points.subList(1, points.size()));
        }
        return ring;
    }

    private static List<Vec> edge(Entity edge, Curves curves) {
        if (!edge.isA("IfcOrientedEdge")) {
            return curves.edge(edge);
        }
        List<Vec> points = curves.edge(edge.entity("EdgeElement"));
        return edge.get("Orientation").bool() ? points : Face.reversed(points);
    }

    /** IFC2X3 leaves the placement out where it is the world's. */
    private Transform placement(Entity product) {
        return product.has("ObjectPlacement") ? placements.ofProduct(product) : Transform.IDENTITY;
    }

    private static List<Entity> items(Entity product) {
        return product.entities("Representation").stream()
                .flatMap(shape -> shape.entities("Representations").stream())
                .filter(shape -> shape.isA("IfcTopologyRepresentation"))
                .flatMap(shape -> shape.entities("Items").stream())
                .distinct()
                .toList();
    }

    private static Point3 point(Vec v) {
        return new Point3(v.x(), v.y(), v.z());
    }
}
