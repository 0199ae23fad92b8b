package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;

/** Cuts a beam across its length. */
public final class BeamSection {
    /** Several stations, so that one hole in the web does not stand for the whole beam. */
    private static final double[] STATIONS = {0.5, 0.31, 0.69};

    private BeamSection() {}

    /** The largest of the sections near the middle, with x across the beam and y the world's height. */
    public static Geometry of(Solid beam, Geometry plan) {
        CentreLine line = CentreLine.of(plan);
        Geometry largest = Plan.empty();
        for (double station : STATIONS) {
            LineSegment across = new LineSegment(
                    line.longestPiece().pointAlongOffset(station, line.widthM()),
                    line.longestPiece().pointAlongOffset(station, -line.widthM()));
            Geometry section = cut(beam, across);
            largest = section.getArea() > 1.01 * largest.getArea() ? section : largest;
        }
        return largest;
    }

    private static Geometry cut(Solid beam, LineSegment across) {
        Geometry knife = across.toGeometry(Plan.FACTORY);
        List<Geometry> parts = new ArrayList<>();
        for (Cell cell : beam.cells()) {
            for (LineSegment piece : Plan.segments(Plan.lineWithin(knife, cell.plan()))) {
                Coordinate a = piece.p0;
                Coordinate b = piece.p1;
                double from = SlabShape.tidy(a.distance(across.p0));
                double to = SlabShape.tidy(b.distance(across.p0));
                for (Span span : cell.spans()) {
                    Geometry part = Plan.polygon(
                                    from,
                                    span.bottom().z(a.x, a.y),
                                    to,
                                    span.bottom().z(b.x, b.y),
                                    to,
                                    span.top().z(b.x, b.y),
                                    from,
                                    span.top().z(a.x, a.y))
                            .convexHull();
                    parts.addAll(Plan.polygons(part));
                }
            }
        }
        return Plan.union(parts);
    }
}
