package org.slabcheck.check.output.report;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabcheck.core.result.FieldMap;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** The maps of moment, deflection and steel, a byte for each cell, for the page's script to draw. */
final class MapData {
    private static final Catalog TEXT = Catalog.of(MapData.class);

    /** The script shares these three. */
    private static final int BANDS = 10;

    private static final int STEPS_PER_BAND = 12;
    private static final int OFF_SLAB = 255;

    /** This many cells pack to about 3 MB. A larger model gets coarser maps. */
    private static final double MOST_CELLS = 6e6;

    private final List<FieldMap> all;
    private final int stride;

    MapData(ModelResult result) {
        all = result.slabs().stream().flatMap(MapData::maps).toList();
        double cells = all.stream()
                .mapToDouble(map -> (double) map.grid().columns() * map.grid().rows())
                .sum();
        stride = (int) Math.max(1, Math.ceil(Math.sqrt(cells / MOST_CELLS)));
    }

    private static Stream<FieldMap> maps(SlabResult slab) {
        return slab.findings().stream().flatMap(findings -> findings.details().maps().stream());
    }

    /** The kinds that the reader can choose from. */
    List<View> choices() {
        return all.stream()
                .map(FieldMap::kind)
                .distinct()
                .sorted()
                .map(kind -> new View()
                        .with("kind", kind.name())
                        .with("title", title(kind))
                        .with("unit", Markup.unit(kind.unit)))
                .toList();
    }

    List<View> of(Level level, Viewport viewport) {
        return Arrays.stream(FieldMap.Kind.values())
                .flatMap(kind -> of(level, viewport, kind).stream())
                .toList();
    }

    /** Each grid is described as: sheet id, left, bottom, cell size, columns, rows. */
    private Optional<View> of(Level level, Viewport viewport, FieldMap.Kind kind) {
        DoubleSummaryStatistics range = level.slabs().stream()
                .flatMap(MapData::maps)
                .filter(map -> map.kind() == kind)
                .flatMapToDouble(FieldMap::valuesOnSlab)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Optional.empty();
        }
        double least = Math.min(0, range.getMin());
        double band = band(least, Math.max(range.getMax(), least + 0.01));
        double start = Math.floor(least / band + 0.05) * band;
        ByteArrayOutputStream cells = new ByteArrayOutputStream();
        StringJoiner grids = new StringJoiner(";");
        for (SlabResult slab : level.slabs()) {
            for (FieldMap map : maps(slab).filter(each -> each.kind() == kind).toList()) {
                FieldMap.Grid grid = map.grid();
                int columns = (grid.columns() + stride - 1) / stride;
                int rows = (grid.rows() + stride - 1) / stride;
                String cell = Numbers.fixed(stride * grid.cellM() * viewport.scale(), 3);
                grids.add(String.join(
                        " ",
                        Badges.anchor(slab),
                        "" + viewport.x(grid.x()),
                        "" + viewport.y(grid.y()),
                        cell,
                        "" + columns,
                        "" + rows));
                for (int i = 0; i < columns * rows; i++) {
                    double value = greatest(map, i % columns * stride, i / columns * stride);
                    long step = Math.round((value - start) / band * STEPS_PER_BAND);
                    cells.write(
                            Double.isNaN(value) ? OFF_SLAB : (int) Math.max(0, Math.min(BANDS * STEPS_PER_BAND, step)));
                }
            }
        }
        return Optional.of(new View()
                .with("kind", kind.name())
                .with("start", Numbers.brief(start))
                .with("band", Numbers.brief(band))
                .with("most", Numbers.brief(range.getMax()))
                .with("grids", grids.toString())
                .with("cells", Packed.of(cells.toByteArray())));
    }

    /** The narrowest round band with which the scale, starting at a multiple of it, spans the values. */
    private static double band(double least, double most) {
        double power = Math.pow(10, Math.floor(Math.log10((most - least) / BANDS)));
        return DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
                .map(factor -> factor * power)
                .filter(band -> (Math.floor(least / band + 0.05) + BANDS) * band >= most)
                .findFirst()
                .orElse(15 * power);
    }

    /** A coarse map keeps the peaks of the cells that it joins. */
    private double greatest(FieldMap map, int firstColumn, int firstRow) {
        double greatest = Double.NaN;
        for (int row = firstRow; row < Math.min(firstRow + stride, map.grid().rows()); row++) {
            for (int column = firstColumn;
                    column < Math.min(firstColumn + stride, map.grid().columns());
                    column++) {
                double value = map.value(column, row);
                greatest = Double.isNaN(greatest) || value > greatest ? value : greatest;
            }
        }
        return greatest;
    }

    private static Text title(FieldMap.Kind kind) {
        return switch (kind) {
            case SAGGING_X -> TEXT.text("mapSagging", "X");
            case SAGGING_Y -> TEXT.text("mapSagging", "Y");
            case HOGGING_X -> TEXT.text("mapHogging", "X");
            case HOGGING_Y -> TEXT.text("mapHogging", "Y");
            case DEFLECTION -> TEXT.text("mapDeflection");
            case STEEL_BOTTOM_X -> TEXT.text("mapBottom", "X");
            case STEEL_BOTTOM_Y -> TEXT.text("mapBottom", "Y");
            case STEEL_TOP_X -> TEXT.text("mapTop", "X");
            case STEEL_TOP_Y -> TEXT.text("mapTop", "Y");
        };
    }
}
