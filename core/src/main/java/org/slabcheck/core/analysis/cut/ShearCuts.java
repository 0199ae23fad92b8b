package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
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
 * edge, which finds the necks between holes. Shear is averaged over 4 d, and at least a metre.
 * Columns and the ends and corners of walls draw shear to a point, which is a matter of punching, so sections near them
 * are 12 d wide at a wall, and 20 d wider than a column.
 */
public final class ShearCuts {
    private static final double WIDTH = 4;
    /** In a thin slab 4 d is less than one triangle. */
    private static final double NARROWEST_M = 1;

    private static final double WIDE = 12;
    private static final double WIDE_AT_COLUMN = 20;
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
    public static List<ShearCut> of(Spans spans, int zone, Geometry area, double depthM, double depthsAway) {
        ShearCuts sections = new ShearCuts(spans, zone, Plan.offset(area, depthM), depthM);
        // Slivers and jogs that are too small for the mesh are no faces.
        Geometry free = Plan.offset(
                Plan.offset(Plan.difference(area, spans.supports()), -2 * Floor.CONTACT_M), 2 * Floor.CONTACT_M);
        // Normalised outlines keep the area on their right.
        Plan.segments(DouglasPeuckerSimplifier.simplify(free, Floor.CONTACT_M / 2)
                        .norm())
                .stream()
                .filter(face -> face.getLength() > 3 * Floor.CONTACT_M)
                .forEach(face -> sections.cutAlong(face, depthsAway));
        return sections.cuts;
    }

    private void cutAlong(LineSegment face, double depthsAway) {
        Vector2D along = Vector2D.create(face.p0, face.p1).normalize();
        int count = (int) Math.ceil(face.getLength() / (1.93 * d));
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            Coordinate beyond = face.pointAlongOffset(share, 1.5 * Floor.CONTACT_M);
            boolean freeEdge = !spans.isOnPlateOrSupport(beyond);
            boolean atSupport = spans.isOnSupport(beyond);
            // Ribs are weakest where they leave a solid zone, which is no support that takes load by a direct strut.
            double inward = d
                    * (atSupport
                            ? depthsAway
                            : freeEdge ? 0.3 : spans.section(zone).webShare() < 1 ? 0.5 : 1);
            Sample centre = atSupport || depthsAway == 1 ? spans.sample(face.pointAlongOffset(share, -inward)) : null;
            if (centre != null && spans.zoneOf(centre) == zone) {
                cut(
                        centre,
                        freeEdge ? along.rotateByQuarterCircle(1) : along,
                        freeEdge,
                        atSupport ? inward : Double.POSITIVE_INFINITY);
            }
        }
    }

    private void cut(Sample centre, Vector2D along, boolean fromEdge, double fromSupportM) {
        OptionalDouble wide =
                concentrations
                        .near(centre.at, WIDTH * d + (Double.isFinite(fromSupportM) ? fromSupportM - d : 0))
                        .stream()
                        // Ribs cannot share out the shear that a solid head draws from them.
                        .filter(place -> spans.section(zone).webShare() == 1 || Double.isFinite(fromSupportM))
                        .mapToDouble(place -> place.maxExtent() + (place.getArea() > 0 ? WIDE_AT_COLUMN : WIDE) * d)
                        .max();
        wide = wide.isEmpty() && spans.section(zone).webShare() == 1 && spans.isNearBeamEnd(centre.at, WIDTH * d)
                ? OptionalDouble.of(WIDE_AT_COLUMN * d)
                : wide;
        double width = Math.max(
                wide.orElse(WIDTH * d),
                Math.max(NARROWEST_M, spans.section(zone).leastStripM()));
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
            Sample rowCentre = spans.sample(shift.translate(centre.at));
            if (rowCentre == null && fromEdge && !neck) {
                return;
            }
            // Beyond the ends of a neck the slab is wider, and its lower shear must not dilute the neck's.
            if (!neck || (rowCentre != null && isAsNarrow(spans.strip(rowCentre, along, width, steps), strip))) {
                for (Sample sample : strip.samples()) {
                    Sample shifted = offset == 0 ? sample : spans.sample(shift.translate(sample.at));
                    if (shifted != null) {
                        band.add(shifted);
                    }
                }
            }
        }
        LoadCases cases = spans.cases();
        Vector2D shear = across(cases, band, normal);
        double moment = 0;
        for (Sample sample : strip.samples()) {
            moment += cases.table()
                    .moments(cases.ultimate().get(0).place(), sample.triangle, sample.weights())
                    .along(normal)
                    .mx();
        }
        cuts.add(new ShearCut(
                centre.at, normal, shear.getX(), wide.isPresent() ? 0 : shear.getY(), moment < 0, fromSupportM));
    }

    /** The greatest mean shear along the normal, as a positive x, and as y the shear that goes with it sideways. */
    static Vector2D across(LoadCases cases, List<Sample> samples, Vector2D normal) {
        double[] means = new double[2 * cases.table().size()];
        for (Sample sample : samples) {
            cases.table().addShears(sample.triangle, 1.0 / samples.size(), means);
        }
        Vector2D worst = new Vector2D(0, 0);
        for (Vector2D way : List.of(normal, normal.negate())) {
            double[] forward = LoadCases.along(means, way);
            int pattern = cases.worstFor(forward);
            for (LoadCases.Combined combined : cases.ultimate()) {
                double value = combined.value(pattern, forward, 0, 1);
                if (value > worst.getX()) {
                    worst = new Vector2D(
                            value, combined.value(pattern, LoadCases.along(means, way.rotateByQuarterCircle(1)), 0, 1));
                }
            }
        }
        return worst;
    }

    private static boolean isAsNarrow(Strip row, Strip neck) {
        return row.samples().size() <= 1.15 * neck.samples().size();
    }
}
