package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A face of a polyhedron.
 *
 * @param rings the outer one first; no ring repeats its first point
 * @param upright whether it is a curved face that is known to be vertical
 */
record Face(List<List<Vec>> rings, boolean upright) {
    static Face of(List<Vec> ring) {
        return new Face(List.of(ring), false);
    }

    /** Puts the largest ring first and turns the others against it, whatever the file says of them. */
    static Face withHoles(List<List<Vec>> rings) {
        List<Vec> outer = Collections.max(
                rings, Comparator.comparingDouble(ring -> area(ring).length()));
        Vec normal = area(outer);
        List<List<Vec>> ordered = new ArrayList<>(rings);
        Collections.swap(ordered, 0, rings.indexOf(outer));
        for (int i = 1; i < ordered.size(); i++) {
            if (area(ordered.get(i)).dot(normal) > 0) {
                ordered.set(i, reversed(ordered.get(i)));
            }
        }
        return new Face(ordered, false);
    }

    /** The normal of a ring, as long as its area. */
    static Vec area(List<Vec> ring) {
        Vec sum = Vec.ZERO;
        for (int i = 2; i < ring.size(); i++) {
            sum = sum.plus(ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))));
        }
        return sum.times(0.5);
    }

    static List<Vec> reversed(List<Vec> points) {
        List<Vec> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    Face map(UnaryOperator<Vec> move) {
        List<List<Vec>> moved = new ArrayList<>(rings.size());
        for (List<Vec> ring : rings) {
            List<Vec> points = new ArrayList<>(ring);
            points.replaceAll(move);
            moved.add(points);
        }
        return new Face(moved, upright);
    }

    /** How far its points spread along a unit vector. */
    double extent(Vec along) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (List<Vec> ring : rings) {
            for (Vec point : ring) {
                min = Math.min(min, point.dot(along));
                max = Math.max(max, point.dot(along));
            }
        }
        return max - min;
    }
}
