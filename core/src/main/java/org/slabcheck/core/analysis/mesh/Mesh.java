package org.slabcheck.core.analysis.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Triangles with anticlockwise corners. Some nodes lie on features beyond the areas and belong to no triangle. */
public final class Mesh {
    private final double[] x;
    private final double[] y;
    private final int[] corners;
    private final int[] areas;
    private final int[] fans;
    private final BitSet inner;
    private final List<List<Edge>> edgesOfFeature;

    Mesh(List<Coordinate> nodes, Triangles triangles, List<List<Edge>> edgesOfFeature) {
        x = nodes.stream().mapToDouble(Coordinate::getX).toArray();
        y = nodes.stream().mapToDouble(Coordinate::getY).toArray();
        corners = triangles.corners;
        areas = triangles.areas;
        inner = triangles.inner;
        fans = IntStream.range(0, corners.length).map(triangles.fans::of).toArray();
        this.edgesOfFeature = List.copyOf(edgesOfFeature);
    }

    public int nodeCount() {
        return x.length;
    }

    public int triangleCount() {
        return areas.length;
    }

    public double x(int node) {
        return x[node];
    }

    public double y(int node) {
        return y[node];
    }

    public Coordinate at(int node) {
        return new Coordinate(x[node], y[node]);
    }

    public int node(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public int[] nodes(int triangle) {
        return Arrays.copyOfRange(corners, 3 * triangle, 3 * triangle + 3);
    }

    /** Which of the meshed areas a triangle lies in. */
    public int zone(int triangle) {
        return areas[triangle];
    }

    /**
     * Names the corners that meet at a node with no followed line between them. Results may jump across such lines, so
     * they are averaged over fans and not over nodes. Fans are numbered below three times the triangle count.
     */
    public int fan(int triangle, int corner) {
        return fans[3 * triangle + corner];
    }

    /** Whether the side from a corner to the next lies on the outline or round a hole. */
    public boolean isOutline(int triangle, int corner) {
        return !inner.get(3 * triangle + corner);
    }

    /** The edges along a feature, by its place in the list that was meshed. */
    public List<Edge> edges(int feature) {
        return edgesOfFeature.get(feature);
    }

    /** For each node, those that share a triangle with it. */
    public int[][] neighbours() {
        int[][] lists = new int[x.length][];
        Arrays.setAll(lists, node -> new int[8]);
        int[] counts = new int[x.length];
        for (int i = 0; i < corners.length; i++) {
            int node = corners[i];
            for (int step = 1; step < 3; step++) {
                int other = node(i / 3, (i + step) % 3);
                int at = 0;
                while (at < counts[node] && lists[node][at] != other) {
                    at++;
                }
                if (at == counts[node]) {
                    lists[node] = at < lists[node].length ? lists[node] : Arrays.copyOf(lists[node], 2 * at);
                    lists[node][counts[node]++] = other;
                }
            }
        }
        Arrays.setAll(lists, node -> Arrays.copyOf(lists[node], counts[node]));
        return lists;
    }

    public double area(int triangle) {
        return subArea(triangle, 0, x[node(triangle, 0)], y[node(triangle, 0)]);
    }

    /** The signed area between a point and the side that faces a corner. */
    private double subArea(int triangle, int corner, double px, double py) {
        int b = node(triangle, (corner + 1) % 3);
        int c = node(triangle, (corner + 2) % 3);
        return ((x[b] - px) * (y[c] - py) - (x[c] - px) * (y[b] - py)) / 2;
    }

    /** The point with the given area coordinates. */
    public Coordinate pointIn(int triangle, double[] weights) {
        Coordinate point = new Coordinate(0, 0);
        for (int corner = 0; corner < 3; corner++) {
            point.x += weights[corner] * x[node(triangle, corner)];
            point.y += weights[corner] * y[node(triangle, corner)];
        }
        return point;
    }

    /** The area coordinates of a point: they add up to 1, and none is negative inside the triangle. */
    public double[] weights(int triangle, double px, double py) {
        double area = area(triangle);
        double first = subArea(triangle, 0, px, py) / area;
        double second = subArea(triangle, 1, px, py) / area;
        return new double[] {first, second, 1 - first - second};
    }

    public Envelope bounds(int triangle) {
        Envelope box = new Envelope();
        for (int corner = 0; corner < 3; corner++) {
            box.expandToInclude(x[node(triangle, corner)], y[node(triangle, corner)]);
        }
        return box;
    }
}
