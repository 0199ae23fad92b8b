package org.slabcheck.core.system.precast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.system.precast.check.Actions;
import org.slabcheck.core.system.precast.check.UnitChecks;
import org.slabcheck.core.system.precast.field.Make;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The figures, the table of units and the drawn section of one slab. */
record UnitDetails(Make make, List<Actions> actions, List<UnitChecks> units) {
    private static final Catalog TEXT = Catalog.of(UnitDetails.class);

    static double utilisation(UnitChecks unit) {
        return unit.checks.stream().mapToDouble(Check::utilisation).max().orElse(0);
    }

    /** The section and the losses are those of the governing unit, and the actions the greatest of any. */
    Details of(int governing) {
        return Details.NONE
                .withFigures(List.of(
                        new Figure(
                                "spanM",
                                TEXT.text("span"),
                                most(unit -> unit.unit().spanM()),
                                "m"),
                        new Figure(
                                "serviceMomentKnm", TEXT.text("serviceMoment"), most(Actions::serviceKnm), "kNm/unit"),
                        new Figure(
                                "designMomentKnm", TEXT.text("designMoment"), most(Actions::ultimateKnm), "kNm/unit"),
                        new Figure("designShearKn", TEXT.text("designShear"), most(Actions::shearKn), "kN/unit")))
                .withFigures(units.get(governing).figures)
                .withTables(List.of(table()))
                .withSections(List.of(section(actions.get(governing).unit(), units.get(governing))));
    }

    private Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            Actions each = actions.get(i);
            Unit unit = each.unit();
            Point3 middle = each.at(unit.spanM() / 2);
            rows.add(List.of(
                    i + 1.0,
                    middle.x(),
                    middle.y(),
                    1000 * unit.widthM(),
                    unit.spanM(),
                    1000 * Math.min(unit.end(0).bearingM(), unit.end(1).bearingM()),
                    each.serviceKnm(),
                    each.ultimateKnm(),
                    each.shearKn(),
                    utilisation(units.get(i))));
        }
        return new Table(
                "units",
                TEXT.text("units"),
                List.of(
                        new Table.Column("unit", TEXT.text("unit"), ""),
                        new Table.Column("xM", Text.verbatim("x"), "m"),
                        new Table.Column("yM", Text.verbatim("y"), "m"),
                        new Table.Column("widthMm", TEXT.text("width"), "mm"),
                        new Table.Column("spanM", TEXT.text("span"), "m"),
                        new Table.Column("bearingMm", TEXT.text("bearing"), "mm"),
                        new Table.Column("serviceMomentKnm", Text.verbatim("Ms"), "kNm"),
                        new Table.Column("designMomentKnm", Text.verbatim("MEd"), "kNm"),
                        new Table.Column("designShearKn", Text.verbatim("VEd"), "kN"),
                        new Table.Column("utilisation", TEXT.text("utilisation"), "")),
                rows,
                false);
    }

    private SectionDrawing section(Unit unit, UnitChecks checks) {
        double width = 1000 * unit.widthM();
        List<SectionDrawing.Part> parts = new ArrayList<>();
        parts.add(new SectionDrawing.Part(unit.section().shape(), SectionDrawing.Fill.PRECAST, TEXT.text("unit")));
        if (make.toppingMm > 0) {
            parts.add(new SectionDrawing.Part(
                    Plan.rectangle(0, make.depthMm, width, make.depthMm + make.toppingMm),
                    SectionDrawing.Fill.CONCRETE,
                    TEXT.text("topping")));
        }
        checks.strands().ifPresent(strands -> {
            double axis = checks.strandAxisMm().orElseThrow();
            Geometry level = Plan.lineWithin(
                    Plan.line(0, axis, width, axis), Plan.offset(unit.section().shape(), -12));
            if (!level.isEmpty()) {
                parts.add(new SectionDrawing.Part(
                        level, SectionDrawing.Fill.STEEL, TEXT.text("strandLevel", strands.toString())));
            }
        });
        return new SectionDrawing(TEXT.text("section"), parts);
    }

    private double most(ToDoubleFunction<Actions> value) {
        return actions.stream().mapToDouble(value).max().orElseThrow();
    }
}
