package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/** The lines that a mesh must follow, cut where they cross and merged where they nearly coincide. */
final class Linework {
    private static final Catalog TEXT = Catalog.of(Linework.class);
    private static final int PASSES = 6;

    private final Map<LineSegment, Set<Integer>> owners = new TreeMap<>();
    private final Map<Integer, Coordinate> points = new TreeMap<>();

    /** Features are areas, lines or single points. Each is known by its place in the list. */
    Linework(List<Geometry> features, double snap) {
        List<SegmentString> strings = new ArrayList<>();
        for (int i = 0; i < features.size(); i++) {
            for (LineSegment piece : Plan.segments(features.get(i))) {
                strings.add(new NodedSegmentString(new Coordinate[] {piece.p0, piece.p1}, i));
            }
        }
        for (SegmentString string : noded(strings, snap)) {
            for (int i = 1; i < string.size(); i++) {
                add(string.getCoordinate(i - 1), string.getCoordinate(i), Set.of((Integer) string.getData()));
            }
        }
        for (int i = 0; i < features.size(); i++) {
            if (features.get(i) instanceof Point point) {
                points.put(i, insert(point.getCoordinate(), snap));
            }
        }
    }

    /** Each straight piece, with the features that run along it. */
    Map<LineSegment, Set<Integer>> pieces() {
        return owners;
    }

    /** Where each feature that is a single point came to lie. */
    Map<Integer, Coordinate> points() {
        return points;
    }

    // Snapping bends lines, which can bring them near others, so it is repeated until nothing changes.
    private static List<SegmentString> noded(List<SegmentString> input, double snap) {
        List<SegmentString> strings = input;
        for (int pass = 0; pass < PASSES; pass++) {
            SnappingNoder noder = new SnappingNoder(snap);
            noder.computeNodes(strings);
            List<SegmentString> result = new ArrayList<>();
            for (Object item : noder.getNodedSubstrings()) {
                SegmentString string = (SegmentString) item;
                if (string.size() > 2 || (string.size() == 2 && !string.isClosed())) {
                    result.add(string);
                }
            }
            boolean settled = pass > 0 && result.size() == strings.size();
            strings = result;
            if (settled) {
                break;
            }
        }
        if (!new FastNodingValidator(strings).isValid()) {
            throw new AnalysisException(TEXT.text("tangled"));
        }
        return strings;
    }

    private void add(Coordinate a, Coordinate b, Set<Integer> features) {
        if (!a.equals2D(b)) {
            LineSegment piece = new LineSegment(a, b);
            piece.normalize();
            owners.computeIfAbsent(piece, key -> new TreeSet<>()).addAll(features);
        }
    }

    private Coordinate insert(Coordinate point, double snap) {
        LineSegment nearest = Collections.min(owners.keySet(), Comparator.comparingDouble(s -> s.distance(point)));
        if (nearest.distance(point) > snap) {
            return point;
        }
        Coordinate on = nearest.closestPoint(point);
        Coordinate end = on.distance(nearest.p0) < on.distance(nearest.p1) ? nearest.p0 : nearest.p1;
        if (on.distance(end) <= snap) {
            return end;
        }
        Set<Integer> features = owners.remove(nearest);
        add(nearest.p0, on, features);
        add(on, nearest.p1, features);
        return on;
    }
}
