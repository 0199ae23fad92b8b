package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.slabcheck.core.analysis.cut.Spans.Sample;
import org.slabcheck.core.analysis.cut.Spans.Strip;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Corners;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/**
 * The control sections of one zone, at d from each support and from each neighbouring zone, and inward from each free
 * edge, which finds the necks between holes. Shear is averaged over 4 d.
 * Columns and the ends and corners of walls draw shear to a point, which is a matter of punching, so sections near them
 * are as wide as the support plus 12 d.
 */
public final class ShearCuts {
    private static final double WIDTH = 4;
    private static final double WIDE = 12;
    /** Samples across the section, in d from it. They even out the steps between triangles. */
    private static final double[] BAND = {-0.8, -0.4, 0, 0.4, 0.8};

    private final Spans spans;
    private final int zone;
    private final double d;
    private final PlanIndex<Envelope> concentrations;
    private final List<ShearCut> cuts = new ArrayList<>();

    private ShearCuts(Spans spans, int zone, Geometry plate, double depthM) {
        this.spans = spans;
        this.zone = zone;
        this.d = depthM;
        List<Envelope> places = new ArrayList<>();
        spans.columns().forEach(column -> places.add(column.getEnvelopeInternal()));
        Corners.convex(Plan.intersection(spans.supports(), plate)).forEach(corner -> places.add(new Envelope(corner)));
        concentrations = new PlanIndex<>(places, place -> place);
    }

    /** Empty if every span of the zone is shorter than d. */
    public static List<ShearCut> of(Spans spans, int zone, Geometry area, double depthM) {
        ShearCuts sections = new ShearCuts(spans, zone, Plan.offset(area, depthM), depthM);
        // Slivers and jogs that are too small for the mesh are no faces.
        Geometry free = Plan.offset(
                Plan.offset(Plan.difference(area, spans.supports()), -2 * Floor.CONTACT_M), 2 * Floor.CONTACT_M);
        // Normalised outlines keep the area on their right.
        Plan.segments(DouglasPeuckerSimplifier.simplify(free, Floor.CONTACT_M / 2)
                        .norm())
                .stream()
                .filter(face -> face.getLength() > 3 * Floor.CONTACT_M)
                .forEach(sections::cutAlong);
        return sections.cuts;
    }

    private void cutAlong(LineSegment face) {
        Vector2D along = Vector2D.create(face.p0, face.p1).normalize();
        int count = (int) Math.ceil(face.getLength() / (1.93 * d));
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            boolean freeEdge = !spans.isOnPlateOrSupport(face.pointAlongOffset(share, 1.5 * Floor.CONTACT_M));
            Sample centre = spans.sample(face.pointAlongOffset(share, freeEdge ? -0.3 * d : -d));
            if (centre != null && spans.zoneOf(centre) == zone) {
                cut(centre, freeEdge ? along.rotateByQuarterCircle(1) : along, freeEdge);
            }
        }
    }

    private void cut(Sample centre, Vector2D along, boolean fromEdge) {
        double width = concentrations.near(centre.at(), WIDTH * d).stream()
                .mapToDouble(place -> place.maxExtent() + WIDE * d)
                .max()
                .orElse(WIDTH * d);
        int steps = 2 * (int) Math.ceil(1.47 * width / d);
        Strip strip = spans.strip(centre, along, width, steps);
        double length = width * strip.samples().size() / steps;
        boolean neck = strip.samples().size() < steps && !strip.meetsSupport();
        if (length < (strip.meetsSupport() ? Math.max(0.9 * WIDTH * d, width / 2) : 0.5 * d)
                || (fromEdge && strip.meetsSupport())) {
            return;
        }
        Vector2D normal = along.rotateByQuarterCircle(-1);
        List<Sample> band = new ArrayList<>();
        for (double offset : BAND) {
            Vector2D shift = normal.multiply(offset * d);
            Sample rowCentre = spans.sample(shift.translate(centre.at()));
            if (rowCentre == null && fromEdge && !neck) {
                return;
            }
            // Beyond the ends of a neck the slab is wider, and its lower shear must not dilute the neck's.
            if (!neck || (rowCentre != null && isAsNarrow(spans.strip(rowCentre, along, width, steps), strip))) {
                strip.samples().stream()
                        .map(sample -> spans.sample(shift.translate(sample.at())))
                        .filter(Objects::nonNull)
                        .forEach(band::add);
            }
        }
        double shear = band.stream()
                .mapToDouble(sample -> spans.shear(sample).dot(normal))
                .average()
                .orElseThrow();
        double moment = strip.samples().stream()
                .mapToDouble(sample -> spans.moments(sample).along(normal).mx())
                .sum();
        cuts.add(new ShearCut(centre.at(), normal, Math.abs(shear), moment < 0));
    }

    private static boolean isAsNarrow(Strip row, Strip neck) {
        return row.samples().size() <= 1.15 * neck.samples().size();
    }
}
