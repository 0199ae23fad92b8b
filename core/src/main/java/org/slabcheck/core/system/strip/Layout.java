package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;

/** Panels that span the same way, cut into strips. Its axes have x along the span. */
final class Layout {
    private static final double WIDEST_M = 0.25;

    /** Keeps a curved outline from making more strips than this. */
    private static final int MOST_BANDS = 2000;

    final List<Panel> panels;
    final Frame frame;
    final Bearers bearers;
    final double controlM;

    /** The strips between each two neighbouring lines, by rising y. */
    final List<List<Strip>> bands = new ArrayList<>();

    private final double[] lines;

    /** Lines are put at the corners of the {@code loaded} areas too, so that no load is gained or lost. */
    Layout(List<Panel> panels, List<Support> supports, double angleRad, List<Geometry> loaded) {
        this.panels = panels;
        Geometry whole =
                Plan.union(panels.stream().map(panel -> panel.zone().area()).toList());
        Coordinate centre = whole.getCentroid().getCoordinate();
        frame = new Frame(centre.x, centre.y, angleRad);
        double soffit = panels.stream()
                .mapToDouble(panel -> panel.zone().topM() - panel.zone().thicknessM())
                .min()
                .orElseThrow();
        bearers = new Bearers(supports, frame, soffit);
        controlM = panels.stream().mapToDouble(Panel::effectiveDepthM).min().orElseThrow();
        List<Geometry> areas =
                panels.stream().map(panel -> frame.toLocal(panel.zone().area())).toList();
        lines = lines(areas, loaded);
        List<Scan> scans = areas.stream().map(Scan::new).toList();
        for (int band = 0; band + 1 < lines.length; band++) {
            bands.add(cut(band, scans));
        }
    }

    Stream<Strip> strips() {
        return bands.stream().flatMap(List::stream);
    }

    /** Those that span, from the middle of the floor outward, so that of equal places the one named is not at an edge. */
    Stream<Strip> spanning() {
        return strips().filter(Strip::spans)
                .sorted(Comparator.comparingLong(strip -> Math.round(1e4 * Math.abs(strip.y))));
    }

    Optional<Strip> stripAt(int band, double x) {
        if (band >= 0 && band < bands.size()) {
            for (Strip strip : bands.get(band)) {
                if (x >= strip.fromM && x <= strip.toM) {
                    return Optional.of(strip);
                }
            }
        }
        return Optional.empty();
    }

    /** The strip at a place, or the nearest. */
    Strip nearest(Coordinate at) {
        int place = Arrays.binarySearch(lines, at.y);
        return stripAt(place >= 0 ? place : -place - 2, at.x)
                .orElseGet(() -> strips().min(Comparator.comparingDouble(strip -> Math.hypot(
                                strip.y - at.y, Math.max(0, Math.max(strip.fromM - at.x, at.x - strip.toM)))))
                        .orElseThrow());
    }

    /** The strips that follow each other sideways from one, without it, as far as there is floor within reach. */
    List<Strip> beside(Strip start, double x, int side, double reachM) {
        List<Strip> found = new ArrayList<>();
        Optional<Strip> next = stripAt(start.band + side, x);
        while (next.isPresent() && Math.abs(next.get().y - start.y) - next.get().widthM / 2 < reachM) {
            found.add(next.get());
            next = stripAt(next.get().band + side, x);
        }
        return found;
    }

    Point3 world(Strip strip, int element, double x) {
        Coordinate at = frame.toWorld(new Coordinate(x, strip.y));
        return new Point3(at.x, at.y, panels.get(strip.panel[element]).zone().topM());
    }

    private double[] lines(List<Geometry> areas, List<Geometry> loaded) {
        Envelope box = new Envelope();
        areas.forEach(area -> box.expandToInclude(area.getEnvelopeInternal()));
        double least = Math.max(0.001, box.getHeight() / MOST_BANDS);
        TreeSet<Double> kept = new TreeSet<>(List.of(box.getMinY(), box.getMaxY()));
        Stream<Coordinate> corners = Stream.concat(
                        areas.stream(), loaded.stream().map(frame::toLocal))
                .flatMap(area -> Arrays.stream(area.getCoordinates()));
        Stream.concat(corners, bearers.ends().stream())
                .map(corner -> corner.y)
                .filter(y -> y > box.getMinY() && y < box.getMaxY())
                .forEachOrdered(y -> {
                    if (kept.subSet(y - least, y + least).isEmpty()) {
                        kept.add(y);
                    }
                });
        List<Double> corner = List.copyOf(kept);
        for (int i = 1; i < corner.size(); i++) {
            double gap = corner.get(i) - corner.get(i - 1);
            int count = (int) Math.ceil(gap / WIDEST_M - 0.01);
            for (int k = 1; k < count; k++) {
                kept.add(corner.get(i - 1) + gap * k / count);
            }
        }
        return kept.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private record Piece(double from, double to, int panel) {}

    private List<Strip> cut(int band, List<Scan> scans) {
        double y = (lines[band] + lines[band + 1]) / 2;
        List<Piece> pieces = new ArrayList<>();
        for (int panel = 0; panel < scans.size(); panel++) {
            double[] crossings = scans.get(panel).at(y);
            for (int i = 0; i + 1 < crossings.length; i += 2) {
                pieces.add(new Piece(crossings[i], crossings[i + 1], panel));
            }
        }
        pieces.sort(Comparator.comparingDouble(Piece::from));
        List<Strip> strips = new ArrayList<>();
        int first = 0;
        while (first < pieces.size()) {
            double from = pieces.get(first).from;
            double to = pieces.get(first).to;
            int last = first + 1;
            for (; last < pieces.size() && pieces.get(last).from <= to + Floor.CONTACT_M; last++) {
                to = Math.max(to, pieces.get(last).to);
            }
            if (to - from > 0.001) {
                Strip strip = new Strip(
                        band, y, lines[band + 1] - lines[band], from, to, bearers.under(y, from, to), controlM);
                List<Piece> own = pieces.subList(first, last);
                Arrays.setAll(strip.panel, e -> owner(own, strip.middle(e)));
                strips.add(strip);
            }
            first = last;
        }
        return strips;
    }

    private static int owner(List<Piece> pieces, double x) {
        return Collections.min(pieces, Comparator.comparingDouble(piece -> Math.max(piece.from - x, x - piece.to)))
                .panel;
    }
}
