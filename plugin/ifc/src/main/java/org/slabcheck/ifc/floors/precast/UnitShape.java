package org.slabcheck.ifc.floors.precast;

import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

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

    private static final double SHALLOW_M = 0.02;

    static UnitShape of(Body body, Cutter cutter) {
        Solid solid = body.solid();
        Frame frame = Frame.of(solid.plan(), 0);
        Cell largest = solid.cells().get(0);
        Plane top = largest.spans().get(largest.spans().size() - 1).top();
        if (solid.cells().size() > 2) {
            for (double turn : new double[] {0, Math.PI / 2}) {
                UnitShape shape = across(
                        solid, new Frame(frame.originX(), frame.originY(), frame.angleRad() + turn), top, cutter);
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

    /** Whether recesses, slots or half joints take concrete from its section without passing right through it. */
    boolean hasRecesses(Solid solid) {
        if (sectionMm.isEmpty()) {
            return solid.cells().stream()
                    .anyMatch(cell ->
                            concreteM(cell, cell.plan().getInteriorPoint().getCoordinate()) < depthM - SHALLOW_M
                                    && !Plan.offset(cell.plan(), -0.03).isEmpty());
        }
        Frame frame = new Frame(top.x0(), top.y0(), axisRad);
        double edge = frame.toLocal(solid.plan()).getEnvelopeInternal().getMinY();
        double area = 0;
        for (Cell cell : solid.cells()) {
            Coordinate at = cell.plan().getInteriorPoint().getCoordinate();
            double across = 1000 * (frame.toLocal(at).y - edge);
            double usual = DoubleStream.of(-4, 0, 4)
                    .map(aside ->
                            Cutter.length(Cutter.crossings(sectionMm, new Coordinate(across + aside, 0), Math.PI / 2)))
                    .min()
                    .orElseThrow();
            area += concreteM(cell, at) < usual / 1000 - SHALLOW_M ? cell.plan().getArea() : 0;
        }
        return area > 0.005;
    }

    private static double concreteM(Cell cell, Coordinate at) {
        return cell.spans().stream()
                .mapToDouble(span -> span.top().z(at.x, at.y) - span.bottom().z(at.x, at.y))
                .sum();
    }

    /** Two ribs under a thin flange, on something long that a lorry can carry. */
    boolean isDoubleTee() {
        return ribs == 2
                && widthM > 1.1
                && widthM < 3.7
                && lengthM > 1.5 * widthM
                && depthM > 0.195
                && sectionMm.getArea() < 0.55 * 1e6 * widthM * depthM
                && Cutter.length(level(sectionMm, 1000 * depthM - 135)) < 0.45 * 1000 * widthM
                && Cutter.length(level(sectionMm, 1000 * depthM - 15)) > 0.9 * 1000 * widthM;
    }

    private static UnitShape across(Solid solid, Frame frame, Plane top, Cutter cutter) {
        Envelope box = frame.toLocal(solid.plan()).getEnvelopeInternal();
        Geometry best = Plan.empty();
        for (double station : STATIONS) {
            double x = box.getMinX() + station * box.getWidth();
            Geometry section = cutter.cut(
                    solid, frame.toWorld(new Coordinate(x, box.getMinY())), frame.angleRad() + Math.PI / 2, top);
            // A filled core adds concrete that the rest of the unit lacks.
            boolean better = cores(section) == cores(best)
                    ? section.getArea() > 1.01 * best.getArea()
                    : cores(section) > cores(best);
            best = better ? section : best;
        }
        Envelope size = best.getEnvelopeInternal();
        Geometry section =
                AffineTransformation.translationInstance(0, -size.getMinY()).transform(best);
        double[] low = level(section, 0.2 * size.getHeight());
        boolean ribbed = cores(section) == 0
                && Cutter.length(low) < 0.4 * 1000 * box.getHeight()
                && Cutter.length(level(section, 0.97 * size.getHeight())) > 2 * Cutter.length(low);
        return new UnitShape(
                frame.angleRad(),
                box.getWidth(),
                box.getHeight(),
                Math.rint(size.getHeight()) / 1000,
                top,
                section,
                cores(section),
                ribbed ? low.length / 2 : 0);
    }

    private static double[] level(Geometry section, double y) {
        return Cutter.crossings(section, new Coordinate(0, y), 0);
    }

    private static int cores(Geometry section) {
        return Plan.polygons(section).stream()
                .mapToInt(Polygon::getNumInteriorRing)
                .sum();
    }
}
