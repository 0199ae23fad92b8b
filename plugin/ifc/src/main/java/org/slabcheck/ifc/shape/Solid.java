package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;

/** A body in world axes and metres. It always has some volume. Features under 0.05 mm are not kept. */
public final class Solid {
    /** Points closer than this are one, and material thinner than this is none. */
    static final double TOLERANCE = 5e-5;

    private final List<Cell> cells;
    private final Geometry plan;
    private final double volume;
    private final double bottom;
    private final double top;

    Solid(List<Cell> cells, Geometry plan, double volume, double bottom, double top) {
        this.cells = List.copyOf(cells);
        this.plan = plan;
        this.volume = volume;
        this.bottom = bottom;
        this.top = top;
    }

    /**
     * The inside of a triangle mesh from any source, or empty if the mesh does not close round a volume.
     *
     * @param corners three for each triangle
     */
    public static Optional<Solid> ofTriangles(List<Point3> corners) {
        List<Vec> points =
                corners.stream().map(p -> new Vec(p.x(), p.y(), p.z())).toList();
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i + 2 < points.size(); i += 3) {
            faces.add(Face.of(points.subList(i, i + 3)));
        }
        try {
            return Closure.of(faces).map(Evaluator::evaluate);
        } catch (ShapeException e) {
            return Optional.empty();
        }
    }

    /** The plan of all its material. */
    public Geometry plan() {
        return plan;
    }

    public double volume() {
        return volume;
    }

    public double top() {
        return top;
    }

    public double bottom() {
        return bottom;
    }

    /** Disjoint in plan, with equal neighbours merged, the largest first. */
    public List<Cell> cells() {
        return cells;
    }

    /** The solid lowered at each point by a plane's height there, so that faces parallel to the plane become level. */
    public Solid levelled(Plane tilt) {
        if (tilt.slope() == 0) {
            return this;
        }
        List<Cell> sheared = new ArrayList<>();
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (Cell cell : cells) {
            List<Span> spans = cell.spans().stream()
                    .map(span -> new Span(span.bottom().minus(tilt), span.top().minus(tilt)))
                    .toList();
            sheared.add(new Cell(cell.plan(), spans));
            for (Coordinate corner : cell.plan().getExteriorRing().getCoordinates()) {
                // A steep face is far off at a corner that has been snapped, so the true levels bound it.
                double rise = tilt.z(corner.x, corner.y);
                levels.accept(Math.max(bottom - rise, spans.get(0).bottom().z(corner.x, corner.y)));
                levels.accept(
                        Math.min(top - rise, spans.get(spans.size() - 1).top().z(corner.x, corner.y)));
            }
        }
        return new Solid(sheared, plan, volume, levels.getMin(), levels.getMax());
    }

    /** The plan of all material between two levels. Material that only touches one of them from outside is left out. */
    public Geometry footprint(double z0, double z1) {
        double low = Math.max(z0, bottom - 1) + TOLERANCE;
        double high = Math.min(z1, top + 1) - TOLERANCE;
        List<Geometry> parts = new ArrayList<>();
        int whole = 0;
        for (Cell cell : cells) {
            for (Span span : cell.spans()) {
                Geometry part = wherePositive(cell.plan(), span.top().minus(Plane.level(low)));
                part = wherePositive(part, Plane.level(high).minus(span.bottom()));
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                if (part.equalsExact(cell.plan())) {
                    whole++;
                    break;
                }
            }
        }
        if (whole == cells.size()) {
            return plan;
        }
        return parts.size() == 1 ? parts.get(0) : Outlines.simplified(Plan.union(parts));
    }

    private static Geometry wherePositive(Geometry area, Plane height) {
        Coordinate[] corners = area.getCoordinates();
        long positive =
                Arrays.stream(corners).filter(c -> height.z(c.x, c.y) > 0).count();
        if (positive == 0 || positive == corners.length) {
            return positive == 0 ? Plan.empty() : area;
        }
        return Outlines.positiveSide(height, area.getEnvelopeInternal())
                .map(side -> Plan.intersection(area, side))
                .orElse(area);
    }
}
