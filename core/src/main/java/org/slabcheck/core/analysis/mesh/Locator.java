package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the triangle at a point, through a grid of buckets. */
public final class Locator {
    public static final int OUTSIDE = -1;

    private final Mesh mesh;
    private final Envelope box = new Envelope();
    private final double cell;
    private final int columns;
    private final int[][] buckets;

    public Locator(Mesh mesh) {
        this.mesh = mesh;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            box.expandToInclude(mesh.bounds(t));
        }
        box.expandBy(1e-6);
        cell = Math.sqrt(box.getArea() / mesh.triangleCount());
        columns = (int) (box.getWidth() / cell) + 1;
        buckets = new int[columns * ((int) (box.getHeight() / cell) + 1)][0];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Envelope bounds = mesh.bounds(t);
            for (int row = row(bounds.getMinY()); row <= row(bounds.getMaxY()); row++) {
                for (int column = column(bounds.getMinX()); column <= column(bounds.getMaxX()); column++) {
                    int at = row * columns + column;
                    buckets[at] = Arrays.copyOf(buckets[at], buckets[at].length + 1);
                    buckets[at][buckets[at].length - 1] = t;
                }
            }
        }
    }

    /** The triangle that holds the point, or {@link #OUTSIDE}. */
    public int triangleAt(double x, double y) {
        if (box.contains(x, y)) {
            for (int t : buckets[row(y) * columns + column(x)]) {
                if (mesh.subArea(t, 0, x, y) > -1e-12
                        && mesh.subArea(t, 1, x, y) > -1e-12
                        && mesh.subArea(t, 2, x, y) > -1e-12) {
                    return t;
                }
            }
        }
        return OUTSIDE;
    }

    /** The nearest node among the triangles that come first within reach of the point. */
    public int nearestNode(Coordinate point) {
        for (double reach = cell + box.distance(new Envelope(point)); ; reach *= 2) {
            Envelope search = new Envelope(point);
            search.expandBy(reach);
            search = search.intersection(box);
            List<Integer> nodes = new ArrayList<>();
            for (int row = row(search.getMinY()); row <= row(search.getMaxY()); row++) {
                for (int column = column(search.getMinX()); column <= column(search.getMaxX()); column++) {
                    for (int t : buckets[row * columns + column]) {
                        Arrays.stream(mesh.nodes(t)).forEach(nodes::add);
                    }
                }
            }
            if (!nodes.isEmpty()) {
                return Collections.min(nodes, Comparator.comparingDouble(node -> point.distance(mesh.at(node))));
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
