package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the triangle at a point, through a grid of buckets. */
public final class Locator {
    public static final int OUTSIDE = -1;

    /** Twice the area in m2 by which a point may miss a side. */
    private static final double SLACK = 2e-12;

    private final Mesh mesh;
    private final Envelope box = new Envelope();
    private final double cell;
    private final int columns;
    /** The triangles of each bucket in turn, and where each bucket starts among them. */
    private final int[] triangles;

    private final int[] starts;

    /** The corners of each triangle, as x and y in turn. */
    private final double[] corners;

    public Locator(Mesh mesh) {
        this.mesh = mesh;
        corners = new double[6 * mesh.triangleCount()];
        for (int i = 0; i < corners.length; i += 2) {
            int node = mesh.node(i / 6, i % 6 / 2);
            corners[i] = mesh.x(node);
            corners[i + 1] = mesh.y(node);
            box.expandToInclude(corners[i], corners[i + 1]);
        }
        box.expandBy(1e-6);
        cell = Math.sqrt(box.getArea() / mesh.triangleCount());
        columns = (int) (box.getWidth() / cell) + 1;
        starts = new int[columns * ((int) (box.getHeight() / cell) + 1) + 1];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            visit(mesh.bounds(t), bucket -> starts[bucket]++);
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        triangles = new int[starts[starts.length - 1]];
        for (int t = mesh.triangleCount() - 1; t >= 0; t--) {
            int triangle = t;
            visit(mesh.bounds(t), bucket -> triangles[--starts[bucket]] = triangle);
        }
    }

    /** The triangle that holds the point, or {@link #OUTSIDE}. */
    public int triangleAt(double x, double y) {
        if (box.covers(x, y)) {
            int bucket = row(y) * columns + column(x);
            for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
                int at = 6 * triangles[i];
                double ax = corners[at] - x;
                double ay = corners[at + 1] - y;
                double bx = corners[at + 2] - x;
                double by = corners[at + 3] - y;
                double cx = corners[at + 4] - x;
                double cy = corners[at + 5] - y;
                if (bx * cy - cx * by > -SLACK && cx * ay - ax * cy > -SLACK && ax * by - bx * ay > -SLACK) {
                    return triangles[i];
                }
            }
        }
        return OUTSIDE;
    }

    /** Those that reach into the bounds, and some more. */
    public BitSet trianglesNear(Envelope bounds) {
        BitSet near = new BitSet();
        visit(bounds.intersection(box), bucket -> {
            for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
                near.set(triangles[i]);
            }
        });
        return near;
    }

    /** The nearest node among the triangles that come first within reach of the point. */
    public int nearestNode(Coordinate point) {
        for (double reach = cell + box.distance(new Envelope(point)); ; reach *= 2) {
            Envelope search = new Envelope(point);
            search.expandBy(reach);

            List<Integer> nodes = new ArrayList<>();
            trianglesNear(search).stream()
                    .flatMap(t -> Arrays.stream(mesh.nodes(t)))
                    .forEach(nodes::add);
            if (!nodes.isEmpty()) {
                return Collections.min(nodes, Comparator.comparingDouble(node -> point.distance(mesh.at(node))));
            }
        }
    }

    private void visit(Envelope bounds, IntConsumer bucket) {
        if (bounds.isNull()) {
            return;
        }
        int first = column(bounds.getMinX());
        int last = column(bounds.getMaxX());
        for (int row = row(bounds.getMinY()); row <= row(bounds.getMaxY()); row++) {
            for (int column = first; column <= last; column++) {
                bucket.accept(row * columns + column);
            }
        }
    }

    private int column(double x) {
        return (int) ((x - box.getMinX()) / cell);
    }

    private int row(double y) {
        return (int) ((y - box.getMinY()) / cell);
    }
}
