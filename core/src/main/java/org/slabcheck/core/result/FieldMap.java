package org.slabcheck.core.result;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values over a slab on a square grid in the world's axes, for a picture. No verdict rests on them. */
public final class FieldMap {
    /** What the values are. */
    public enum Kind {
        SAGGING_X("kNm/m"),
        SAGGING_Y("kNm/m"),
        HOGGING_X("kNm/m"),
        HOGGING_Y("kNm/m"),
        /** Elastic, under the long-term load. */
        DEFLECTION("mm"),
        STEEL_BOTTOM_X("mm2/m"),
        STEEL_BOTTOM_Y("mm2/m"),
        STEEL_TOP_X("mm2/m"),
        STEEL_TOP_Y("mm2/m");

        public final String unit;

        Kind(String unit) {
            this.unit = unit;
        }
    }

    /** Cell (0, 0) has its lower left corner at x, y. Lengths are in metres. */
    public record Grid(double x, double y, double cellM, int columns, int rows) {}

    private final Kind kind;
    private final Grid grid;
    private final float[] values;

    /** Takes the values over, row by row from the lowest y, with NaN off the slab. */
    public FieldMap(Kind kind, Grid grid, float[] values) {
        this.kind = kind;
        this.grid = grid;
        this.values = values;
    }

    public Kind kind() {
        return kind;
    }

    public Grid grid() {
        return grid;
    }

    /** NaN where the cell is off the slab. Cells along an edge reach past it, so clip them to the slab's plan. */
    public double value(int column, int row) {
        return values[row * grid.columns() + column];
    }

    public DoubleStream valuesOnSlab() {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).filter(value -> !Double.isNaN(value));
    }
}
