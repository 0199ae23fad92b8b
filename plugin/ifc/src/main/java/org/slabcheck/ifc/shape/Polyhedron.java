package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.plan.Plan;

/** Faces that close round a volume. */
final class Polyhedron implements Csg {
    private final List<Face> faces;
    private final boolean oriented;
    private final Box bounds;
    private final List<Vec> truePoints;

    Polyhedron(List<Face> faces, boolean oriented) {
        this(faces, oriented, List.of());
    }

    /** The true points stand in for the corners of faces that were moved to keep a curved body's volume. */
    Polyhedron(List<Face> faces, boolean oriented, List<Vec> truePoints) {
        this.truePoints = truePoints;
        this.faces = faces;
        this.oriented = oriented;
        bounds = faces.stream()
                .map(face -> Box.around(face.rings().get(0)))
                .reduce(Box::with)
                .orElseThrow();
    }

    /** A profile in the xy plane of {@code frame}, swept along a vector in world axes. */
    static Csg prism(Geometry profile, Transform frame, Vec sweep) {
        List<Csg> prisms = new ArrayList<>();
        for (Polygon polygon : Plan.polygons(profile)) {
            List<List<Vec>> rings = new ArrayList<>();
            for (LineString ring : Plan.lines(polygon.getBoundary())) {
                rings.add(Arrays.stream(ring.getCoordinates())
                        .skip(1)
                        .map(c -> frame.point(new Vec(c.x, c.y, 0)))
                        .toList());
            }
            Face start = Face.withHoles(rings);
            List<Face> faces = new ArrayList<>();
            faces.add(new Face(start.rings().stream().map(Face::reversed).toList(), false));
            faces.add(start.map(point -> point.plus(sweep)));
            for (List<Vec> ring : start.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    Vec a = ring.get(i);
                    Vec b = ring.get((i + 1) % ring.size());
                    faces.add(Face.of(List.of(a, b, b.plus(sweep), a.plus(sweep))));
                }
            }
            prisms.add(new Polyhedron(faces, true));
        }
        return Csg.union(prisms);
    }

    List<Vec> points() {
        return truePoints.isEmpty()
                ? faces.stream()
                        .flatMap(face -> face.rings().stream().flatMap(List::stream))
                        .distinct()
                        .toList()
                : truePoints;
    }

    List<Face> faces() {
        return faces;
    }

    /** Whether all faces agree on which side is inside. If not, only the number of crossings tells. */
    boolean oriented() {
        return oriented;
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public List<Csg> children() {
        return List.of();
    }
}
