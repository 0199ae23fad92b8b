package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/**
 * Evaluates a tree of polyhedra into cells. The edges of all faces, and the lines where two faces cross, divide the
 * plan into regions. Within a region the faces keep their order in height, so one vertical ray tells all of it.
 */
final class Evaluator {
    private static final Catalog TEXT = Catalog.of(Evaluator.class);
    private static final int MAX_FACETS = 50_000;
    private static final long MAX_WORK = 100_000_000;
    private static final double MAX_SIZE = 1e5;
    private static final double MAX_DISTANCE = 1e9;

    private final Csg tree;
    private final Vec origin;
    private final Envelope extent;
    private final List<Facet> facets = new ArrayList<>();
    private final STRtree index = new STRtree();
    private int nodes;
    private long work;
    private double volume;
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;

    private Evaluator(Csg tree) {
        this.tree = tree;
        Box bounds = tree.bounds();
        // Whole metres, so that moving there and back adds next to no rounding.
        origin = new Vec(
                Math.rint(bounds.centre().x()), Math.rint(bounds.centre().y()), 0);
        extent = new Box(bounds.min().minus(origin), bounds.max().minus(origin)).inPlan();
        if (!(bounds.diagonal() < MAX_SIZE)) {
            throw new ShapeException(TEXT.text("absurdLength"));
        }
    }

    static Solid evaluate(Csg tree) {
        try {
            return new Evaluator(tree).solid();
        } catch (TopologyException e) {
            throw new ShapeException(TEXT.text("unstable"));
        }
    }

    private Solid solid() {
        collect(tree);
        List<Plane> planes = new ArrayList<>();
        facets.stream()
                .sorted(Comparator.comparingDouble(facet -> -Math.abs(facet.planArea)))
                .forEachOrdered(facet -> {
                    spend(planes.size());
                    facet.sharePlane(planes);
                });
        facets.forEach(facet -> index.insert(facet.bounds.inPlan(), facet));
        Map<Polygon, List<Span>> filled = new LinkedHashMap<>();
        List<Polygon> slivers = new ArrayList<>();
        for (Polygon region : regions()) {
            spansOver(region).ifPresentOrElse(spans -> filled.put(region, spans), () -> slivers.add(region));
        }
        Slivers.absorb(slivers, filled);
        Map<List<Span>, List<Polygon>> regionsBySpans = new LinkedHashMap<>();
        filled.forEach((region, spans) ->
                regionsBySpans.computeIfAbsent(spans, key -> new ArrayList<>()).add(region));
        regionsBySpans.remove(List.<Span>of());
        if (!(volume > 0)) {
            throw new ShapeException(TEXT.text("noVolume"));
        }
        List<Cell> cells = new ArrayList<>();
        regionsBySpans.forEach((spans, regions) -> {
            List<Span> moved = spans.stream()
                    .map(span ->
                            new Span(span.bottom().moved(origin), span.top().moved(origin)))
                    .toList();
            Plan.polygons(merged(regions)).forEach(polygon -> cells.add(new Cell(polygon, moved)));
        });
        cells.sort(Comparator.comparingDouble(cell -> -cell.plan().getArea()));
        Geometry plan = cells.size() == 1
                ? cells.get(0).plan()
                : merged(regionsBySpans.values().stream().flatMap(List::stream).toList());
        return new Solid(cells, plan, volume, bottom, top);
    }

    private void collect(Csg node) {
        nodes++;
        node.children().forEach(this::collect);
        if (node instanceof Polyhedron polyhedron) {
            if (!(polyhedron.bounds().min().length() < MAX_DISTANCE
                    && polyhedron.bounds().max().length() < MAX_DISTANCE)) {
                throw new ShapeException(TEXT.text("absurdLength"));
            }
            for (Face face : polyhedron.faces()) {
                Facet.of(polyhedron, face.map(point -> point.minus(origin))).stream()
                        .filter(facet -> facet.bounds.inPlan().intersects(extent))
                        .forEach(facets::add);
            }
            if (facets.size() > MAX_FACETS) {
                throw new ShapeException(TEXT.text("tooComplex"));
            }
        }
    }

    private List<Polygon> regions() {
        Set<LineSegment> segments = new LinkedHashSet<>();
        for (Facet facet : facets) {
            for (Coordinate[] ring : facet.rings) {
                for (int i = 1; i < ring.length; i++) {
                    if (!ring[i - 1].equals2D(ring[i])) {
                        segments.add(Arrangement.edge(ring[i - 1], ring[i]));
                    }
                }
            }
        }
        if (nodes > 1) {
            facets.stream().filter(facet -> facet.plane().slope() > 0).forEach(facet -> addCrossings(facet, segments));
        }
        return Arrangement.regions(segments);
    }

    private void addCrossings(Facet sloping, Set<LineSegment> segments) {
        for (Facet other : near(sloping.bounds.inPlan())) {
            // A pair of sloping faces is met twice, and must give one line.
            boolean metLater = other.plane().slope() > sloping.plane().slope();
            if (!metLater
                    && !other.owner.equals(sloping.owner)
                    && sloping.straddles(other.plane())
                    && other.straddles(sloping.plane())) {
                Envelope shared = sloping.bounds
                        .inPlan()
                        .intersection(other.bounds.inPlan())
                        .intersection(extent);
                if (!shared.isNull()) {
                    Outlines.zeroLine(sloping.plane().minus(other.plane()), shared)
                            .ifPresent(line -> segments.add(Arrangement.edge(line.p0, line.p1)));
                }
            }
        }
        if (segments.size() > 10 * MAX_FACETS) {
            throw new ShapeException(TEXT.text("tooComplex"));
        }
    }

    /** Adds the region to the totals. Empty if it is too thin for a ray to be trusted. */
    private Optional<List<Span>> spansOver(Polygon region) {
        double width = 2 * region.getArea() / region.getLength();
        Coordinate at = InteriorPointArea.getInteriorPoint(region);
        if (at == null || width < Solid.TOLERANCE) {
            return Optional.empty();
        }
        if (!extent.contains(at)) {
            return Optional.of(List.of());
        }
        Ray ray = new Ray(at, near(new Envelope(at)));
        if (!ray.isSound()) {
            if (width > 4 * Solid.TOLERANCE) {
                throw new ShapeException(TEXT.text("unstable"));
            }
            return Optional.empty();
        }
        spend(nodes);
        List<Span> spans = new ArrayList<>();
        Coordinate centroid = Centroid.getCentroid(region);
        for (Ray.Interval interval : ray.through(tree)) {
            Facet low = interval.low().facet();
            Facet high = interval.high().facet();
            spans.add(new Span(low.plane(), high.plane()));
            volume += region.getArea()
                    * (high.plane().z(centroid.x, centroid.y) - low.plane().z(centroid.x, centroid.y));
            for (Coordinate corner : region.getExteriorRing().getCoordinates()) {
                bottom = Math.min(bottom, low.z(corner));
                top = Math.max(top, high.z(corner));
            }
        }
        return Optional.of(spans);
    }

    private List<Facet> near(Envelope bounds) {
        List<Facet> found = new ArrayList<>();
        index.query(bounds, facet -> found.add((Facet) facet));
        spend(found.size());
        return found;
    }

    private Geometry merged(List<Polygon> regions) {
        Geometry union =
                regions.size() == 1 ? regions.get(0) : CoverageUnion.union(Plan.FACTORY.buildGeometry(regions));
        Geometry moved =
                AffineTransformation.translationInstance(origin.x(), origin.y()).transform(Outlines.simplified(union));
        // Rounding can push a point across an edge that it touched.
        return moved.getNumPoints() <= 5 || moved.isValid() ? moved : GeometryFixer.fix(moved);
    }

    private void spend(int steps) {
        work += steps;
        if (work > MAX_WORK) {
            throw new ShapeException(TEXT.text("tooComplex"));
        }
    }
}
