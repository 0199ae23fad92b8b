package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.result.SectionDrawing.Fill;
import org.slabcheck.core.result.SectionDrawing.Part;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Draws two ribs of a cage, with a whole void between them. */
final class Drawings {
    private static final Catalog TEXT = Catalog.of(Drawings.class);
    private static final Text UNLABELLED = Text.verbatim("");

    private Drawings() {}

    static SectionDrawing of(Cage cage, Axis axis) {
        Rib rib = cage.cells().along(axis).orElseThrow();
        double s = rib.spacingMm();
        Geometry block = Plan.rectangle(0, 0, 2 * s, rib.depthMm());
        Geometry hollow = outline(rib.hollow());
        Geometry voids = Plan.intersection(
                block,
                Plan.union(IntStream.range(0, 3)
                        .mapToObj(i -> AffineTransformation.translationInstance(i * s, 0)
                                .transform(hollow))
                        .toList()));
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                Plan.difference(block, voids),
                Fill.CONCRETE,
                TEXT.text("drawnRib", rib.webMm(), rib.depthMm(), s, rib.topFlangeMm())));
        if (cage.cells().isClosed()) {
            parts.add(new Part(
                    voids,
                    Fill.VOID,
                    TEXT.text("drawnVoid", rib.hollow().widestMm(), rib.hollow().topMm() - rib.bottomFlangeMm())));
        }
        for (Layer layer : List.of(Layer.of(false, axis), Layer.of(true, axis))) {
            Steel steel = cage.steel(layer);
            if (!steel.isNone()) {
                parts.add(new Part(Plan.union(bars(cage, layer, rib)), Fill.STEEL, Text.verbatim(steel.toString())));
            }
        }
        if (!cage.links().isNone()) {
            double half = Math.max(1, rib.webMm() / 2 - cage.coverMm());
            for (double x : new double[] {s / 2, 1.5 * s}) {
                Geometry link = Plan.rectangle(x - half, cage.coverMm(), x + half, rib.depthMm() - cage.coverMm());
                parts.add(new Part(
                        link.getBoundary(),
                        Fill.STEEL,
                        x < s ? Text.verbatim(cage.links().toString()) : UNLABELLED));
            }
        }
        return new SectionDrawing(TEXT.text("drawing", axis), parts);
    }

    private static Geometry outline(Silhouette hollow) {
        return Plan.FACTORY
                .createMultiPointFromCoords(hollow.levels().stream()
                        .flatMap(level -> Stream.of(-0.5, 0.5)
                                .map(side -> new Coordinate(side * level.widthMm(), level.heightMm())))
                        .toArray(Coordinate[]::new))
                .convexHull();
    }

    private static List<Geometry> bars(Cage cage, Layer layer, Rib rib) {
        Steel steel = cage.steel(layer);
        double s = rib.spacingMm();
        double axis = cage.nearestAxisMm(layer);
        double level = layer.top ? rib.depthMm() - axis : axis;
        boolean inRib = cage.isInRib(layer);
        List<Geometry> bars = new ArrayList<>();
        for (double x = steel.mesh().pitchMm() / 2;
                !inRib && !steel.mesh().isNone() && x < 2 * s;
                x += steel.mesh().pitchMm()) {
            bars.add(bar(x, level, steel.mesh().diameterMm()));
        }
        int count = inRib
                ? (int) Math.max(1, Math.round(steel.count(s)))
                : steel.rib().count();
        int perRow = inRib ? Math.min(count, cage.perRow(layer)) : count;
        double diameter = steel.largestMm();
        double pitch = diameter + Math.max(25, diameter);
        for (int i = 0; i < count && i < perRow * Cage.MOST_ROWS; i++) {
            double offset = (i % perRow - (perRow - 1) / 2.0) * pitch;
            double y = level + Math.floorDiv(i, perRow) * pitch;
            Collections.addAll(bars, bar(s / 2 + offset, y, diameter), bar(1.5 * s + offset, y, diameter));
        }
        return bars;
    }

    private static Geometry bar(double x, double y, double diameterMm) {
        return Plan.point(new Coordinate(x, y)).buffer(diameterMm / 2, 3);
    }
}
