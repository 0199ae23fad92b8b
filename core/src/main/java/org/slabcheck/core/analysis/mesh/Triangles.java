package org.slabcheck.core.analysis.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.slabcheck.core.plan.Groups;

/** Triangles, each with three anticlockwise corners, and how they join where no followed line parts them. */
final class Triangles {
    private static final int SMOOTHING_PASSES = 4;
    private static final int NONE = -1;

    /** The best shape: its area over the square of its perimeter. */
    private static final double EQUILATERAL = Math.sqrt(3) / 36;

    final int[] corners;
    /** The area that each triangle lies in. */
    final int[] areas;
    /** Corners that meet at one node with no followed line between them. */
    final Groups fans;

    /** The sides, each numbered like the corner that it starts at, that have a triangle beyond them. */
    final BitSet inner = new BitSet();

    private final List<Coordinate> nodes;
    private final Set<Edge> followed;
    private final Groups regions;

    /** The corners at a node form a chain: its last one, and for each corner the one before it. */
    private final int[] lastAt;

    private final int[] earlier;

    Triangles(List<Coordinate> nodes, int[] corners, Set<Edge> followed) {
        this(nodes, corners, new int[corners.length / 3], followed);
    }

    private Triangles(List<Coordinate> nodes, int[] corners, int[] areas, Set<Edge> followed) {
        this.nodes = nodes;
        this.corners = corners;
        this.areas = areas;
        this.followed = followed;
        fans = new Groups(corners.length);
        regions = new Groups(areas.length);
        BitSet onLine = new BitSet();
        for (Edge edge : followed) {
            onLine.set(edge.from());
            onLine.set(edge.to());
        }
        lastAt = new int[nodes.size()];
        Arrays.fill(lastAt, NONE);
        earlier = new int[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int from = corners[corner];
            int to = corners[next(corner)];
            int twin = lastAt[to];
            while (twin != NONE && corners[next(twin)] != from) {
                twin = earlier[twin];
            }
            earlier[corner] = lastAt[from];
            lastAt[from] = corner;
            if (twin == NONE) {
                continue;
            }
            inner.set(corner);
            inner.set(twin);
            if (!(onLine.get(from) && onLine.get(to) && followed.contains(Edge.between(from, to)))) {
                regions.join(corner / 3, twin / 3);
                fans.join(corner, next(twin));
                fans.join(next(corner), twin);
            }
        }
    }

    /** Keeps the regions inside the areas. Each is judged by its fattest triangle, as snapping has moved its outline. */
    Triangles within(List<Geometry> outlines) {
        double[] fatness = new double[areas.length];
        int[] fattest = IntStream.range(0, areas.length).toArray();
        for (int t = 0; t < areas.length; t++) {
            fatness[t] = area(t) / perimeter(t);
            if (fatness[t] > fatness[fattest[regions.of(t)]]) {
                fattest[regions.of(t)] = t;
            }
        }
        List<IndexedPointInAreaLocator> locators =
                outlines.stream().map(IndexedPointInAreaLocator::new).toList();
        Map<Integer, Integer> areaOfRegion = new HashMap<>();
        IntStream.Builder keptCorners = IntStream.builder();
        IntStream.Builder keptAreas = IntStream.builder();
        for (int t = 0; t < areas.length; t++) {
            int area = areaOfRegion.computeIfAbsent(regions.of(t), region -> areaAt(fattest[region], locators));
            if (area >= 0) {
                keptCorners.add(corners[3 * t]).add(corners[3 * t + 1]).add(corners[3 * t + 2]);
                keptAreas.add(area);
            }
        }
        return new Triangles(
                nodes, keptCorners.build().toArray(), keptAreas.build().toArray(), followed);
    }

    /** Moves each free node to the mean of its neighbours, unless that spoils its worst triangle. */
    void smooth(int firstFree) {
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            for (int node = firstFree; node < nodes.size(); node++) {
                if (lastAt[node] != NONE) {
                    relax(node);
                }
            }
        }
    }

    private void relax(int node) {
        double x = 0;
        double y = 0;
        int count = 0;
        for (int corner = lastAt[node]; corner != NONE; corner = earlier[corner]) {
            Coordinate neighbour = nodes.get(corners[next(corner)]);
            x += neighbour.x;
            y += neighbour.y;
            count++;
        }
        Coordinate old = nodes.get(node);
        Coordinate mean = new Coordinate(x / count, y / count);
        if (distance(mean, old) > 1e-9) {
            nodes.set(node, mean);
            double after = worstShape(node);
            if (after < 0.9 * EQUILATERAL) {
                nodes.set(node, old);
                nodes.set(node, after < 0.9 * worstShape(node) ? old : mean);
            }
        }
    }

    private double worstShape(int node) {
        double worst = Double.POSITIVE_INFINITY;
        for (int corner = lastAt[node]; corner != NONE; corner = earlier[corner]) {
            double perimeter = perimeter(corner / 3);
            double shape = area(corner / 3) / (perimeter * perimeter);
            if (shape < worst) {
                worst = shape;
            }
        }
        return worst;
    }

    private int areaAt(int t, List<IndexedPointInAreaLocator> locators) {
        Coordinate centre = Triangle.inCentre(at(t, 0), at(t, 1), at(t, 2));
        return IntStream.range(0, locators.size())
                .filter(i -> locators.get(i).locate(centre) != Location.EXTERIOR)
                .findFirst()
                .orElse(-1);
    }

    /** Negative if it has been turned over. */
    private double area(int t) {
        return -Triangle.signedArea(at(t, 0), at(t, 1), at(t, 2));
    }

    private double perimeter(int t) {
        Coordinate a = at(t, 0);
        Coordinate b = at(t, 1);
        Coordinate c = at(t, 2);
        return distance(a, b) + distance(b, c) + distance(c, a);
    }

    private Coordinate at(int t, int corner) {
        return nodes.get(corners[3 * t + corner]);
    }

    /** Many times quicker than JTS's, which guards against overflow. */
    private static double distance(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
