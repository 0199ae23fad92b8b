package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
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
        Map<Edge, Integer> open = new HashMap<>();
        for (int corner = 0; corner < corners.length; corner++) {
            Edge edge = Edge.between(corners[corner], corners[next(corner)]);
            Integer twin = open.putIfAbsent(edge, corner);
            if (twin == null) {
                continue;
            }
            inner.set(corner);
            inner.set(twin);
            if (!followed.contains(edge)) {
                regions.join(corner / 3, twin / 3);
                fans.join(corner, next(twin));
                fans.join(next(corner), twin);
            }
        }
    }

    /** Keeps the regions inside the areas. Each is judged by its fattest triangle, as snapping has moved its outline. */
    Triangles within(List<Geometry> outlines) {
        int[] fattest = IntStream.range(0, areas.length).toArray();
        for (int t = 0; t < areas.length; t++) {
            if (fatness(t) > fatness(fattest[regions.of(t)])) {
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
        List<List<Integer>> cornersAt = new ArrayList<>();
        nodes.forEach(node -> cornersAt.add(new ArrayList<>()));
        for (int corner = 0; corner < corners.length; corner++) {
            cornersAt.get(corners[corner]).add(corner);
        }
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            for (int node = firstFree; node < nodes.size(); node++) {
                List<Integer> around = cornersAt.get(node);
                if (!around.isEmpty()) {
                    relax(node, around);
                }
            }
        }
    }

    private void relax(int node, List<Integer> around) {
        Coordinate old = nodes.get(node);
        Coordinate mean = new Coordinate(0, 0);
        for (int corner : around) {
            mean.x += nodes.get(corners[next(corner)]).x / around.size();
            mean.y += nodes.get(corners[next(corner)]).y / around.size();
        }
        if (mean.distance(old) > 1e-9) {
            double before = worstShape(around);
            nodes.set(node, mean);
            if (worstShape(around) < 0.9 * before) {
                nodes.set(node, old);
            }
        }
    }

    private double worstShape(List<Integer> around) {
        double worst = Double.POSITIVE_INFINITY;
        for (int corner : around) {
            Triangle triangle = triangle(corner / 3);
            // JTS counts clockwise areas as positive.
            worst = Math.min(worst, -triangle.signedArea() / Math.pow(triangle.length(), 2));
        }
        return worst;
    }

    private int areaAt(int t, List<IndexedPointInAreaLocator> locators) {
        Coordinate centre = triangle(t).inCentre();
        return IntStream.range(0, locators.size())
                .filter(i -> locators.get(i).locate(centre) != Location.EXTERIOR)
                .findFirst()
                .orElse(-1);
    }

    private double fatness(int t) {
        Triangle triangle = triangle(t);
        return triangle.area() / triangle.length();
    }

    private Triangle triangle(int t) {
        return new Triangle(nodes.get(corners[3 * t]), nodes.get(corners[3 * t + 1]), nodes.get(corners[3 * t + 2]));
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
