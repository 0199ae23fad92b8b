package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.text.Numbers;

/** A table of a slab's details, with a graph if it is a curve. */
final class TableView {
    /** The graph's axes in the template. */
    private static final int LEFT = 260;

    private static final int BOTTOM = 760;
    private static final double WIDTH = 1640;
    private static final double HEIGHT = 680;

    private TableView() {}

    static View of(Table table) {
        List<View> columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> heading(table.columns().get(i))
                        .with("numeric", table.rows().stream().anyMatch(row -> row.get(i) instanceof Number)))
                .toList();
        List<View> rows = table.rows().stream()
                .map(row -> new View()
                        .with("cells", row.stream().map(TableView::cell).toList()))
                .toList();
        return new View()
                .with("title", table.title())
                .with("columns", columns)
                .with("rows", rows)
                .with("curve", curve(table));
    }

    private static View heading(Table.Column column) {
        return new View().with("heading", column.title()).with("unit", Markup.unit(column.unit()));
    }

    private static View cell(Object value) {
        Object shown = value instanceof Double number ? (Double.isFinite(number) ? Numbers.brief(number) : "–") : value;
        return new View().with("value", shown).with("numeric", value instanceof Number);
    }

    private static Optional<View> curve(Table table) {
        List<Coordinate> points = new ArrayList<>();
        for (List<Object> row : table.curve() ? table.rows() : List.<List<Object>>of()) {
            if (row.get(0) instanceof Double x && row.get(1) instanceof Double y && Double.isFinite(x + y)) {
                points.add(new Coordinate(x, y));
            }
        }
        Envelope range = new Envelope(new Coordinate(0, 0));
        points.forEach(range::expandToInclude);
        if (range.getArea() == 0) {
            return Optional.empty();
        }
        DoubleFunction<Long> across = x -> LEFT + Math.round((x - range.getMinX()) / range.getWidth() * WIDTH);
        DoubleFunction<Long> up = y -> BOTTOM - Math.round((y - range.getMinY()) / range.getHeight() * HEIGHT);
        return Optional.of(new View()
                .with(
                        "points",
                        points.stream()
                                .map(at -> across.apply(at.x) + "," + up.apply(at.y))
                                .collect(Collectors.joining(" ")))
                .with("xTicks", ticks(range.getMinX(), range.getMaxX(), across))
                .with("yTicks", ticks(range.getMinY(), range.getMaxY(), up))
                .with("xAxis", heading(table.columns().get(0)))
                .with("yAxis", heading(table.columns().get(1))));
    }

    private static List<View> ticks(double least, double most, DoubleFunction<Long> place) {
        double step = Viewport.roundBelow((most - least) / 3);
        return IntStream.rangeClosed((int) Math.ceil(least / step), (int) Math.floor(most / step))
                .mapToObj(i -> new View().with("at", place.apply(i * step)).with("value", Numbers.brief(i * step)))
                .toList();
    }
}
