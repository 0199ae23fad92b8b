package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Value;

/** Turns curves into chains of points. */
final class Curves {
    private static final Catalog TEXT = Catalog.of(Curves.class);
    private static final double MAX_GAP = 0.005;

    private final Measures measures;
    private final Placements placements;
    private final Budget budget;

    Curves(Measures measures, Placements placements, Budget budget) {
        this.measures = measures;
        this.placements = placements;
        this.budget = budget;
    }

    /** The area inside a curve in the xy plane. */
    Geometry enclosed(Entity curve) {
        return Outlines.enclosed(points(curve), curve);
    }

    /** At least two. */
    List<Vec> points(Entity curve) {
        List<Vec> points = budget.within(curve, () -> switch (curve.type()) {
            case "IfcPolyline" ->
                curve.entities("Points").stream().map(measures::point).toList();
            case "IfcIndexedPolyCurve" -> indexed(curve);
            case "IfcCompositeCurve", "Ifc2DCompositeCurve" -> composite(curve);
            case "IfcTrimmedCurve" -> trimmed(curve);
            case "IfcCircle", "IfcEllipse" -> conic(curve).whole();
            case "IfcBSplineCurveWithKnots",
                    "IfcRationalBSplineCurveWithKnots",
                    "IfcBezierCurve",
                    "IfcRationalBezierCurve" -> Spline.points(curve, measures, budget);
            default -> throw curve.fault(TEXT.text("unsupported"));
        });
        if (points.size() < 2) {
            throw curve.fault(TEXT.text("badTrim"));
        }
        budget.spend(points.size());
        return points;
    }

    /** The points of an edge of a boundary representation, from its start to its end. */
    List<Vec> edge(Entity edge) {
        Vec start = measures.point(edge.entity("EdgeStart").entity("VertexGeometry"));
        Vec end = measures.point(edge.entity("EdgeEnd").entity("VertexGeometry"));
        if (!edge.isA("IfcEdgeCurve")) {
            return List.of(start, end);
        }
        Entity curve = edge.entity("EdgeGeometry");
        boolean forward = edge.get("SameSense").bool();
        if (curve.isA("IfcTrimmedCurve")) {
            forward = forward == curve.get("SenseAgreement").bool();
            curve = curve.entity("BasisCurve");
        }
        if (curve.isA("IfcConic")) {
            return conic(curve).between(start, end, forward);
        }
        List<Vec> points = curve.isA("IfcLine") ? List.of(start, end) : points(curve);
        return points.size() == 2 ? List.of(start, end) : forward ? points : Face.reversed(points);
    }

    private List<Vec> indexed(Entity curve) {
        List<Vec> all = measures.pointList(curve.entity("Points"));
        if (!curve.has("Segments")) {
            return all;
        }
        List<Vec> points = new ArrayList<>();
        for (Value segment : curve.get("Segments").list()) {
            List<Vec> picked = Measures.pick(all, segment, curve);
            boolean arc = segment.typeName().equals("IfcArcIndex");
            if (arc && picked.size() != 3) {
                throw curve.fault(TEXT.text("badIndex"));
            }
            points.addAll(arc ? Conic.through(picked.get(0), picked.get(1), picked.get(2)) : picked);
            budget.spend(arc ? 64 : 0);
        }
        return points;
    }

    private List<Vec> composite(Entity curve) {
        List<Vec> points = new ArrayList<>();
        List<Entity> segments = curve.entities("Segments");
        for (int i = 0; i < segments.size(); i++) {
            List<Vec> next = points(segments.get(i).entity("ParentCurve"));
            next = segments.get(i).get("SameSense").bool() ? next : Face.reversed(next);
            if (i > 0) {
                // Exporters get SameSense wrong, but the ends tell which way a segment runs.
                if (i == 1 && Math.min(gap(points, next), gap(points, Face.reversed(next))) > MAX_GAP) {
                    Collections.reverse(points);
                }
                if (gap(points, next) > Solid.TOLERANCE && gap(points, Face.reversed(next)) < gap(points, next)) {
                    next = Face.reversed(next);
                }
                if (gap(points, next) > MAX_GAP) {
                    throw curve.fault(TEXT.text("gap", gap(points, next) * 1000));
                }
            }
            points.addAll(next.subList(i == 0 ? 0 : 1, next.size()));
        }
        return points;
    }

    private static double gap(List<Vec> before, List<Vec> after) {
        return before.get(before.size() - 1).distance(after.get(0));
    }

    private List<Vec> trimmed(Entity curve) {
        Entity basis = curve.entity("BasisCurve");
        Value start = trim(curve, "Trim1");
        Value end = trim(curve, "Trim2");
        if (basis.isA("IfcLine")) {
            return List.of(onLine(basis, start), onLine(basis, end));
        }
        if (basis.isA("IfcBSplineCurve") && start.isReference() && end.isReference()) {
            return between(points(basis), measures.point(start.entity()), measures.point(end.entity()));
        }
        if (!basis.isA("IfcConic")) {
            throw curve.fault(TEXT.text("unsupported"));
        }
        Conic conic = conic(basis);
        return conic.arc(
                angle(conic, start, curve),
                angle(conic, end, curve),
                curve.get("SenseAgreement").bool());
    }

    /** The stretch of a chain from one point on it to another. */
    private static List<Vec> between(List<Vec> chain, Vec start, Vec end) {
        int from = chain.indexOf(Collections.min(chain, Comparator.comparingDouble(start::distance)));
        int to = chain.lastIndexOf(Collections.min(chain, Comparator.comparingDouble(end::distance)));
        List<Vec> inner = chain.subList(Math.min(from, to), Math.max(from, to) + 1);
        List<Vec> points = new ArrayList<>(from < to ? inner : Face.reversed(inner));
        points.set(0, start);
        points.set(points.size() - 1, end);
        return points;
    }

    /** A point is preferred to a parameter, since it does not depend on the angle unit. */
    private static Value trim(Entity curve, String attribute) {
        return curve.get(attribute).items().stream()
                .max(Comparator.comparing(Value::isReference))
                .orElseThrow(() -> curve.fault(TEXT.text("badTrim")));
    }

    private double angle(Conic conic, Value trim, Entity curve) {
        return trim.isReference()
                ? conic.angleOf(measures.point(trim.entity()))
                : measures.radians(trim.number(), curve);
    }

    private Vec onLine(Entity line, Value trim) {
        if (trim.isReference()) {
            return measures.point(trim.entity());
        }
        Entity vector = line.entity("Dir");
        double distance = measures.metres(vector.number("Magnitude") * trim.number(), line);
        return measures.point(line.entity("Pnt"))
                .plus(Measures.direction(vector.entity("Orientation")).times(distance));
    }

    private Conic conic(Entity curve) {
        boolean circle = curve.isA("IfcCircle");
        return Conic.ellipse(
                placements.position(curve),
                measures.positive(curve, circle ? "Radius" : "SemiAxis1"),
                measures.positive(curve, circle ? "Radius" : "SemiAxis2"));
    }
}
