package org.slabcheck.ifc.floors.composite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.BeamSection;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/**
 * Equal, parallel, trapezoidal ribs, as a cross-section of a body shows them. Lengths are in metres.
 *
 * @param directionRad along the ribs
 * @param tipLevelM the level of the free ends of ribs that point down
 * @param tipM a rib's width at its free end
 * @param rootM its width where it meets the plate or, in a sheet, the crests
 * @param plateM the depth of what the ribs stand on; of a sheet, its thickness
 * @param core the size of a void in a rib, if it has one
 */
record Ribs(
        double directionRad,
        double tipLevelM,
        double pitchM,
        double heightM,
        double tipM,
        double rootM,
        double plateM,
        int count,
        Envelope core) {
    /** A body with less material than this on each metre of its width is a sheet. */
    static final double SHEET_M = 0.012;

    private static final double SAME_M = 2e-4;

    /** Where a level line enters or leaves a rib. */
    private record Edge(double at, boolean enters) {}

    /** The ribs under a slab, or the troughs of a sheet. */
    static Optional<Ribs> under(Solid solid) {
        // Cutting a section is slow, and most bodies show at a glance that their underside is flat.
        double raised = solid.cells().stream()
                .filter(cell -> {
                    Coordinate corner = cell.plan().getCoordinate();
                    Plane underside = cell.spans().get(0).bottom();
                    return underside.slope() > 1e-3 || underside.z(corner.x, corner.y) > solid.bottom() + 0.012;
                })
                .mapToDouble(cell -> cell.plan().getArea())
                .sum();
        return raised < 0.06 * solid.plan().getArea() ? Optional.empty() : find(solid, false);
    }

    /** The ribs on a plank, which may have only one. */
    static Optional<Ribs> on(Solid solid) {
        return find(solid, true);
    }

    private static Optional<Ribs> find(Solid solid, boolean upward) {
        if (solid.cells().size() < 3) {
            return Optional.empty();
        }
        double first = mainDirection(solid);
        return DoubleStream.of(first, first + Math.PI / 2)
                .mapToObj(direction -> measure(section(solid, direction, upward), direction, upward))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The direction that most of the edges in plan follow. */
    static double mainDirection(Solid solid) {
        Map<Long, List<LineSegment>> byDegree = new TreeMap<>();
        solid.cells().stream()
                .flatMap(cell -> Plan.segments(cell.plan()).stream())
                .forEach(edge -> byDegree.computeIfAbsent(
                                Math.floorMod(Math.round(Math.toDegrees(edge.angle())), 180L),
                                unused -> new ArrayList<>())
                        .add(edge));
        List<LineSegment> most = Collections.max(
                byDegree.values(),
                Comparator.comparingDouble(edges ->
                        edges.stream().mapToDouble(LineSegment::getLength).sum()));
        return Collections.max(most, Comparator.comparingDouble(LineSegment::getLength))
                .angle();
    }

    /** With the ribs pointing down. */
    private static Geometry section(Solid solid, double directionRad, boolean upward) {
        Coordinate centre = solid.plan().getCentroid().getCoordinate();
        Frame frame = new Frame(centre.x, centre.y, directionRad);
        Envelope box = frame.toLocal(solid.plan()).getEnvelopeInternal();
        double half = Math.max(box.getWidth(), 1.1 * box.getHeight()) / 2;
        // A beam is cut across its longer side, so this outline is drawn longer than it is wide.
        Geometry outline = AffineTransformation.rotationInstance(directionRad)
                .translate(centre.x, centre.y)
                .transform(Plan.rectangle(box.centre().x - half, box.getMinY(), box.centre().x + half, box.getMaxY()));
        return AffineTransformation.scaleInstance(1, upward ? -1 : 1).transform(BeamSection.of(solid, outline));
    }

    private static Optional<Ribs> measure(Geometry cut, double directionRad, boolean plank) {
        Envelope box = cut.getEnvelopeInternal();
        if (cut.isEmpty() || box.getHeight() < 0.015) {
            return Optional.empty();
        }
        Geometry section = Plan.union(Plan.polygons(cut).stream()
                .map(part -> Plan.FACTORY.createPolygon(part.getExteriorRing()))
                .toList());
        boolean sheet = !plank && section.getArea() < SHEET_M * box.getWidth();
        Map<Long, Double> faces = levelFaces(section);
        // A downstand or an upstand is too narrow to be taken for the underside or the top.
        List<Double> wide = faces.keySet().stream()
                .filter(level -> faces.getOrDefault(level, 0.0) > 0.08 * box.getWidth())
                .map(level -> level / 1e5)
                .toList();
        double low = plank || wide.size() < 3 ? box.getMinY() : wide.get(0);
        double high = plank || wide.size() < 3 ? box.getMaxY() : wide.get(wide.size() - 1);
        OptionalDouble crest = crest(faces, low + 0.012, sheet ? high + SAME_M : high - (plank ? 0.004 : 0.02), sheet);
        if (crest.isEmpty()) {
            return Optional.empty();
        }
        double height = crest.getAsDouble() - low;
        List<Edge> lower = edges(section, low + height / 4, sheet);
        List<Edge> upper = edges(section, low + 3 * height / 4, sheet);
        List<Double> pitches = gaps(lower, 2, edge -> true);
        List<Double> narrow = gaps(lower, 1, Edge::enters);
        List<Double> roots = gaps(upper, 1, Edge::enters);
        if (narrow.isEmpty() || roots.isEmpty() || (pitches.isEmpty() && !plank)) {
            return Optional.empty();
        }
        double pitch = pitches.isEmpty() ? box.getWidth() : median(pitches);
        if (pitches.stream()
                        .filter(each -> Math.abs(each - pitch) < 0.05 * pitch)
                        .count()
                < 0.6 * pitches.size()) {
            return Optional.empty();
        }
        double plate = sheet ? thickness(section, lower, low + height / 4) : high - crest.getAsDouble();
        double flare = (median(roots) - median(narrow)) / height * (sheet ? height / 2 - plate : height / 2);
        Envelope core = Plan.polygons(Plan.difference(section, cut)).stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .map(Polygon::getEnvelopeInternal)
                .orElseGet(Envelope::new);
        return Optional.of(new Ribs(
                directionRad,
                low,
                pitch,
                height,
                median(narrow) - flare,
                median(roots) + flare,
                plate,
                narrow.size(),
                core));
    }

    /** The total width of the level faces at each height, in hundredths of a millimetre. */
    private static Map<Long, Double> levelFaces(Geometry section) {
        Map<Long, Double> widths = new TreeMap<>();
        Plan.segments(section).stream()
                .filter(face -> Math.abs(face.p0.y - face.p1.y) < SAME_M / 4)
                .forEach(face -> widths.merge(Math.round(face.p0.y * 1e5), face.getLength(), Double::sum));
        return widths;
    }

    /** Of the widest faces between two heights: a sheet's upper side, or the lowest that a solid body has. */
    private static OptionalDouble crest(Map<Long, Double> faces, double low, double high, boolean sheet) {
        List<Map.Entry<Long, Double>> between = faces.entrySet().stream()
                .filter(face -> face.getKey() / 1e5 > low && face.getKey() / 1e5 < high)
                .toList();
        double widest = between.stream().mapToDouble(Map.Entry::getValue).max().orElse(0);
        DoubleStream levels = between.stream()
                .filter(face -> face.getValue() > (sheet ? 0.6 : 0.25) * widest)
                .mapToDouble(face -> face.getKey() / 1e5);
        return sheet ? levels.max() : levels.min();
    }

    private static List<Edge> edges(Geometry section, double height, boolean sheet) {
        Envelope box = section.getEnvelopeInternal();
        List<Envelope> material = along(section, Plan.line(box.getMinX() - 1, height, box.getMaxX() + 1, height));
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < material.size(); i++) {
            Envelope part = material.get(i);
            if (sheet) {
                double next = i + 1 < material.size() ? material.get(i + 1).getMinX() : box.getMaxX();
                double middle = (part.getMaxX() + next) / 2;
                edges.add(new Edge(
                        part.centre().x, section.intersects(Plan.line(middle, box.getMinY() - 1, middle, height))));
            } else {
                edges.add(new Edge(part.getMinX(), true));
                edges.add(new Edge(part.getMaxX(), false));
            }
        }
        edges.removeIf(edge -> edge.at < box.getMinX() + 0.002 || edge.at > box.getMaxX() - 0.002);
        return edges;
    }

    private static List<Envelope> along(Geometry section, LineString line) {
        List<Envelope> parts = new ArrayList<>();
        Plan.lines(Plan.lineWithin(line, section)).stream()
                .map(LineString::getEnvelopeInternal)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .forEach(part -> {
                    if (!parts.isEmpty() && parts.get(parts.size() - 1).distance(part) < SAME_M) {
                        parts.get(parts.size() - 1).expandToInclude(part);
                    } else {
                        parts.add(part);
                    }
                });
        return parts;
    }

    /** In the middle of the first trough. */
    private static double thickness(Geometry section, List<Edge> edges, double below) {
        int first = IntStream.range(0, edges.size() - 1)
                .filter(i -> edges.get(i).enters)
                .findFirst()
                .orElse(0);
        double middle = (edges.get(first).at + edges.get(first + 1).at) / 2;
        return Plan.lineWithin(Plan.line(middle, below - 1, middle, below), section)
                .getLength();
    }

    private static List<Double> gaps(List<Edge> edges, int apart, Predicate<Edge> from) {
        return IntStream.range(apart, edges.size())
                .filter(i -> from.test(edges.get(i - apart)))
                .mapToObj(i -> edges.get(i).at - edges.get(i - apart).at)
                .toList();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
