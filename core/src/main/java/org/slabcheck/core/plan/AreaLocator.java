package org.slabcheck.core.plan;

import java.util.Arrays;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/** Tells whether points lie in an area. A grid answers for those that are not near its outline. Not for several threads. */
public final class AreaLocator {
    private static final int CELLS = 600;
    private static final byte OUTLINE = 1;
    private static final byte INSIDE = 2;
    private static final byte OUTSIDE = 3;

    private final IndexedPointInAreaLocator exact;
    private final Envelope box;
    private final double cell;
    private final int columns;
    private final byte[] states;

    public AreaLocator(Geometry area) {
        exact = new IndexedPointInAreaLocator(area);
        box = area.getEnvelopeInternal();
        cell = Math.max(0.03, box.maxExtent() / CELLS);
        columns = (int) (box.getWidth() / cell) + 1;
        states = new byte[columns * ((int) (box.getHeight() / cell) + 1)];
        Plan.segments(area).forEach(this::markOutline);
    }

    /** The outline counts as inside. */
    public boolean contains(Coordinate at) {
        if (!box.contains(at.x, at.y)) {
            return false;
        }
        int index = row(at.y) * columns + column(at.x);
        if (states[index] > OUTLINE) {
            return states[index] == INSIDE;
        }
        boolean inside = exact.locate(at) != Location.EXTERIOR;
        if (states[index] != OUTLINE) {
            fillRun(index, inside ? INSIDE : OUTSIDE);
        }
        return inside;
    }

    /** The cells of a row are alike from one outline to the next. */
    private void fillRun(int index, byte state) {
        int start = index - index % columns;
        for (int i = index; i >= start && states[i] != OUTLINE; i--) {
            states[i] = state;
        }
        for (int i = index; i < start + columns && states[i] != OUTLINE; i++) {
            states[i] = state;
        }
    }

    private void markOutline(LineSegment side) {
        int pieces = (int) Math.ceil(side.getLength() / cell);
        for (int i = 0; i < pieces; i++) {
            Envelope piece = new Envelope(side.pointAlong((double) i / pieces), side.pointAlong((i + 1.0) / pieces));
            piece.expandBy(1e-6);
            piece = piece.intersection(box);
            for (int row = row(piece.getMinY()); row <= row(piece.getMaxY()); row++) {
                Arrays.fill(
                        states,
                        row * columns + column(piece.getMinX()),
                        row * columns + column(piece.getMaxX()) + 1,
                        OUTLINE);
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
