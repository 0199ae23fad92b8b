package org.slabcheck.ifc.shape;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/** Divides the plan into the regions that some line segments enclose. */
final class Arrangement {
    private static final Catalog TEXT = Catalog.of(Arrangement.class);
    private static final int MAX_CROSSINGS = 200_000;
    private static final int MAX_COMPARISONS = 50_000_000;

    private Arrangement() {}

    /** Neighbouring regions share their points exactly. */
    static List<Polygon> regions(Collection<LineSegment> segments) {
        requireFewCrossings(segments);
        Set<LineSegment> noded;
        try {
            // Snapping keeps the model's own coordinates. Rounding to a grid moves them, but never fails.
            noded = node(segments, new ValidatingNoder(new SnappingNoder(Solid.TOLERANCE)));
        } catch (TopologyException e) {
            noded = node(segments, new SnapRoundingNoder(new PrecisionModel(1 / Solid.TOLERANCE)));
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        noded.forEach(segment -> polygonizer.add(segment.toGeometry(Plan.FACTORY)));
        // The polygonizer's order, and where each ring starts, differ from run to run.
        return Plan.polygons(polygonizer.getGeometry().norm());
    }

    /** The same for both directions. */
    static LineSegment edge(Coordinate a, Coordinate b) {
        LineSegment segment =
                new LineSegment(new Coordinate(a.x + 0.0, a.y + 0.0), new Coordinate(b.x + 0.0, b.y + 0.0));
        segment.normalize();
        return segment;
    }

    /** Crossings can grow with the square of the segments, so they are counted before any is stored. */
    static void requireFewCrossings(Collection<LineSegment> segments) {
        if ((long) segments.size() * segments.size() > MAX_CROSSINGS) {
            new MCIndexNoder(new CrossingCounter()).computeNodes(strings(segments));
        }
    }

    private static Set<LineSegment> node(Collection<LineSegment> segments, Noder noder) {
        noder.computeNodes(strings(segments));
        Set<LineSegment> noded = new LinkedHashSet<>();
        for (Object string : noder.getNodedSubstrings()) {
            Coordinate[] points = ((SegmentString) string).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                if (!points[i - 1].equals2D(points[i])) {
                    noded.add(edge(points[i - 1], points[i]));
                }
            }
        }
        return noded;
    }

    private static List<NodedSegmentString> strings(Collection<LineSegment> segments) {
        return segments.stream()
                .map(segment -> new NodedSegmentString(new Coordinate[] {segment.p0, segment.p1}, null))
                .toList();
    }

    private static final class CrossingCounter implements SegmentIntersector {
        private final LineIntersector intersector = new RobustLineIntersector();
        private int crossings;
        private int comparisons;

        @Override
        public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            intersector.computeIntersection(
                    a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
            crossings += intersector.isProper() ? 1 : 0;
            comparisons++;
            if (crossings > MAX_CROSSINGS || comparisons > MAX_COMPARISONS) {
                throw new ShapeException(TEXT.text("tooComplex"));
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
