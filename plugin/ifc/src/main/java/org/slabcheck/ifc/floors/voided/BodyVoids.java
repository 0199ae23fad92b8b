package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;

/** Finds the voids and coffers that are left out of a slab's own body. */
final class BodyVoids {
    private static final Catalog TEXT = Catalog.of(BodyVoids.class);

    /** Fewer voids than this share of the plan are ducts. */
    private static final double CLOSED_SHARE = 0.03;

    private static final double OPEN_SHARE = 0.15;
    private static final double SHALLOWEST_M = 0.04;
    private static final double LEVEL_M = 0.003;

    private BodyVoids() {}

    static Optional<Drawn> of(Solid solid, int id) {
        List<Cell> cells = solid.cells();
        if (cells.size() < 4) {
            return Optional.empty();
        }
        double plan = solid.plan().getArea();
        List<Cell> pierced =
                cells.stream().filter(cell -> cell.spans().size() > 1).toList();
        OptionalDouble soffit =
                area(pierced) > CLOSED_SHARE * plan ? commonest(pierced, BodyVoids::bottom) : ribSoffit(cells, plan);
        if (soffit.isEmpty()) {
            return Optional.empty();
        }
        double level = soffit.getAsDouble();
        List<Cell> empty =
                cells.stream().flatMap(cell -> gaps(cell, level).stream()).toList();
        List<Hollow> hollows = Hollow.ofCells(empty).stream()
                .filter(hollow -> hollow.heightM() > SHALLOWEST_M && Drawn.isNarrow(hollow.plan()))
                .toList();
        double top = commonest(cells, BodyVoids::top).orElseThrow();
        Text from = TEXT.text("fromBody", hollows.size(), id);
        return Optional.of(new Drawn(hollows, zones(solid, hollows, level, top), List.of(), from));
    }

    /** Ribs have far longer edges than drops and beams. Of ribs of two depths, the shallower are taken. */
    private static OptionalDouble ribSoffit(List<Cell> cells, double planArea) {
        SortedMap<Long, Double> edges = new TreeMap<>();
        cells.stream()
                .filter(cell -> cell.spans().get(0).bottom().slope() < 1e-3)
                .forEach(cell ->
                        edges.merge(Math.round(1000 * bottom(cell)), cell.plan().getLength(), Double::sum));
        double[] soffits = cells.stream().mapToDouble(BodyVoids::bottom).toArray();
        edges.keySet()
                .removeIf(mm -> IntStream.range(0, soffits.length)
                                .filter(i -> soffits[i] > mm / 1000.0 + SHALLOWEST_M)
                                .mapToDouble(i -> cells.get(i).plan().getArea())
                                .sum()
                        < OPEN_SHARE * planArea);
        double longest =
                edges.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        edges.values().removeIf(length -> length < 0.35 * longest);
        return edges.isEmpty()
                ? OptionalDouble.empty()
                : commonest(
                        cells.stream()
                                .filter(cell -> Math.round(1000 * bottom(cell)) == edges.lastKey())
                                .toList(),
                        BodyVoids::bottom);
    }

    private static Optional<Cell> gaps(Cell cell, double soffitM) {
        List<Span> gaps = new ArrayList<>();
        if (bottom(cell) > soffitM + LEVEL_M) {
            gaps.add(new Span(Plane.level(soffitM), cell.spans().get(0).bottom()));
        }
        for (int i = 1; i < cell.spans().size(); i++) {
            gaps.add(new Span(
                    /* bottom= */ cell.spans().get(i - 1).top(),
                    /* top= */ cell.spans().get(i).bottom()));
        }
        return gaps.isEmpty() ? Optional.empty() : Optional.of(new Cell(cell.plan(), gaps));
    }

    private static List<Slab.Zone> zones(Solid solid, List<Hollow> hollows, double soffitM, double topM) {
        PlanIndex<Hollow> index = new PlanIndex<>(hollows, Hollow::bounds);
        SortedMap<Long, List<Cell>> others = new TreeMap<>();
        for (Cell cell : solid.cells()) {
            boolean ordinary = Math.abs(bottom(cell) - soffitM) < LEVEL_M && Math.abs(top(cell) - topM) < LEVEL_M;
            if (!ordinary && (Math.abs(top(cell) - topM) >= LEVEL_M || !isOver(cell, index))) {
                others.computeIfAbsent(Math.round(1000 * (top(cell) - bottom(cell))), mm -> new ArrayList<>())
                        .add(cell);
            }
        }
        List<Slab.Zone> zones = new ArrayList<>();
        others.forEach((mm, alike) -> zones.add(new Slab.Zone(
                Plan.union(alike.stream().map(Cell::plan).toList()), mm / 1000.0, SlabShape.tidy(top(alike.get(0))))));
        Geometry rest = Plan.difference(
                solid.plan(), Plan.union(zones.stream().map(Slab.Zone::area).toList()));
        zones.add(0, new Slab.Zone(rest, SlabShape.tidy(topM - soffitM), topM));
        return zones;
    }

    private static boolean isOver(Cell cell, PlanIndex<Hollow> hollows) {
        Geometry inside = cell.plan().getInteriorPoint();
        return hollows.near(inside.getEnvelopeInternal(), 0).stream()
                .anyMatch(hollow -> hollow.plan().intersects(inside));
    }

    private static OptionalDouble commonest(List<Cell> cells, ToDoubleFunction<Cell> level) {
        SortedMap<Long, List<Cell>> byLevel = new TreeMap<>();
        cells.forEach(
                cell -> byLevel.computeIfAbsent(Math.round(1000 * level.applyAsDouble(cell)), mm -> new ArrayList<>())
                        .add(cell));
        return byLevel.values().stream().max(Comparator.comparingDouble(BodyVoids::area)).stream()
                .mapToDouble(alike -> SlabShape.tidy(level.applyAsDouble(alike.get(0))))
                .findFirst();
    }

    private static double bottom(Cell cell) {
        Coordinate centre = cell.plan().getCentroid().getCoordinate();
        return cell.spans().get(0).bottom().z(centre.x, centre.y);
    }

    private static double top(Cell cell) {
        Coordinate centre = cell.plan().getCentroid().getCoordinate();
        return cell.spans().get(cell.spans().size() - 1).top().z(centre.x, centre.y);
    }

    private static double area(List<Cell> cells) {
        return cells.stream().mapToDouble(cell -> cell.plan().getArea()).sum();
    }
}
