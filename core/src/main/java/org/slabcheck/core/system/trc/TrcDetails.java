package org.slabcheck.core.system.trc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.system.strip.Composite;
import org.slabcheck.core.system.strip.TopBars;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The figures, curves, notes and drawing that explain the checks of a slab on textile-reinforced planks. */
final class TrcDetails {
    private static final Catalog TEXT = Catalog.of(TrcDetails.class);
    private static final int CURVE_STEPS = 20;

    private TrcDetails() {}

    static Details of(
            TrcInputs inputs,
            Composite.Casting casting,
            TrcSection.Failure sagging,
            Optional<TrcSection.Failure> hogging,
            Optional<TopBars> top) {
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("ownWeightKnM2", TEXT.text("ownWeight"), casting.weightKnM2(), "kN/m2"),
                new Figure(
                        "nominalSaggingKnm",
                        TEXT.text("nominalSagging"),
                        sagging.state().momentNmm() / 1e6,
                        "kNm")));
        List<Table> curves = new ArrayList<>(List.of(curve("saggingCurve", TEXT.text("saggingCurve"), sagging)));
        List<List<Object>> rows = new ArrayList<>(List.of(row(TEXT.text("sagging"), sagging)));
        List<Text> notes = new ArrayList<>(List.of(TEXT.text("brittle"), TEXT.text("untested")));
        hogging.ifPresent(failure -> {
            figures.add(new Figure(
                    "nominalHoggingKnm",
                    TEXT.text("nominalHogging"),
                    failure.state().momentNmm() / 1e6,
                    "kNm"));
            curves.add(curve("hoggingCurve", TEXT.text("hoggingCurve"), failure));
            rows.add(row(TEXT.text("hogging"), failure));
            if (failure.mode() == TrcSection.Mode.CRUSHING) {
                notes.add(1, TEXT.text("noYield"));
            }
        });
        Table failures = new Table(
                "failureModes",
                TEXT.text("failures"),
                List.of(
                        new Table.Column("moment", TEXT.text("moment"), ""),
                        new Table.Column("axis", TEXT.text("axis"), ""),
                        new Table.Column("axisDepthMm", TEXT.text("axisDepth"), "mm"),
                        new Table.Column("mode", TEXT.text("mode"), "")),
                rows,
                false);
        return Details.NONE
                .withFigures(figures)
                .withTables(List.of(failures))
                .withTables(curves)
                .withNotes(notes)
                .withSections(List.of(drawing(inputs, top)));
    }

    static Text describe(TrcSection.Failure failure) {
        return TEXT.text(
                "failsBy", mode(failure), axis(failure), failure.state().axisDepthMm());
    }

    private static List<Object> row(Text moment, TrcSection.Failure failure) {
        return List.of(moment, axis(failure), failure.state().axisDepthMm(), mode(failure));
    }

    private static Text axis(TrcSection.Failure failure) {
        return switch (failure.axis()) {
            case TOPPING -> TEXT.text("topping");
            case RIB -> TEXT.text("rib");
            case FLANGE -> TEXT.text("flange");
        };
    }

    private static Text mode(TrcSection.Failure failure) {
        return switch (failure.mode()) {
            case TEXTILE_RUPTURE -> TEXT.text("rupture");
            case CRUSHING_AFTER_YIELD -> TEXT.text("crushingAfterYield");
            case CRUSHING -> TEXT.text("crushing");
        };
    }

    private static Table curve(String id, Text title, TrcSection.Failure failure) {
        Stream<List<Object>> points = failure.section().curve(CURVE_STEPS).stream()
                .map(state -> List.of(1000 * state.curvaturePerMm(), state.momentNmm() / 1e6));
        return new Table(
                id,
                title,
                List.of(
                        new Table.Column("curvaturePerM", TEXT.text("curvature"), "1/m"),
                        new Table.Column("momentKnm", TEXT.text("moment"), "kNm")),
                Stream.concat(Stream.of(List.<Object>of(0.0, 0.0)), points).toList(),
                true);
    }

    private static SectionDrawing drawing(TrcInputs inputs, Optional<TopBars> top) {
        Plank plank = inputs.plank();
        double width = 2 * plank.moduleMm();
        double depth = inputs.section().depthMm();
        List<Geometry> fine = new ArrayList<>(List.of(Plan.rectangle(0, 0, width, plank.flangeMm())));
        List<SectionDrawing.Part> cores = new ArrayList<>();
        for (double middle : new double[] {width / 4, 3 * width / 4}) {
            fine.add(Plan.polygon(
                    middle - plank.rootMm() / 2,
                    plank.flangeMm(),
                    middle + plank.rootMm() / 2,
                    plank.flangeMm(),
                    middle + plank.ribWidthMm() / 2,
                    plank.heightMm(),
                    middle - plank.ribWidthMm() / 2,
                    plank.heightMm()));
            if (plank.coreWidthMm() > 0) {
                Geometry core = Plan.rectangle(
                        middle - plank.coreWidthMm() / 2,
                        plank.flangeMm(),
                        middle + plank.coreWidthMm() / 2,
                        plank.flangeMm() + plank.coreHeightMm());
                cores.add(new SectionDrawing.Part(core, SectionDrawing.Fill.VOID, Text.verbatim("")));
            }
        }
        List<SectionDrawing.Part> parts = new ArrayList<>(List.of(
                new SectionDrawing.Part(
                        Plan.rectangle(0, 0, width, depth), SectionDrawing.Fill.CONCRETE, TEXT.text("castLabel")),
                new SectionDrawing.Part(Plan.union(fine), SectionDrawing.Fill.PRECAST, TEXT.text("plankLabel")),
                new SectionDrawing.Part(
                        Plan.line(0, inputs.textileMm(), width, inputs.textileMm()),
                        SectionDrawing.Fill.TEXTILE,
                        TEXT.text("textileLabel", inputs.textileMm2() * inputs.perMetre()))));
        parts.addAll(cores);
        top.ifPresent(bars -> parts.addAll(bars.drawn(width, depth)));
        return new SectionDrawing(TEXT.text("section"), parts);
    }
}
