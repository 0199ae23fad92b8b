package org.slabcheck.core.analysis.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.plan.Plan;

/** Shares loads among the nodes of a mesh. Each load keeps its total, even where snapping has moved the outline. */
final class NodalLoads {
    private static final double[][] SAMPLES = {
        {2 / 3.0, 1 / 6.0, 1 / 6.0}, {1 / 6.0, 2 / 3.0, 1 / 6.0}, {1 / 6.0, 1 / 6.0, 2 / 3.0}
    };
    /** An area with fewer samples than this is too small for the mesh, and gets a grid of points of its own. */
    private static final int FEWEST_SAMPLES = 60;

    private static final int GRID = 24;

    private final Mesh mesh;
    private final Locator locator;
    private final double step;
    private final double[] forces;

    private NodalLoads(Mesh mesh, Locator locator, double step) {
        this.mesh = mesh;
        this.locator = locator;
        this.step = step;
        forces = new double[mesh.nodeCount()];
    }

    /** The downward force on each node, in kN. */
    static double[] of(List<PlateLoad> loads, MeshedModel meshed, Locator locator) {
        NodalLoads nodal =
                new NodalLoads(meshed.mesh(), locator, meshed.model().size().general() / 8);
        for (PlateLoad load : loads) {
            switch (load.where().getDimension()) {
                case 2 -> Plan.polygons(load.where()).forEach(area -> nodal.addArea(area, load.intensity()));
                case 1 -> Plan.segments(load.where()).forEach(line -> nodal.addLine(line, load.intensity()));
                default ->
                    Arrays.stream(load.where().getCoordinates())
                            .forEach(point -> nodal.addPoint(point, load.intensity()));
            }
        }
        return nodal.forces;
    }

    private void addArea(Polygon area, double intensity) {
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(area);
        Envelope bounds = area.getEnvelopeInternal();
        double[] shares = new double[forces.length];
        double sampled = 0;
        int samples = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            if (!bounds.intersects(mesh.bounds(t))) {
                continue;
            }
            for (double[] weights : SAMPLES) {
                Coordinate point = mesh.pointIn(t, weights);
                if (bounds.contains(point) && inside.locate(point) != Location.EXTERIOR) {
                    share(shares, t, weights, mesh.area(t) / 3);
                    sampled += mesh.area(t) / 3;
                    samples++;
                }
            }
        }
        if (samples >= FEWEST_SAMPLES) {
            Dense.addScaled(forces, shares, intensity * area.getArea() / sampled);
        } else {
            addSmallArea(area, inside, intensity * area.getArea());
        }
    }

    private void addSmallArea(Polygon area, IndexedPointInAreaLocator inside, double force) {
        Envelope bounds = area.getEnvelopeInternal();
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < GRID; i++) {
            for (int j = 0; j < GRID; j++) {
                Coordinate point = new Coordinate(
                        bounds.getMinX() + bounds.getWidth() * (i + 0.5) / GRID,
                        bounds.getMinY() + bounds.getHeight() * (j + 0.5) / GRID);
                if (inside.locate(point) != Location.EXTERIOR) {
                    points.add(point);
                }
            }
        }
        if (points.isEmpty()) {
            points.add(area.getInteriorPoint().getCoordinate());
        }
        points.forEach(point -> addPoint(point, force / points.size()));
    }

    private void addLine(LineSegment line, double intensity) {
        int pieces = (int) Math.ceil(line.getLength() / step);
        for (int i = 0; i < pieces; i++) {
            addPoint(line.pointAlong((i + 0.5) / pieces), intensity * line.getLength() / pieces);
        }
    }

    private void addPoint(Coordinate point, double force) {
        int triangle = locator.triangleAt(point.x, point.y);
        if (triangle == Locator.OUTSIDE) {
            forces[locator.nearestNode(point)] += force;
        } else {
            share(forces, triangle, mesh.weights(triangle, point.x, point.y), force);
        }
    }

    private void share(double[] target, int triangle, double[] weights, double force) {
        for (int corner = 0; corner < 3; corner++) {
            target[mesh.node(triangle, corner)] += force * weights[corner];
        }
    }
}
