package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.precast.PrecastKeys;

/**
 * A band of a slab that is one unit wide, in the axes of its site. It may pass over several supports.
 *
 * @param shape the section, in mm
 * @param divided whether the slab is wider than a unit, so that the joints are assumed
 */
record Strip(Make make, Geometry plan, Geometry shape, double fullWidthMm, boolean divided, List<Crossing> crossings) {
    private static final int PROBES = 9;
    /** Bands and slivers narrower than this, in metres, are no units. */
    private static final double NARROWEST_M = 0.16;

    private static final double WIDEST_TAIL_M = 0.33;

    /**
     * The slab itself if it is one unit, and else its division into units.
     *
     * @param drawnWidthMm of the widest unit like it in the floor
     */
    static List<Strip> of(Make make, Site site, double drawnWidthMm, InputLog log) {
        Geometry plan = site.frame.toLocal(make.slab.plan());
        Envelope box = plan.getEnvelopeInternal();
        boolean divided = 1000 * box.getHeight() > make.widestMm();
        double full = divided
                ? PrecastKeys.orUsual(make.log, PrecastKeys.UNIT_WIDTH, make.usualWidthMm())
                : fullWidthMm(make, Math.max(drawnWidthMm, 1000 * box.getHeight()));
        List<Double> joints = divided ? joints(plan, full / 1000) : List.of(box.getMinY(), box.getMaxY());
        List<Strip> strips = new ArrayList<>();
        for (int i = 1; i < joints.size(); i++) {
            Geometry band = Plan.intersection(
                    plan, Plan.rectangle(box.getMinX() - 1, joints.get(i - 1), box.getMaxX() + 1, joints.get(i)));
            Geometry sound = divided ? withoutSlivers(band, site) : band;
            for (Polygon piece : Plan.polygons(sound)) {
                Envelope own = piece.getEnvelopeInternal();
                if (own.minExtent() < 0.05) {
                    continue;
                }
                Geometry shape = make.drawn()
                        .map(drawn -> slice(
                                drawn,
                                box,
                                own,
                                Math.cos(site.frame.angleRad() - make.slab.xAxisRad()) < 0,
                                make.depthMm))
                        .orElseGet(() -> make.solidSection(1000 * own.getHeight(), full, log));
                List<Double> probes = probes(make, shape, own);
                strips.add(new Strip(
                        make,
                        piece,
                        shape,
                        full,
                        divided,
                        probes.isEmpty() ? List.of() : Crossing.under(piece, probes, site)));
            }
        }
        return strips;
    }

    /** Where all units are narrow they may all be fillers, and values for a full unit would then flatter them. */
    private static double fullWidthMm(Make make, double widestMm) {
        return widestMm < 0.7 * make.usualWidthMm()
                ? PrecastKeys.orUsual(make.log, PrecastKeys.UNIT_WIDTH, Math.ceil(widestMm))
                : make.log.useIfGiven(PrecastKeys.UNIT_WIDTH).orElse(widestMm);
    }

    Envelope box() {
        return plan.getEnvelopeInternal();
    }

    /** The middles of the ribs of a section, in mm from its edge. */
    static List<Double> ribs(Geometry shape, double depthMm) {
        return Crossing.along(shape, 0.2 * depthMm).stream()
                .map(rib -> (rib[0] + rib[1]) / 2)
                .toList();
    }

    /** Takes away what is too narrow to be part of a unit, and the tails that only run along the top of a wall. */
    private static Geometry withoutSlivers(Geometry band, Site site) {
        Geometry sound = wider(band, 0.9 * NARROWEST_M);
        for (Polygon tail : Plan.polygons(Plan.difference(sound, wider(sound, WIDEST_TAIL_M)))) {
            Geometry under = Plan.union(site.near(tail.getEnvelopeInternal()).stream()
                    .map(Site.Seat::plan)
                    .toList());
            if (tail.getEnvelopeInternal().getWidth() > WIDEST_TAIL_M
                    && Plan.intersection(tail, under).getArea() > 0.7 * tail.getArea()) {
                sound = Plan.difference(sound, tail);
            }
        }
        return sound;
    }

    private static Geometry wider(Geometry area, double widthM) {
        return Plan.intersection(area, Plan.offset(Plan.offset(area, -widthM / 2), widthM / 2 + 1e-4));
    }

    private static List<Double> probes(Make make, Geometry shape, Envelope box) {
        if (make.isTee() || shape.isEmpty()) {
            return ribs(shape, make.depthMm).stream()
                    .map(mm -> box.getMinY() + mm / 1000)
                    .toList();
        }
        return IntStream.range(0, PROBES)
                .mapToObj(i -> box.getMinY() + (i + 0.5) * box.getHeight() / PROBES)
                .toList();
    }

    private static Geometry slice(Geometry drawn, Envelope slab, Envelope own, boolean mirrored, double depthMm) {
        AffineTransformation turn = mirrored
                ? AffineTransformation.scaleInstance(-1, 1).translate(1000 * slab.getHeight(), 0)
                : new AffineTransformation();
        Geometry moved =
                turn.translate(-1000 * (own.getMinY() - slab.getMinY()), 0).transform(drawn);
        return Plan.intersection(moved, Plan.rectangle(0, -1, 1000 * own.getHeight(), depthMm + 0.6));
    }

    /** Joints follow the sides of large openings and steps, as a maker would lay them out. A filler closes each band. */
    private static List<Double> joints(Geometry plan, double width) {
        Envelope box = plan.getEnvelopeInternal();
        Geometry gaps = Plan.difference(Plan.FACTORY.toGeometry(box), plan);
        List<Double> lines = new ArrayList<>(List.of(box.getMinY(), box.getMaxY()));
        Plan.segments(Plan.offset(Plan.offset(gaps, -0.3 * width), 0.3 * width)).stream()
                .filter(edge -> Math.abs(edge.p0.y - edge.p1.y) < 0.002 && edge.getLength() > 0.3)
                .sorted(Comparator.comparingLong((LineSegment edge) -> -Math.round(1000 * edge.getLength()))
                        .thenComparingDouble(edge -> edge.p0.y))
                .map(edge -> Math.rint(1e4 * edge.p0.y) / 1e4)
                .forEach(y -> {
                    if (lines.stream().allMatch(line -> Math.abs(line - y) > NARROWEST_M)) {
                        lines.add(y);
                    }
                });
        lines.sort(null);
        List<Double> joints = new ArrayList<>(List.of(box.getMinY()));
        for (int i = 1; i < lines.size(); i++) {
            double at = lines.get(i - 1);
            for (double left = lines.get(i) - at; left > 1.05 * width; left = lines.get(i) - at) {
                at += left < 1.25 * width ? left / 2 : width;
                joints.add(at);
            }
            joints.add(lines.get(i));
        }
        return joints;
    }
}
