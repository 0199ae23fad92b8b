package org.slabcheck.core.analysis.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.analysis.mesh.Edge;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.mesh.Mesher;
import org.slabcheck.core.plan.Corners;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/** A plate model with its mesh, and the edges that each support and beam got. */
record MeshedModel(PlateModel model, Mesh mesh) {
    private static final Catalog TEXT = Catalog.of(MeshedModel.class);

    static MeshedModel of(PlateModel model) {
        List<Geometry> features = new ArrayList<>();
        model.lines().forEach(line -> features.add(line.axis()));
        model.beams().forEach(beam -> features.add(beam.axis()));
        model.patches().forEach(patch -> features.add(patch.area()));
        List<Geometry> areas = model.zones().stream().map(PlateModel.Zone::area).toList();
        Mesh mesh = Mesher.mesh(areas, features, singularPoints(model), model.size());
        if (mesh.triangleCount() == 0) {
            throw new AnalysisException(TEXT.text("tooNarrow"));
        }
        return new MeshedModel(model, mesh);
    }

    List<Edge> lineEdges(int line) {
        return mesh.edges(line);
    }

    List<Edge> beamEdges(int beam) {
        return mesh.edges(model.lines().size() + beam);
    }

    List<Edge> patchEdges(int patch) {
        return mesh.edges(model.lines().size() + model.beams().size() + patch);
    }

    /** Re-entrant corners, columns, and the places inside the plate where a wall ends or turns. */
    private static List<Coordinate> singularPoints(PlateModel model) {
        Geometry area = model.area();
        List<Coordinate> points = new ArrayList<>(Corners.reEntrant(area));
        model.patches().forEach(patch -> Collections.addAll(points, patch.area().getCoordinates()));
        double half = model.size().snap();
        Geometry walls = Plan.union(model.lines().stream()
                .map(line -> Plan.offset(line.axis(), half))
                .toList());
        IndexedPointInAreaLocator inner =
                new IndexedPointInAreaLocator(Plan.offset(area, -model.size().general()));
        Corners.convex(walls).stream()
                .filter(corner -> inner.locate(corner) == Location.INTERIOR)
                .forEach(points::add);
        return points;
    }
}
