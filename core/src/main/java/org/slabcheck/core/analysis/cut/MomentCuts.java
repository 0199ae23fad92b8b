package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.Spans.Sample;
import org.slabcheck.core.analysis.cut.Spans.Strip;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.plan.Plan;

/**
 * Finds the governing moments of one zone, each averaged over a strip across the bars that resist it. Bars run along a
 * unit vector. A capacity is any positive measure of strength at a point: the strip with the most moment for it governs.
 */
public final class MomentCuts {
    /** In slab thicknesses. Over a column, 6 h is about the quarter panel of EN 1992-1-1 9.4.1(2). */
    private static final double HOGGING_WIDTH = 6;

    private static final double SAGGING_WIDTH = 4;
    private static final double AT_BEAM_END = 16;
    private static final double WIDEST_M = 2;
    private static final int STEPS = 24;
    /** In thicknesses: far enough from a face to be clear of the singular points at its corners. */
    private static final double STAND_OFF = 0.5;
    /** A strip whose centre has less than this share of the best average so far cannot be the best. */
    private static final double WORTH_TRYING_HOGGING = 0.6;

    private static final double WORTH_TRYING_SAGGING = 0.9;

    private final Spans spans;
    private final LoadCases cases;
    private final ZoneSection section;
    private final List<Sample> centres = new ArrayList<>();

    /** The design, service and plain moments of a layer are sought on much the same strips. */
    private final Map<Place, Cut> cuts = new HashMap<>();

    /** For each direction of bars: every kind of moment at each centre, for the bottom and then the top. */
    private final Map<List<Double>, float[][]> locals = new HashMap<>();

    private enum Kind {
        DESIGN,
        ALL_LOADED,
        SERVICE
    }

    private record Found(Sample centre, Peak peak, double ratio) {}

    private record Place(Sample centre, double barsX, double barsY, boolean top) {}

    /** A strip and, if it lies at a face, the two further out. */
    private record Cut(List<Sample> strip, List<Sample> near, List<Sample> far) {
        /**
         * A mesh rounds off the peaks at the corners of a face, and so loses part of the moment there. The average itself
         * runs smoothly, so it is carried on to the face from two strips further out.
         */
        double value(StripMoment moment) {
            double value = moment.over(strip);
            return near.isEmpty() ? value : Math.max(value, 2 * moment.over(near) - moment.over(far));
        }
    }

    public MomentCuts(Spans spans, int zone, Geometry area) {
        this.spans = spans;
        cases = spans.cases();
        section = spans.section(zone);
        for (Coordinate at : candidates(zone, area)) {
            Sample sample = spans.sample(at);
            if (sample != null && spans.zoneOf(sample) == zone) {
                centres.add(sample);
            }
        }
    }

    /** Ultimate, patterned and with twisting moments. Empty if the zone has no span to cut. */
    public Optional<Peak> design(Vector2D bars, boolean top, ToDoubleFunction<Coordinate> capacity) {
        return search(Kind.DESIGN, bars, top, capacity).map(Found::peak);
    }

    /** Ultimate, with everything loaded and no twisting moments, to compare with tables and hand calculations. */
    public Optional<Peak> allLoaded(Vector2D bars, boolean top) {
        return search(Kind.ALL_LOADED, bars, top, at -> 1).map(Found::peak);
    }

    /** Patterned. */
    public Optional<ServicePeak> service(Vector2D bars, boolean top, ToDoubleFunction<Coordinate> capacity) {
        StripMoment sustained = new StripMoment(cases, bars, top, List.of(cases.sustained()), true, false);
        return search(Kind.SERVICE, bars, top, capacity)
                .map(found -> new ServicePeak(
                        found.peak(),
                        Math.min(
                                found.peak().knmPerM(),
                                cutAt(sustained, found.centre()).value(sustained))));
    }

    private StripMoment moment(Kind kind, Vector2D bars, boolean top) {
        return switch (kind) {
            case DESIGN -> StripMoment.design(cases, bars, top);
            case ALL_LOADED ->
                new StripMoment(cases, bars, top, cases.ultimate().subList(0, 1), false, false);
            case SERVICE -> new StripMoment(cases, bars, top, List.of(cases.total()), true, false);
        };
    }

    private float[] atCentres(Kind kind, Vector2D bars, boolean top) {
        List<Kind> kinds = List.of(Kind.values());
        float[][] all = locals.computeIfAbsent(
                List.of(bars.getX(), bars.getY()),
                key -> StripMoment.atEach(
                        kinds.stream()
                                .flatMap(each -> Stream.of(moment(each, bars, false), moment(each, bars, true)))
                                .toList(),
                        centres));
        return all[2 * kinds.indexOf(kind) + (top ? 1 : 0)];
    }

    private Optional<Found> search(Kind kind, Vector2D bars, boolean top, ToDoubleFunction<Coordinate> capacity) {
        StripMoment moment = moment(kind, bars, top);
        float[] atCentres = atCentres(kind, bars, top);
        long[] order = new long[centres.size()];
        for (int i = 0; i < order.length; i++) {
            Sample centre = centres.get(i);
            float local = (float) (atCentres[i] / capacity.applyAsDouble(centre.at));
            // The bits of a float that is not negative sort as it does.
            order[i] = (long) Float.floatToIntBits(local) << 32 | i;
        }
        Arrays.sort(order);
        double worthTrying = moment.top() ? WORTH_TRYING_HOGGING : WORTH_TRYING_SAGGING;
        Found best = null;
        for (int i = order.length - 1; i >= 0; i--) {
            if (best != null && Float.intBitsToFloat((int) (order[i] >> 32)) <= worthTrying * best.ratio()) {
                break;
            }
            Sample centre = centres.get((int) order[i]);
            Cut cut = cutAt(moment, centre);
            if (!cut.strip().isEmpty()) {
                double strength = 0;
                for (Sample sample : cut.strip()) {
                    strength += capacity.applyAsDouble(sample.at);
                }
                double value = cut.value(moment);
                double ratio = value / (strength / cut.strip().size());
                if (best == null || ratio > best.ratio()) {
                    best = new Found(
                            centre,
                            new Peak(
                                    value,
                                    centre.at,
                                    cut.strip().stream()
                                            .map(sample -> sample.at)
                                            .toList()),
                            ratio);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Cut cutAt(StripMoment moment, Sample centre) {
        return cuts.computeIfAbsent(
                new Place(centre, moment.bars().getX(), moment.bars().getY(), moment.top()),
                key -> cut(moment, centre));
    }

    private Cut cut(StripMoment moment, Sample centre) {
        List<Sample> strip = strip(moment, centre);
        double standOff = STAND_OFF * section.thicknessM();
        for (int away = -1; away <= 1 && !strip.isEmpty(); away += 2) {
            if (spans.isOnSupport(shifted(moment, centre, -away * 2 * Spans.CLEAR))) {
                List<Sample> near = strip(moment, spans.sampleLike(centre, shifted(moment, centre, away * standOff)));
                List<Sample> far =
                        strip(moment, spans.sampleLike(centre, shifted(moment, centre, away * 2 * standOff)));
                if (!near.isEmpty() && !far.isEmpty()) {
                    return new Cut(strip, near, far);
                }
            }
        }
        return new Cut(strip, List.of(), List.of());
    }

    /** Empty for a cut through a column, which lies behind its face, or a short one against a support, which holds only a local peak. */
    private List<Sample> strip(StripMoment moment, @Nullable Sample centre) {
        if (centre == null) {
            return List.of();
        }
        double width = Math.min(WIDEST_M, (moment.top() ? HOGGING_WIDTH : SAGGING_WIDTH) * section.thicknessM());
        width = moment.top() && spans.isNearBeamEnd(centre.at, width / 2)
                ? Math.min(2 * WIDEST_M, AT_BEAM_END * section.thicknessM())
                : width;
        Strip strip = spans.strip(
                centre, moment.bars().rotateByQuarterCircle(1), Math.max(width, section.leastStripM()), STEPS);
        return strip.meetsColumn() || strip.samples().size() < (strip.meetsSupport() ? STEPS / 2 : 2)
                ? List.of()
                : strip.samples();
    }

    private static Coordinate shifted(StripMoment moment, Sample centre, double distance) {
        return moment.bars().multiply(distance).translate(centre.at);
    }

    /** The zone's nodes, each taken just inside it, and points along the faces of the supports. */
    private List<Coordinate> candidates(int zone, Geometry area) {
        Mesh mesh = spans.mesh();
        List<Coordinate> points = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int t : spans.trianglesOf(zone)) {
            for (int corner = 0; corner < 3; corner++) {
                if (!seen.get(mesh.node(t, corner))) {
                    seen.set(mesh.node(t, corner));
                    double[] weights = {0.002, 0.002, 0.002};
                    weights[corner] = 0.996;
                    points.add(mesh.pointIn(t, weights));
                }
            }
        }
        Geometry near = Plan.intersection(spans.supports(), Plan.offset(area, section.thicknessM()));
        if (!near.isEmpty()) {
            Densifier faces = new Densifier(Plan.offset(near, Spans.CLEAR).getBoundary());
            faces.setDistanceTolerance(0.77 * section.thicknessM());
            Collections.addAll(points, faces.getResultGeometry().getCoordinates());
        }
        return points;
    }
}
