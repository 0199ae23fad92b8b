package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/** A flat face that is not vertical, which a vertical ray can therefore cross. */
final class Facet {
    private static final Catalog TEXT = Catalog.of(Facet.class);
    private static final double ALLOWED_WARP = 1e-3;
    private static final int INDEXED_FROM = 64;

    final Polyhedron owner;
    final Box bounds;
    final List<Vec> corners;
    final List<Coordinate[]> rings = new ArrayList<>();
    /** Signed: positive if the face looks up. */
    final double planArea;

    private final List<Predicate<Coordinate>> insideRing = new ArrayList<>();
    private Plane plane;

    private Facet(Polyhedron owner, Face face, Vec area) {
        this.owner = owner;
        corners = face.rings().get(0);
        bounds = Box.around(corners);
        planArea = area.z();
        Vec mean = corners.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / corners.size());
        plane = bounds.max().z() - bounds.min().z() <= Solid.TOLERANCE
                ? Plane.level(bounds.centre().z())
                : new Plane(mean.x(), mean.y(), mean.z(), -area.x() / area.z(), -area.y() / area.z());
        for (List<Vec> points : face.rings()) {
            Coordinate[] ring = Outlines.closed(points, Vec::inPlan);
            rings.add(ring);
            if (ring.length < INDEXED_FROM) {
                insideRing.add(at -> PointLocation.isInRing(at, ring));
            } else {
                IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(Plan.FACTORY.createLinearRing(ring));
                insideRing.add(at -> locator.locate(at) != Location.EXTERIOR);
            }
        }
    }

    /** None for a vertical face, one for a flat face, and triangles for a warped one. */
    static List<Facet> of(Polyhedron owner, Face face) {
        Vec area = Face.area(face.rings().get(0));
        if (face.upright() || area.length() < Solid.TOLERANCE * Solid.TOLERANCE) {
            return List.of();
        }
        Vec normal = area.unit();
        Vec level = new Vec(normal.x(), normal.y(), 0);
        if (level.length() > 1e-9 && face.extent(level.unit()) < Solid.TOLERANCE / 2) {
            return List.of();
        }
        double allowed = Math.abs(normal.z()) > 0.5 ? ALLOWED_WARP : Solid.TOLERANCE / 4;
        if (face.extent(normal) <= allowed || face.rings().get(0).size() == 3) {
            return List.of(new Facet(owner, face, area));
        }
        return triangles(face, normal).stream()
                .flatMap(triangle -> of(owner, triangle).stream())
                .toList();
    }

    Plane plane() {
        return plane;
    }

    /** Takes the first known plane that it lies in, so that cells under one surface compare equal. */
    void sharePlane(List<Plane> known) {
        for (Plane other : known) {
            if (liesIn(other)) {
                plane = other;
                return;
            }
        }
        known.add(plane);
    }

    boolean covers(Coordinate at) {
        boolean inside = false;
        for (Predicate<Coordinate> ring : insideRing) {
            inside ^= ring.test(at);
        }
        return inside;
    }

    /** Kept within the face's own levels: on a steep plane, a snapped point would be far off. */
    double z(Coordinate at) {
        double z = plane.z(at.x, at.y);
        return plane.slope() == 0
                ? z
                : Math.max(bounds.min().z(), Math.min(bounds.max().z(), z));
    }

    /** Whether it has corners on both sides of another plane. */
    boolean straddles(Plane other) {
        boolean above = false;
        boolean below = false;
        for (Vec corner : corners) {
            double height = corner.z() - other.z(corner.x(), corner.y());
            above |= height > Solid.TOLERANCE;
            below |= height < -Solid.TOLERANCE;
        }
        return above && below;
    }

    private boolean liesIn(Plane other) {
        for (Vec corner : corners) {
            if (Math.abs(corner.z() - other.z(corner.x(), corner.y())) > Solid.TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private static List<Face> triangles(Face face, Vec normal) {
        Vec u = normal.perpendicular();
        Vec v = normal.cross(u);
        Map<Coordinate, Vec> inSpace = new HashMap<>();
        List<LinearRing> rings = new ArrayList<>();
        for (List<Vec> ring : face.rings()) {
            rings.add(Plan.FACTORY.createLinearRing(Outlines.closed(ring, point -> {
                Coordinate flat = new Vec(point.dot(u), point.dot(v), 0).inPlan();
                inSpace.put(flat, point);
                return flat;
            })));
        }
        Polygon flat =
                Plan.FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
        if (!flat.isValid()) {
            throw new ShapeException(TEXT.text("unstable"));
        }
        List<Face> triangles = new ArrayList<>();
        for (Polygon triangle : Plan.polygons(PolygonTriangulator.triangulate(flat))) {
            List<Vec> corners = Arrays.stream(triangle.getCoordinates())
                    .skip(1)
                    .map(inSpace::get)
                    .toList();
            triangles.add(Face.of(Face.area(corners).dot(normal) < 0 ? Face.reversed(corners) : corners));
        }
        return triangles;
    }
}
