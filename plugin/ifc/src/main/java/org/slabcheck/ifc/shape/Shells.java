package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Value;

/** Reads the bodies that are given by their faces. */
final class Shells {
    private static final Catalog TEXT = Catalog.of(Shells.class);

    private final Measures measures;
    private final Placements placements;
    private final Curves curves;
    private final Budget budget;
    private final boolean rough;

    Shells(Measures measures, Placements placements, Curves curves, Budget budget, boolean rough) {
        this.rough = rough;
        this.measures = measures;
        this.placements = placements;
        this.curves = curves;
        this.budget = budget;
    }

    /** Whether an item is only a surface, which may need the other surfaces of its body to close. */
    static boolean isSurface(Entity item) {
        return item.isA("IfcTessellatedFaceSet")
                || item.isA("IfcFaceBasedSurfaceModel")
                || item.isA("IfcShellBasedSurfaceModel");
    }

    Csg brep(Entity brep, Transform toWorld) {
        return Csg.difference(
                closed(shell(brep.entity("Outer"), toWorld), brep),
                brep.entities("Voids").stream()
                        .map(hollow -> closed(shell(hollow, toWorld), brep))
                        .toList());
    }

    /** Each shell that closes is a solid. Those that do not must close together. */
    Csg surfaces(List<Entity> items, Transform toWorld) {
        List<Csg> solids = new ArrayList<>();
        List<Face> loose = new ArrayList<>();
        Entity firstOpen = items.get(0);
        for (Entity item : items) {
            for (List<Face> faces : shells(item, toWorld)) {
                Optional<Polyhedron> solid = Closure.of(faces);
                if (solid.isPresent()) {
                    solids.add(solid.get());
                } else {
                    firstOpen = loose.isEmpty() ? item : firstOpen;
                    loose.addAll(faces);
                }
            }
        }
        if (!loose.isEmpty() || solids.isEmpty()) {
            solids.add(closed(loose, firstOpen));
        }
        return Csg.union(solids);
    }

    private Csg closed(List<Face> faces, Entity item) {
        return Closure.of(faces)
                .map(Csg.class::cast)
                .or(() -> rough ? prismRound(faces) : Optional.empty())
                .orElseThrow(() -> item.fault(TEXT.text("notClosed")));
    }

    /** Over what the faces cover in plan, or over their hull if they are all vertical. */
    private static Optional<Csg> prismRound(List<Face> faces) {
        List<Vec> points =
                faces.stream().flatMap(face -> face.rings().get(0).stream()).toList();
        Geometry plan = Plan.union(faces.stream()
                .filter(face -> Math.abs(Face.area(face.rings().get(0)).z()) > 1e-6)
                .map(face -> GeometryFixer.fix(
                        Plan.FACTORY.createPolygon(Outlines.closed(face.rings().get(0), Vec::inPlan))))
                .toList());
        if (plan.isEmpty()) {
            plan = Plan.FACTORY
                    .createMultiPointFromCoords(points.stream().map(Vec::inPlan).toArray(Coordinate[]::new))
                    .convexHull();
        }
        if (plan.getArea() == 0) {
            return Optional.empty();
        }
        Box box = Box.around(points);
        Transform base =
                new Transform(Vec.X, Vec.Y, Vec.Z, Vec.Z.times(box.min().z()));
        return Optional.of(Polyhedron.prism(
                plan, base, Vec.Z.times(box.max().z() - box.min().z())));
    }

    private List<List<Face>> shells(Entity item, Transform toWorld) {
        if (item.isA("IfcTessellatedFaceSet")) {
            return List.of(tessellated(item, toWorld));
        }
        return item.entities(item.isA("IfcFaceBasedSurfaceModel") ? "FbsmFaces" : "SbsmBoundary").stream()
                .map(shell -> shell(shell, toWorld))
                .toList();
    }

    private List<Face> tessellated(Entity set, Transform toWorld) {
        List<Vec> points = toWorld.points(measures.pointList(set.entity("Coordinates")));
        budget.spend(points.size());
        // The first release of IFC4 had lists of normals' indices in this place.
        if (set.has("PnIndex") && set.get("PnIndex").list().stream().noneMatch(Value::isList)) {
            points = Measures.pick(points, set.get("PnIndex"), set);
        }
        List<Face> faces = new ArrayList<>();
        if (set.isA("IfcTriangulatedFaceSet")) {
            for (Value triangle : set.get("CoordIndex").list()) {
                add(faces, List.of(Measures.pick(points, triangle, set)), false);
            }
        }
        for (Entity face : set.entities("Faces")) {
            List<List<Vec>> rings = new ArrayList<>();
            rings.add(Measures.pick(points, face.get("CoordIndex"), face));
            if (face.has("InnerCoordIndices")) {
                for (Value hole : face.get("InnerCoordIndices").list()) {
                    rings.add(Measures.pick(points, hole, face));
                }
            }
            add(faces, rings, false);
        }
        return faces;
    }

    private List<Face> shell(Entity shell, Transform toWorld) {
        List<Face> faces = new ArrayList<>();
        for (Value item : shell.get("CfsFaces").list()) {
            Entity face = item.entity("IfcFace");
            List<List<Vec>> rings = new ArrayList<>();
            for (Entity bound : face.entities("Bounds")) {
                List<Vec> ring = toWorld.points(loop(bound.entity("Bound")));
                rings.add(bound.get("Orientation").bool() ? ring : Face.reversed(ring));
            }
            boolean curved =
                    face.has("FaceSurface") && !face.entity("FaceSurface").isA("IfcPlane");
            if (curved && !isUpright(face.entity("FaceSurface"), toWorld)) {
                faces.addAll(curvedFace(face, rings, toWorld));
            } else {
                add(faces, rings, curved);
            }
        }
        return faces;
    }

    private List<Face> curvedFace(Entity face, List<List<Vec>> rings, Transform toWorld) {
        Entity surface = face.entity("FaceSurface");
        Optional<List<Face>> triangles = surface.isA("IfcCylindricalSurface")
                ? CylinderFace.triangles(rings, toWorld.of(placements.position(surface)))
                : Optional.empty();
        if (triangles.isEmpty() && !rough) {
            throw face.fault(TEXT.text("curvedFace"));
        }
        return triangles.orElse(List.of());
    }

    private List<Vec> loop(Entity loop) {
        if (!loop.isA("IfcEdgeLoop")) {
            return loop.get("Polygon").list().stream()
                    .map(point -> measures.point(point.entity()))
                    .toList();
        }
        List<Vec> ring = new ArrayList<>();
        for (Entity oriented : loop.entities("EdgeList")) {
            List<Vec> points = curves.edge(oriented.entity("EdgeElement"));
            budget.spend(points.size());
            ring.addAll(
                    (oriented.get("Orientation").bool() ? points : Face.reversed(points)).subList(1, points.size()));
        }
        return ring;
    }

    private boolean isUpright(Entity surface, Transform toWorld) {
        if (!surface.isA("IfcCylindricalSurface") && !surface.isA("IfcSurfaceOfLinearExtrusion")) {
            return false;
        }
        Vec ruling = toWorld.of(placements.position(surface))
                .direction(Measures.direction(surface, "ExtrudedDirection", Vec.Z));
        return ruling.unit().across(Vec.Z).length() < 1e-6;
    }

    private void add(List<Face> faces, List<List<Vec>> rings, boolean upright) {
        rings.forEach(ring -> budget.spend(ring.size()));
        List<List<Vec>> proper = rings.stream().filter(ring -> ring.size() >= 3).toList();
        if (!proper.isEmpty()) {
            faces.add(upright || proper.size() == 1 ? new Face(proper, upright) : Face.withHoles(proper));
        }
    }
}
