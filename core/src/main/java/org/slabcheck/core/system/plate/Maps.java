package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.analysis.cut.PointValues;
import org.slabcheck.core.analysis.cut.Spans;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.result.FieldMap;

/** Samples a slab's effects on a grid, for pictures. */
final class Maps {
    private static final double FINEST_M = 0.25;
    private static final double MOST_CELLS = 2500;
    private static final List<FieldMap.Kind> MOMENTS =
            List.of(FieldMap.Kind.SAGGING_X, FieldMap.Kind.SAGGING_Y, FieldMap.Kind.HOGGING_X, FieldMap.Kind.HOGGING_Y);
    private static final List<FieldMap.Kind> STEEL = List.of(
            FieldMap.Kind.STEEL_BOTTOM_X,
            FieldMap.Kind.STEEL_BOTTOM_Y,
            FieldMap.Kind.STEEL_TOP_X,
            FieldMap.Kind.STEEL_TOP_Y);
    /** Places in a cell, in cells from its centre, of which the first that is on the slab stands for it. */
    private static final double[][] TRIES = {{0, 0}, {0.4, 0.4}, {-0.4, 0.4}, {0.4, -0.4}, {-0.4, -0.4}};

    private final List<Demand> demands;
    private final FieldMap.Grid grid;

    private record Cell(int index, Coordinate at) {}

    Maps(List<Demand> demands) {
        this.demands = demands;
        Envelope box = new Envelope();
        demands.forEach(
                demand -> box.expandToInclude(demand.panel().zone().area().getEnvelopeInternal()));
        double cell = Math.max(FINEST_M, Math.sqrt(box.getArea() / MOST_CELLS));
        grid = new FieldMap.Grid(box.getMinX(), box.getMinY(), cell, (int) Math.ceil(box.getWidth() / cell), (int)
                Math.ceil(box.getHeight() / cell));
    }

    List<FieldMap> all(BiFunction<Panel, Layer, DoubleUnaryOperator> steel) {
        float[][] values = new float[9][grid.columns() * grid.rows()];
        Arrays.stream(values).forEach(map -> Arrays.fill(map, Float.NaN));
        for (Demand demand : demands) {
            List<Cell> cells = cellsOf(demand);
            PointValues points = new PointValues(demand.plate().spans());
            for (int i = 0; i < 4; i++) {
                Layer layer = Layer.of(i >= 2, i % 2 == 0 ? Axis.X : Axis.Y);
                ToDoubleFunction<Coordinate> moments = points.designMoments(demand.along(layer.axis), layer.top);
                DoubleUnaryOperator area = steel.apply(demand.panel(), layer);
                for (Cell cell : cells) {
                    double moment = moments.applyAsDouble(cell.at());
                    values[i][cell.index()] = (float) moment;
                    values[4 + i][cell.index()] = (float) area.applyAsDouble(moment);
                }
            }
            cells.forEach(cell -> values[8][cell.index()] = (float) (1000 * points.deflectionM(cell.at())));
        }
        List<FieldMap> maps = new ArrayList<>();
        IntStream.range(0, 4).forEach(i -> maps.add(new FieldMap(MOMENTS.get(i), grid, values[i])));
        maps.add(new FieldMap(FieldMap.Kind.DEFLECTION, grid, values[8]));
        IntStream.range(0, 4).forEach(i -> maps.add(new FieldMap(STEEL.get(i), grid, values[4 + i])));
        return maps;
    }

    private List<Cell> cellsOf(Demand demand) {
        List<Cell> cells = new ArrayList<>();
        Envelope bounds = demand.area().getEnvelopeInternal();
        Spans spans = demand.plate().spans();
        for (int index = 0; index < grid.columns() * grid.rows(); index++) {
            int row = index / grid.columns();
            for (double[] offset : TRIES) {
                Coordinate at = demand.plate()
                        .frame()
                        .toLocal(new Coordinate(
                                grid.x() + (index % grid.columns() + 0.5 + offset[0]) * grid.cellM(),
                                grid.y() + (row + 0.5 + offset[1]) * grid.cellM()));
                if (bounds.contains(at) && spans.zoneAt(at).orElse(-1) == demand.zone() && spans.isFlexible(at)) {
                    cells.add(new Cell(index, at));
                    break;
                }
            }
        }
        return cells;
    }
}
