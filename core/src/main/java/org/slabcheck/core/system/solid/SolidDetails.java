package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.FieldMap;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** What a reader is shown of a solid slab: its section, its maps and the weight of its bars. */
record SolidDetails(SlabEffects effects, ConcreteRules rules, Reinforcement bars) {
    private static final Catalog TEXT = Catalog.of(SolidDetails.class);
    private static final double KG_PER_MM2_M = 7.85e-3;
    private static final double DRAWN_MM = 1000;
    /** The steel for a moment is read from a table with steps of this many kNm/m for each 100 mm of thickness. */
    private static final double STEP = 2;

    /** The bars are drawn and weighed only if they are the same all over the slab. */
    Details details(boolean uniform) {
        List<FieldMap> maps = effects.maps(this::steel);
        List<Figure> figures = new ArrayList<>();
        if (uniform) {
            figures.add(new Figure("steelKgM2", TEXT.text("steelWeight"), KG_PER_MM2_M * bars.areaMm2PerM(), "kg/m2"));
        }
        double needed = maps.stream()
                .filter(map -> map.kind().unit.equals("mm2/m"))
                .mapToDouble(map -> map.valuesOnSlab().average().orElse(0))
                .sum();
        figures.add(new Figure("steelForBendingKgM2", TEXT.text("steelNeeded"), KG_PER_MM2_M * needed, "kg/m2"));
        return Details.NONE.withMaps(maps).withFigures(figures).withSections(uniform ? List.of(drawing()) : List.of());
    }

    private DoubleUnaryOperator steel(Panel panel, Layer layer) {
        CrossSection section = bars.section(panel.thicknessMm(), layer);
        double step = STEP * panel.thicknessMm() / 100;
        Map<Integer, Double> table = new HashMap<>();
        Function<Integer, Double> exact =
                row -> rules.required(section, row * step).tensionMm2();
        return moment -> {
            int row = (int) (moment / step);
            double low = table.computeIfAbsent(row, exact);
            return low + (moment / step - row) * (table.computeIfAbsent(row + 1, exact) - low);
        };
    }

    private SectionDrawing drawing() {
        double h = Collections.max(
                        effects.demands(),
                        Comparator.comparingDouble(
                                demand -> demand.panel().zone().area().getArea()))
                .panel()
                .thicknessMm();
        List<SectionDrawing.Part> parts = new ArrayList<>(List.of(new SectionDrawing.Part(
                Plan.rectangle(0, 0, DRAWN_MM, h), SectionDrawing.Fill.CONCRETE, Text.verbatim(""))));
        for (Layer layer : Layer.values()) {
            Bars own = bars.bars(layer);
            if (!own.isNone()) {
                double y = layer.top ? h - bars.axisMm(layer) : bars.axisMm(layer);
                Geometry shape = layer.axis == Axis.X ? ends(own, y) : Plan.line(0, y, DRAWN_MM, y);
                parts.add(new SectionDrawing.Part(
                        shape,
                        SectionDrawing.Fill.STEEL,
                        Text.verbatim(Reinforcement.keyOf(layer).name() + " " + own)));
            }
        }
        return new SectionDrawing(TEXT.text("section"), parts);
    }

    private static Geometry ends(Bars bars, double y) {
        List<Geometry> circles = new ArrayList<>();
        for (double x = bars.pitchMm() / 2; x < DRAWN_MM; x += bars.pitchMm()) {
            circles.add(Plan.point(new Coordinate(x, y)).buffer(bars.diameterMm() / 2, 3));
        }
        return Plan.FACTORY.buildGeometry(circles);
    }
}
