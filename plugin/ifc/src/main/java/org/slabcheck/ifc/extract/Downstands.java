package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.SlabShape;

/** The beams that are drawn in a solid slab's own body. */
record Downstands(Deck slab, List<Support> beams) {

    /** The slab keeps its usual thickness over them, and still meets its supports at their soffits. */
    static Downstands of(Deck deck) {
        if (deck.claim().system() != SystemKind.SOLID || deck.patches().size() == 1) {
            return new Downstands(deck, List.of());
        }
        Patch main = deck.main();
        List<Patch> patches = new ArrayList<>();
        List<Support> beams = new ArrayList<>();
        for (Patch patch : deck.patches()) {
            List<Polygon> broad = new ArrayList<>();
            for (Polygon piece : Plan.polygons(patch.area())) {
                List<Support> found = SlabShape.isRib(piece, patch, main) ? beams(piece, patch, deck.ref()) : List.of();
                if (beams.addAll(found)) {
                    patches.add(new Patch(piece, main.thicknessM(), main.topM(), patch.soffitM(), patch.tilt()));
                } else {
                    broad.add(piece);
                }
            }
            if (!broad.isEmpty()) {
                patches.add(patch.over(Plan.union(broad)));
            }
        }
        return new Downstands(beams.isEmpty() ? deck : deck.with(patches), beams);
    }

    /** Whether a good part of the slab is ribs that could not be made into beams. */
    boolean hasOtherRibs() {
        double ribs = 0;
        for (Patch patch : slab.patches()) {
            for (Polygon piece : Plan.polygons(patch.area())) {
                ribs += SlabShape.isRib(piece, patch, slab.main()) ? piece.getArea() : 0;
            }
        }
        return slab.claim().system() == SystemKind.SOLID
                && ribs > 0.01 * slab.body().solid().plan().getArea();
    }

    /** Ribs that cross or meet are cut apart along the two directions that most of their edges follow. */
    private static List<Support> beams(Polygon ribs, Patch patch, ElementRef slab) {
        Frame frame = Frame.of(ribs, 0);
        List<Support> beams = new ArrayList<>();
        List<Geometry> strips = new ArrayList<>();
        Geometry inside = Plan.offset(frame.toLocal(ribs), 0.001);
        for (boolean alongX : List.of(true, false)) {
            for (Envelope strip : strips(frame.toLocal(ribs), inside, alongX)) {
                Coordinate[] corners = Plan.FACTORY.toGeometry(strip).getCoordinates();
                Geometry footprint = Plan.FACTORY.createPolygon(
                        Arrays.stream(corners).map(frame::toWorld).toArray(Coordinate[]::new));
                Geometry section =
                        Plan.rectangle(0, patch.topM() - patch.thicknessM(), strip.minExtent(), patch.topM());
                strips.add(footprint);
                beams.add(new Support.Beam(slab, footprint, section, Material.CONCRETE));
            }
        }
        // Skew and curved ribs are not understood, and stay as they are drawn.
        return Plan.difference(ribs, Plan.union(strips)).getArea() < 0.05 * ribs.getArea() ? beams : List.of();
    }

    /** The longest rectangles between an edge and the nearest edge that faces it. */
    private static Set<Envelope> strips(Geometry ribs, Geometry inside, boolean alongX) {
        Set<Envelope> strips = new LinkedHashSet<>();
        Envelope bounds = ribs.getEnvelopeInternal();
        for (LineSegment edge : Plan.segments(ribs)) {
            if (Math.abs(alongX ? edge.p0.y - edge.p1.y : edge.p0.x - edge.p1.x) > 0.001) {
                continue;
            }
            // The area lies to the right of a normalised outline.
            Coordinate at = edge.pointAlongOffset(0.5, -0.02);
            Envelope across = chord(inside, at, !alongX, bounds);
            if (across.isNull()) {
                continue;
            }
            Envelope strip = chord(inside, across.centre(), alongX, bounds);
            strip.expandToInclude(across);
            strip.expandBy(-0.001);
            boolean isLong = (alongX ? strip.getWidth() : strip.getHeight())
                    > 2 * (alongX ? strip.getHeight() : strip.getWidth());
            if (isLong && strips.stream().noneMatch(other -> other.contains(across.centre()))) {
                strips.add(strip);
            }
        }
        return strips;
    }

    private static Envelope chord(Geometry area, Coordinate through, boolean alongX, Envelope bounds) {
        Geometry line = alongX
                ? Plan.line(bounds.getMinX() - 1, through.y, bounds.getMaxX() + 1, through.y)
                : Plan.line(through.x, bounds.getMinY() - 1, through.x, bounds.getMaxY() + 1);
        return Plan.lines(Plan.lineWithin(line, area)).stream()
                .filter(piece -> piece.isWithinDistance(Plan.point(through), 1e-6))
                .map(piece -> piece.getEnvelopeInternal().copy())
                .findFirst()
                .orElseGet(Envelope::new);
    }
}
