package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;

/**
 * What a body's shape says of it as a precast unit. Lengths are in metres.
 *
 * @param axisRad along its cores or ribs, or else along its longer side
 * @param widthM across that axis
 * @param sectionMm empty unless it has cores or ribs
 */
record UnitShape(
        double axisRad,
        double lengthM,
        double widthM,
        double depthM,
        Plane top,
        Geometry sectionMm,
        int cores,
        int ribs) {
    /** Several, so that a hole at one of them does not stand for the whole unit. */
    private static final double[] STATIONS = {0.5, 0.27, 0.77};

    static UnitShape of(Body body) {
        Solid solid = body.solid();
        Frame frame = Frame.of(solid.plan(), 0);
        Cell largest = solid.cells().get(0);
        Plane top = largest.spans().get(largest.spans().size() - 1).top();
        if (solid.cells().size() > 2) {
            for (double turn : new double[] {0, Math.PI / 2}) {
                UnitShape shape =
                        across(solid, new Frame(frame.originX(), frame.originY(), frame.angleRad() + turn), top);
                if (shape.cores > 0 || shape.ribs > 0) {
                    return shape;
                }
            }
        }
        Envelope box = frame.toLocal(solid.plan()).getEnvelopeInternal();
        return new UnitShape(
                frame.angleRad(), box.getWidth(), box.getHeight(), body.thicknessM(), top, Plan.empty(), 0, 0);
    }

    double topM(Coordinate at) {
        return top.z(at.x, at.y);
    }

    /** The share of its length over which the longest of its cores runs unbroken. Void formers are much shorter. */
    double coreRun(Solid solid) {
        Frame frame = new Frame(top.x0(), top.y0(), axisRad);
        Geometry cored = Plan.union(solid.cells().stream()
                .filter(cell -> cell.spans().size() > 1)
                .map(Cell::plan)
                .toList());
        return Plan.polygons(cored).stream()
                .mapToDouble(core -> frame.toLocal(core).getEnvelopeInternal().getWidth() / lengthM)
                .max()
                .orElse(0);
    }

    /** Two ribs under a thin flange, on something long that a lorry can carry. */
    boolean isDoubleTee() {
        return ribs == 2
                && widthM > 1.1
                && widthM < 3.7
                && lengthM > 1.5 * widthM
                && depthM > 0.195
                && sectionMm.getArea() < 0.55 * 1e6 * widthM * depthM
                && level(sectionMm, 1000 * depthM - 135).getLength() < 0.45 * 1000 * widthM
                && level(sectionMm, 1000 * depthM - 15).getLength() > 0.9 * 1000 * widthM;
    }

    private static UnitShape across(Solid solid, Frame frame, Plane top) {
        Envelope box = frame.toLocal(solid.plan()).getEnvelopeInternal();
        Geometry best = Plan.empty();
        for (double station : STATIONS) {
            double x = box.getMinX() + station * box.getWidth();
            Geometry section = cut(
                    solid,
                    new LineSegment(
                            frame.toWorld(new Coordinate(x, box.getMinY())),
                            frame.toWorld(new Coordinate(x, box.getMaxY()))),
                    top);
            // A filled core adds concrete that the rest of the unit lacks.
            boolean better = cores(section) == cores(best)
                    ? section.getArea() > 1.01 * best.getArea()
                    : cores(section) > cores(best);
            best = better ? section : best;
        }
        Envelope size = best.getEnvelopeInternal();
        Geometry section =
                AffineTransformation.translationInstance(0, -size.getMinY()).transform(best);
        Geometry low = level(section, 0.2 * size.getHeight());
        boolean ribbed = cores(section) == 0
                && low.getLength() < 0.4 * 1000 * box.getHeight()
                && level(section, 0.97 * size.getHeight()).getLength() > 2 * low.getLength();
        return new UnitShape(
                frame.angleRad(),
                box.getWidth(),
                box.getHeight(),
                Math.rint(size.getHeight()) / 1000,
                top,
                section,
                cores(section),
                ribbed ? Plan.lines(low).size() : 0);
    }

    private static Geometry level(Geometry section, double y) {
        return Plan.lineWithin(Plan.line(-1, y, section.getEnvelopeInternal().getMaxX() + 1, y), section);
    }

    private static int cores(Geometry section) {
        return Plan.polygons(section).stream()
                .mapToInt(Polygon::getNumInteriorRing)
                .sum();
    }

    /** In mm, with heights measured from the plane of the top, so that a slope does not show. */
    private static Geometry cut(Solid solid, LineSegment across, Plane top) {
        Geometry knife = across.toGeometry(Plan.FACTORY);
        List<Geometry> parts = new ArrayList<>();
        for (Cell cell : solid.cells()) {
            for (LineSegment piece : Plan.segments(Plan.lineWithin(knife, cell.plan()))) {
                double from = Math.rint(1e4 * piece.p0.distance(across.p0)) / 10;
                double to = Math.rint(1e4 * piece.p1.distance(across.p0)) / 10;
                for (Span span : cell.spans()) {
                    parts.addAll(Plan.polygons(Plan.polygon(
                                    from,
                                    below(span.bottom(), top, piece.p0),
                                    to,
                                    below(span.bottom(), top, piece.p1),
                                    to,
                                    below(span.top(), top, piece.p1),
                                    from,
                                    below(span.top(), top, piece.p0))
                            .convexHull()));
                }
            }
        }
        // Closing takes out the hairline gaps between the cells of a mesh.
        return TopologyPreservingSimplifier.simplify(Plan.offset(Plan.offset(Plan.union(parts), 0.3), -0.3), 0.05);
    }

    private static double below(Plane face, Plane top, Coordinate at) {
        return Math.rint(1e4 * (face.z(at.x, at.y) - top.z(at.x, at.y))) / 10;
    }
}
