package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** Solids that are made by moving a section along a curve, round an axis or towards another section. */
final class Sweeps {
    private static final Catalog TEXT = Catalog.of(Sweeps.class);
    private static final int ROUND_SIDES = 24;
    private static final int TUBE_SIDES = 8;

    private final Measures measures;
    private final Placements placements;
    private final Curves curves;
    private final Profiles profiles;
    private final Budget budget;

    Sweeps(Measures measures, Placements placements, Curves curves, Profiles profiles, Budget budget) {
        this.measures = measures;
        this.placements = placements;
        this.curves = curves;
        this.profiles = profiles;
        this.budget = budget;
    }

    Csg revolved(Entity item, Transform toWorld) {
        Entity axis = item.entity("Axis");
        Vec centre = measures.point(axis.entity("Location"));
        Vec along = Measures.direction(axis, "Axis", Vec.Z);
        double angle = measures.radians(item.number("Angle"), item);
        Geometry section = profiles.area(item.entity("SweptArea", "IfcProfileDef"));
        if (!(Math.abs(angle) > 1e-6) || Math.abs(along.z()) > 1e-6) {
            throw item.fault(TEXT.text("badDirection"));
        }
        boolean whole = Math.abs(angle) > 2 * Math.PI - 2e-3;
        double turn = whole ? 2 * Math.PI : angle;
        int steps = (int) Math.max(2, Math.ceil(Math.abs(turn) / (2 * Math.PI) * 64 - 1e-3));
        Transform frame = toWorld.of(placements.position(item));
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double at = whole && i == steps ? 0 : turn * i / steps;
            stations.add(frame.of(new Transform(
                    turned(Vec.X, along, at),
                    turned(Vec.Y, along, at),
                    turned(Vec.Z, along, at),
                    centre.minus(turned(centre, along, at)))));
        }
        return through(section, stations, !whole);
    }

    /** A section carried along a curve, with its x axis kept on a fixed direction or on the normal of a surface. */
    Csg alongCurve(Entity item, Transform toWorld) {
        List<Vec> path = path(item.entity("Directrix"));
        Vec reference;
        boolean acrossPath = false;
        if (item.has("FixedReference")) {
            reference = Measures.direction(item.entity("FixedReference"));
        } else {
            Entity surface = item.entity("ReferenceSurface");
            Transform axes = placements.position(surface);
            acrossPath = surface.isA("IfcSurfaceOfLinearExtrusion");
            if (!acrossPath && !surface.isA("IfcPlane")) {
                throw surface.fault(TEXT.text("unsupported"));
            }
            reference = axes.direction(Measures.direction(surface, "ExtrudedDirection", Vec.Z));
        }
        Transform frame = toWorld.of(placements.position(item));
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Vec tangent = tangent(path, i);
            Vec x = Measures.unit(acrossPath ? tangent.cross(reference) : reference.across(tangent), item);
            stations.add(frame.of(mitred(x, tangent, path, i, item)));
        }
        return through(profiles.area(item.entity("SweptArea", "IfcProfileDef")), stations, true);
    }

    /** A bar or a duct. Its bore is left solid. */
    Csg tube(Entity item, Transform toWorld) {
        List<Vec> path = path(item.entity("Directrix"));
        List<Transform> stations = new ArrayList<>();
        Vec x = tangent(path, 0).perpendicular();
        for (int i = 0; i < path.size(); i++) {
            x = Measures.unit(x.across(tangent(path, i)), item);
            stations.add(toWorld.of(mitred(x, tangent(path, i), path, i, item)));
        }
        return through(disc(measures.positive(item, "Radius"), TUBE_SIDES), stations, true);
    }

    Csg tapered(Entity item, Transform frame, Vec sweep) {
        List<Polygon> start = Plan.polygons(profiles.area(item.entity("SweptArea", "IfcProfileDef")));
        List<Polygon> end = Plan.polygons(profiles.area(item.entity("EndSweptArea", "IfcProfileDef")));
        if (start.size() != 1 || end.size() != 1) {
            throw item.fault(TEXT.text("unsupported"));
        }
        List<List<Vec>> from = rings((Polygon) start.get(0).norm(), Transform.IDENTITY);
        List<List<Vec>> to = rings((Polygon) end.get(0).norm(), Transform.IDENTITY);
        if (!from.stream()
                .map(List::size)
                .toList()
                .equals(to.stream().map(List::size).toList())) {
            throw item.fault(TEXT.text("badDimensions"));
        }
        Transform moved =
                new Transform(frame.x(), frame.y(), frame.z(), frame.origin().plus(sweep));
        return skin(
                List.of(
                        from.stream().map(frame::points).toList(),
                        to.stream().map(moved::points).toList()),
                true);
    }

    Csg pointed(Geometry base, double height, Transform frame) {
        Coordinate centre = base.getEnvelopeInternal().centre();
        Vec apex = frame.point(new Vec(centre.x, centre.y, height));
        return through(base, List.of(frame, new Transform(Vec.ZERO, Vec.ZERO, Vec.ZERO, apex)), true);
    }

    /** Eight bands, swollen so that they keep the sphere's volume. */
    Csg sphere(double radius, Transform frame) {
        int bands = 8;
        double share = 0;
        for (int i = 0; i < bands; i++) {
            double a = Math.sin(Math.PI * i / bands);
            double b = Math.sin(Math.PI * (i + 1) / bands);
            share +=
                    (Math.cos(Math.PI * i / bands) - Math.cos(Math.PI * (i + 1) / bands)) * (a * a + a * b + b * b) / 4;
        }
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i <= bands; i++) {
            double scale = i % bands == 0 ? 0 : Math.sin(Math.PI * i / bands) / Math.sqrt(share);
            Vec centre = Vec.Z.times(-radius * Math.cos(Math.PI * i / bands));
            stations.add(frame.of(new Transform(Vec.X.times(scale), Vec.Y.times(scale), Vec.Z, centre)));
        }
        List<Vec> onSurface = new ArrayList<>();
        for (int i = 0; i <= bands; i++) {
            for (int j = 0; j < (i % bands == 0 ? 1 : 2 * bands); j++) {
                Vec meridian = new Vec(Math.sin(Math.PI * i / bands), 0, -Math.cos(Math.PI * i / bands));
                onSurface.add(
                        frame.point(turned(meridian, Vec.Z, Math.PI * j / bands).times(radius)));
            }
        }
        Polygon equator = (Polygon) disc(radius, 2 * bands);
        budget.spend(onSurface.size());
        return new Polyhedron(
                skin(stations.stream().map(station -> rings(equator, station)).toList(), false)
                        .faces(),
                true,
                onSurface);
    }

    static Geometry disc(double radius) {
        return disc(radius, ROUND_SIDES);
    }

    /** A polygon with the circle's area. */
    private static Geometry disc(double radius, int sides) {
        double step = 2 * Math.PI / sides;
        double reach = radius * Math.sqrt(step / Math.sin(step));
        double[] xy = new double[2 * sides];
        for (int i = 0; i < sides; i++) {
            xy[2 * i] = reach * Math.cos(i * step);
            xy[2 * i + 1] = reach * Math.sin(i * step);
        }
        return Plan.polygon(xy);
    }

    private List<Vec> path(Entity directrix) {
        List<Vec> path = new ArrayList<>();
        for (Vec point : curves.points(directrix)) {
            if (path.isEmpty() || path.get(path.size() - 1).distance(point) > Solid.TOLERANCE) {
                path.add(point);
            }
        }
        if (path.size() < 2) {
            throw directrix.fault(TEXT.text("badTrim"));
        }
        return path;
    }

    private static Vec tangent(List<Vec> path, int i) {
        Vec before = leg(path, Math.max(1, i));
        Vec mean = before.plus(leg(path, Math.min(path.size() - 1, i + 1)));
        return mean.length() > 1e-6 ? mean.unit() : before;
    }

    private static Vec leg(List<Vec> path, int end) {
        return path.get(end).minus(path.get(end - 1)).unit();
    }

    /** At a corner the section lies in the mitre, stretched so that both legs keep their width. */
    private static Transform mitred(Vec x, Vec tangent, List<Vec> path, int i, Entity item) {
        Vec leg = leg(path, Math.max(1, i));
        Vec y = tangent.cross(x);
        Vec bend = leg.across(tangent);
        if (bend.length() < 1e-9) {
            return new Transform(x, y, tangent, path.get(i));
        }
        Vec outward = Measures.unit(bend, item);
        double stretch = 1 / Math.max(0.25, leg.dot(tangent)) - 1;
        return new Transform(
                x.plus(outward.times(stretch * x.dot(outward))),
                y.plus(outward.times(stretch * y.dot(outward))),
                tangent,
                path.get(i));
    }

    /** Rodrigues' formula. */
    private static Vec turned(Vec v, Vec axis, double angle) {
        return v.times(Math.cos(angle))
                .plus(axis.cross(v).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(v) * (1 - Math.cos(angle))));
    }

    private Csg through(Geometry section, List<Transform> stations, boolean capped) {
        List<Csg> solids = new ArrayList<>();
        for (Polygon polygon : Plan.polygons(section)) {
            stations.forEach(station -> budget.spend(polygon.getNumPoints()));
            Polygon normalised = (Polygon) polygon.norm();
            solids.add(skin(
                    stations.stream().map(station -> rings(normalised, station)).toList(), capped));
        }
        return Csg.union(solids);
    }

    private static List<List<Vec>> rings(Polygon polygon, Transform frame) {
        return Plan.lines(polygon.getBoundary()).stream()
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .skip(1)
                        .map(corner -> frame.point(new Vec(corner.x, corner.y, 0)))
                        .toList())
                .toList();
    }

    /** Joins sections whose rings match corner for corner, and whose holes run against their outlines. */
    private static Polyhedron skin(List<List<List<Vec>>> sections, boolean capped) {
        List<Face> faces = new ArrayList<>();
        if (capped) {
            faces.add(new Face(sections.get(0).stream().map(Face::reversed).toList(), false));
            faces.add(new Face(sections.get(sections.size() - 1), false));
        }
        for (int s = 1; s < sections.size(); s++) {
            for (int r = 0; r < sections.get(s).size(); r++) {
                List<Vec> from = sections.get(s - 1).get(r);
                List<Vec> to = sections.get(s).get(r);
                for (int i = 0; i < from.size(); i++) {
                    int next = (i + 1) % from.size();
                    List<Vec> corners = List.of(from.get(i), from.get(next), to.get(next), to.get(i)).stream()
                            .distinct()
                            .toList();
                    if (corners.size() > 2) {
                        faces.add(Face.of(corners));
                    }
                }
            }
        }
        return new Polyhedron(faces, true);
    }
}
