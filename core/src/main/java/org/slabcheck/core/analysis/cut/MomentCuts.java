package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.Spans.Sample;
import org.slabcheck.core.analysis.cut.Spans.Strip;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.plan.Plan;

/** Finds the greatest moments of one zone, each averaged over a strip across the bars that resist it. */
public final class MomentCuts {
    /** In slab thicknesses. Over a column, 6 h is about the quarter panel of EN 1992-1-1 9.4.1(2). */
    private static final double HOGGING_WIDTH = 6;

    private static final double SAGGING_WIDTH = 4;
    private static final double WIDEST_M = 2;
    private static final int STEPS = 24;
    /** In thicknesses: far enough from a face to be clear of the singular points at its corners. */
    private static final double STAND_OFF = 0.5;
    /** A strip whose centre has less than this share of the best average so far cannot be the best. */
    private static final double WORTH_TRYING = 0.6;

    private final Spans spans;
    private final double thickness;
    private final List<Sample> centres = new ArrayList<>();
    private final List<Moments> atCentres;

    public MomentCuts(Spans spans, int zone, Geometry area) {
        this.spans = spans;
        thickness = spans.thickness(zone);
        for (Coordinate at : candidates(zone, area)) {
            Sample sample = spans.sample(at);
            if (sample != null && spans.zoneOf(sample) == zone) {
                centres.add(sample);
            }
        }
        atCentres = centres.stream().map(spans::moments).toList();
    }

    /** With twisting moments, for bottom bars along the unit vector. Empty if the zone has no span to cut. */
    public Optional<Peak> sagging(Vector2D bars) {
        return peak(bars, Moments::bottomX, SAGGING_WIDTH);
    }

    public Optional<Peak> hogging(Vector2D bars) {
        return peak(bars, Moments::topX, HOGGING_WIDTH);
    }

    /** Without twisting moments, to compare with tables and hand calculations. */
    public Optional<Peak> pureSagging(Vector2D bars) {
        return peak(bars, m -> Math.max(0, m.mx()), SAGGING_WIDTH);
    }

    public Optional<Peak> pureHogging(Vector2D bars) {
        return peak(bars, m -> Math.max(0, -m.mx()), HOGGING_WIDTH);
    }

    private Optional<Peak> peak(Vector2D bars, ToDoubleFunction<Moments> measure, double thicknesses) {
        Cut cut = new Cut(spans, bars, measure, Math.min(WIDEST_M, thicknesses * thickness), STAND_OFF * thickness);
        double[] local = atCentres.stream()
                .mapToDouble(m -> measure.applyAsDouble(m.along(bars)))
                .toArray();
        List<Integer> order = IntStream.range(0, local.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -local[i]))
                .toList();
        Peak best = null;
        for (int i : order) {
            if (best != null && local[i] <= WORTH_TRYING * best.knmPerM()) {
                break;
            }
            OptionalDouble mean = cut.designValue(centres.get(i));
            if (mean.isPresent() && (best == null || mean.getAsDouble() > best.knmPerM())) {
                best = new Peak(mean.getAsDouble(), centres.get(i).at());
            }
        }
        return Optional.ofNullable(best);
    }

    /** Strips of one width across one direction of bars. */
    private record Cut(Spans spans, Vector2D bars, ToDoubleFunction<Moments> measure, double width, double standOff) {
        /**
         * A mesh rounds off the peaks at the corners of a face, and so loses part of the moment there. The average itself
         * runs smoothly, so it is carried on to the face from two strips further out.
         */
        OptionalDouble designValue(Sample centre) {
            OptionalDouble direct = mean(centre);
            for (int away = -1; away <= 1 && direct.isPresent(); away += 2) {
                if (spans.isOnSupport(shifted(centre, -away * 2 * Spans.CLEAR))) {
                    OptionalDouble near = mean(spans.sampleLike(centre, shifted(centre, away * standOff)));
                    OptionalDouble far = mean(spans.sampleLike(centre, shifted(centre, away * 2 * standOff)));
                    if (near.isPresent() && far.isPresent()) {
                        return OptionalDouble.of(
                                Math.max(direct.getAsDouble(), 2 * near.getAsDouble() - far.getAsDouble()));
                    }
                }
            }
            return direct;
        }

        /** A cut through a column lies behind its face, and a short one against a support holds only a local peak. */
        private OptionalDouble mean(@Nullable Sample centre) {
            if (centre == null) {
                return OptionalDouble.empty();
            }
            Strip strip = spans.strip(centre, bars.rotateByQuarterCircle(1), width, STEPS);
            if (strip.meetsColumn() || strip.samples().size() < (strip.meetsSupport() ? STEPS / 2 : 2)) {
                return OptionalDouble.empty();
            }
            return strip.samples().stream()
                    .mapToDouble(sample ->
                            measure.applyAsDouble(spans.moments(sample).along(bars)))
                    .average();
        }

        private Coordinate shifted(Sample centre, double distance) {
            return bars.multiply(distance).translate(centre.at());
        }
    }

    /** The zone's nodes, each taken just inside it, and points along the faces of the supports. */
    private List<Coordinate> candidates(int zone, Geometry area) {
        Mesh mesh = spans.mesh();
        List<Coordinate> points = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int corner = 0; corner < 3 && mesh.zone(t) == zone; corner++) {
                if (!seen.get(mesh.node(t, corner))) {
                    seen.set(mesh.node(t, corner));
                    double[] weights = {0.002, 0.002, 0.002};
                    weights[corner] = 0.996;
                    points.add(mesh.pointIn(t, weights));
                }
            }
        }
        Geometry near = Plan.intersection(spans.supports(), Plan.offset(area, thickness));
        if (!near.isEmpty()) {
            Geometry faces = Plan.offset(near, Spans.CLEAR).getBoundary();
            Collections.addAll(
                    points, Densifier.densify(faces, 0.77 * thickness).getCoordinates());
        }
        return points;
    }
}
