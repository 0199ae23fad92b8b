package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;

/** A line of supports that passes under a strip, as probes along the strip meet it. */
record Crossing(List<Hit> hits, int probes) {
    /** A unit that stops this far short of a support, in metres, is taken to reach it. */
    static final double TOUCH_M = 0.031;

    private static final double WIDE_M = 1.0;
    private static final double WIDEST_M = 3.0;
    private static final double APART_M = 0.15;

    /**
     * Where one probe passes over one support.
     *
     * @param drawnM the length by which the strip overlaps the support
     */
    record Hit(Site.Seat seat, double y, double from, double to, double drawnM) {}

    /** In the order of x. A wall that runs along the strip meets too few probes, and for too long, to count. */
    static List<Crossing> under(Geometry strip, List<Double> probes, Site site) {
        Envelope box = strip.getEnvelopeInternal();
        List<Hit> hits = new ArrayList<>();
        List<Site.Seat> seats = site.near(box);
        for (double y : probes) {
            List<double[]> own = along(strip, y);
            for (Site.Seat seat : seats) {
                for (double[] over : along(seat.plan(), y)) {
                    double drawn = own.stream()
                            .mapToDouble(part -> Math.min(part[1], over[1]) - Math.max(part[0], over[0]))
                            .max()
                            .orElse(-1);
                    if (drawn > -TOUCH_M && over[1] - over[0] < WIDEST_M) {
                        hits.add(new Hit(seat, y, over[0], over[1], Math.max(0, drawn)));
                    }
                }
            }
        }
        List<Hit> across = hits.stream()
                .filter(hit -> hit.to - hit.from < WIDE_M
                        || lines(hits.stream()
                                        .filter(other ->
                                                other.seat.equals(hit.seat) && other.to - other.from >= WIDE_M))
                                > 0.7 * probes.size())
                .sorted(Comparator.comparingDouble(Hit::from))
                .toList();
        List<List<Hit>> groups = new ArrayList<>();
        double reach = Double.NEGATIVE_INFINITY;
        for (Hit hit : across) {
            if (hit.from > reach + APART_M) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(hit);
            reach = Math.max(reach, hit.to);
        }
        return groups.stream()
                .map(group -> new Crossing(withoutColumns(group, probes.size()), probes.size()))
                .filter(crossing -> crossing.coverage() > 0.4)
                .toList();
    }

    /** The stretches of x over which an area covers the line at y. */
    static List<double[]> along(Geometry area, double y) {
        Envelope box = area.getEnvelopeInternal();
        if (y < box.getMinY() || y > box.getMaxY()) {
            return List.of();
        }
        double[] xs = Plan.segments(area).stream()
                .filter(edge -> (edge.p0.y > y) != (edge.p1.y > y))
                .mapToDouble(edge -> edge.p0.x + (edge.p1.x - edge.p0.x) * (y - edge.p0.y) / (edge.p1.y - edge.p0.y))
                .sorted()
                .toArray();
        return IntStream.range(0, xs.length / 2)
                .mapToObj(i -> new double[] {xs[2 * i], xs[2 * i + 1]})
                .toList();
    }

    /** The share of the probes that it carries. */
    double coverage() {
        return (double) lines(hits.stream()) / probes;
    }

    /** Its edge at the lower x is side 0. Of two values, that which gives the longer span is taken. */
    double edgeM(int side) {
        double[] edges = byProbe().stream()
                .mapToDouble(line -> side == 0
                        ? line.stream().mapToDouble(Hit::from).min().orElseThrow()
                        : line.stream().mapToDouble(Hit::to).max().orElseThrow())
                .sorted()
                .toArray();
        return edges[side == 0 ? edges.length / 2 : (edges.length - 1) / 2];
    }

    double centreM() {
        return (edgeM(0) + edgeM(1)) / 2;
    }

    double drawnM() {
        double[] drawn = byProbe().stream()
                .mapToDouble(
                        line -> line.stream().mapToDouble(Hit::drawnM).max().orElseThrow())
                .sorted()
                .toArray();
        return drawn[(drawn.length - 1) / 2];
    }

    /** How far it lies, at a given y, from where it lies at its middle. */
    double skewM(double y) {
        List<List<Hit>> lines = byProbe();
        Hit first = lines.get(0).get(0);
        Hit last = lines.get(lines.size() - 1).get(0);
        return lines.size() < 2
                ? 0
                : (last.from + last.to - first.from - first.to) / 2 * (y - (first.y + last.y) / 2) / (last.y - first.y);
    }

    /** One for each probe: the support that it rests on most. */
    List<Hit> carrying() {
        return byProbe().stream()
                .map(line -> Collections.max(line, Comparator.comparingDouble(Hit::drawnM)))
                .toList();
    }

    private List<List<Hit>> byProbe() {
        return List.copyOf(hits.stream()
                .collect(Collectors.groupingBy(Hit::y, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** A unit that is notched round a column touches it without resting on it. */
    private static List<Hit> withoutColumns(List<Hit> group, int probes) {
        List<Hit> rest = group.stream()
                .filter(hit -> hit.seat.support().kind() != SupportKind.COLUMN || hit.drawnM > TOUCH_M)
                .toList();
        return lines(rest.stream()) > 0.4 * probes ? rest : group;
    }

    private static long lines(Stream<Hit> hits) {
        return hits.mapToDouble(Hit::y).distinct().count();
    }
}
