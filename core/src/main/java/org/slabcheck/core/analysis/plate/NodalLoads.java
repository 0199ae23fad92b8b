package org.slabcheck.core.analysis.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.plan.AreaLocator;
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

    /** Several loads often lie on one area, and this is where a unit force on it goes. */
    private final Map<Polygon, Shares> known = new HashMap<>();

    /** The forces that are not zero. */
    private static final class Shares {
        final int[] nodes;
        final double[] values;

        Shares(double[] forces) {
            int count = 0;
            for (double force : forces) {
                count += force == 0 ? 0 : 1;
            }
            nodes = new int[count];
            values = new double[count];
            for (int node = 0; count > 0; node++) {
                if (forces[node] != 0) {
                    nodes[--count] = node;
                    values[count] = forces[node];
                }
            }
        }
    }

    NodalLoads(MeshedModel meshed, Locator locator) {
        mesh = meshed.mesh();
        this.locator = locator;
        step = meshed.model().size().general() / 8;
    }

    /** The downward force on each node, in kN. */
    double[] of(List<PlateLoad> loads) {
        double[] forces = new double[mesh.nodeCount()];
        for (PlateLoad load : loads) {
            switch (load.where().getDimension()) {
                case 2 -> Plan.polygons(load.where()).forEach(area -> addArea(forces, area, load.intensity()));
                case 1 -> Plan.segments(load.where()).forEach(line -> addLine(forces, line, load.intensity()));
                default ->
                    Arrays.stream(load.where().getCoordinates())
                            .forEach(point -> addPoint(forces, point, load.intensity()));
            }
        }
        return forces;
    }

    private void addArea(double[] forces, Polygon area, double intensity) {
        Shares shares = known.computeIfAbsent(area, this::sharesOf);
        double force = intensity * area.getArea();
        for (int i = 0; i < shares.nodes.length; i++) {
            forces[shares.nodes[i]] += force * shares.values[i];
        }
    }

    private Shares sharesOf(Polygon area) {
        AreaLocator inside = new AreaLocator(area);
        double[] forces = new double[mesh.nodeCount()];
        double sampled = 0;
        int samples = 0;
        BitSet near = locator.trianglesNear(area.getEnvelopeInternal());
        for (int t = near.nextSetBit(0); t >= 0; t = near.nextSetBit(t + 1)) {
            double third = mesh.area(t) / 3;
            for (double[] weights : SAMPLES) {
                if (inside.contains(mesh.pointIn(t, weights))) {
                    share(forces, t, weights, third);
                    sampled += third;
                    samples++;
                }
            }
        }
        if (samples < FEWEST_SAMPLES) {
            return sharesOfSmall(area, inside);
        }
        Shares shares = new Shares(forces);
        for (int i = 0; i < shares.values.length; i++) {
            shares.values[i] /= sampled;
        }
        return shares;
    }

    private Shares sharesOfSmall(Polygon area, AreaLocator inside) {
        Envelope bounds = area.getEnvelopeInternal();
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < GRID; i++) {
            for (int j = 0; j < GRID; j++) {
                Coordinate point = new Coordinate(
                        bounds.getMinX() + bounds.getWidth() * (i + 0.5) / GRID,
                        bounds.getMinY() + bounds.getHeight() * (j + 0.5) / GRID);
                if (inside.contains(point)) {
                    points.add(point);
                }
            }
        }
        if (points.isEmpty()) {
            points.add(area.getInteriorPoint().getCoordinate());
        }
        double[] forces = new double[mesh.nodeCount()];
        points.forEach(point -> addPoint(forces, point, 1.0 / points.size()));
        return new Shares(forces);
    }

    private void addLine(double[] forces, LineSegment line, double intensity) {
        int pieces = (int) Math.ceil(line.getLength() / step);
        for (int i = 0; i < pieces; i++) {
            addPoint(forces, line.pointAlong((i + 0.5) / pieces), intensity * line.getLength() / pieces);
        }
    }

    private void addPoint(double[] forces, Coordinate point, double force) {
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
