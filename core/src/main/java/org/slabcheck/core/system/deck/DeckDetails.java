package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.system.strip.Composite;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.system.strip.TopBars;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The figures, notes and drawing that explain a deck's checks. */
final class DeckDetails {
    private static final Catalog TEXT = Catalog.of(DeckDetails.class);

    private DeckDetails() {}

    static Details of(OneWaySlab slab, DeckSection section, Composite.Casting casting, TopBars top) {
        Sagging sagging = section.sagging();
        Sagging.Exact exact = sagging.exact(section.steel());
        List<Text> notes = new ArrayList<>(List.of(TEXT.text("limits")));
        if (!slab.code.key().equals("en")) {
            notes.add(
                    0,
                    TEXT.text(
                            "otherCode",
                            slab.code.standards(),
                            section.strengths().fck()));
        }
        return Details.NONE
                .withFigures(List.of(
                        new Figure("ownWeightKnM2", TEXT.text("ownWeight"), casting.weightKnM2(), "kN/m2"),
                        new Figure(
                                "saggingResistanceKnmPerM",
                                TEXT.text("byFormula"),
                                sagging.full().momentNmm() / 1e6,
                                "kNm/m"),
                        new Figure(
                                "exactSaggingResistanceKnmPerM",
                                TEXT.text("byIntegration"),
                                exact.momentNmm() / 1e6,
                                "kNm/m"),
                        new Figure(
                                "plasticAxisHeightMm",
                                sagging.axisInSheeting() ? TEXT.text("axisLow") : TEXT.text("axisHigh"),
                                exact.axisMm(),
                                "mm")))
                .withNotes(notes)
                .withSections(List.of(drawing(section, top)));
    }

    private static SectionDrawing drawing(DeckSection section, TopBars top) {
        Profile profile = section.profile();
        int count = (int) Math.max(2, Math.round(600 / profile.pitchMm()));
        double width = count * profile.pitchMm();
        List<Coordinate> sheet = new ArrayList<>(List.of(new Coordinate(0, profile.depthMm())));
        List<SectionDrawing.Part> bars = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double middle = (i + 0.5) * profile.pitchMm();
            double opening = (profile.pitchMm() - profile.topFlatMm()) / 2;
            sheet.addAll(List.of(
                    new Coordinate(middle - opening, profile.depthMm()),
                    new Coordinate(middle - profile.bottomFlatMm() / 2, 0),
                    new Coordinate(middle + profile.bottomFlatMm() / 2, 0),
                    new Coordinate(middle + opening, profile.depthMm())));
            RibBars rib = section.ribBars();
            for (int k = 0; k < rib.count(); k++) {
                Coordinate centre = new Coordinate(
                        middle + 2 * rib.diameterMm() * (k - (rib.count() - 1) / 2.0), section.ribBarsHeightMm());
                bars.add(new SectionDrawing.Part(
                        Plan.point(centre).buffer(rib.diameterMm() / 2),
                        SectionDrawing.Fill.STEEL,
                        TEXT.text("ribLabel", rib.toString())));
            }
        }
        sheet.add(new Coordinate(width, profile.depthMm()));
        Coordinate[] outline = Stream.concat(
                        sheet.stream(),
                        Stream.of(
                                new Coordinate(width, section.depthMm()),
                                new Coordinate(0, section.depthMm()),
                                sheet.get(0)))
                .map(Coordinate::copy)
                .toArray(Coordinate[]::new);
        List<SectionDrawing.Part> parts = new ArrayList<>(List.of(
                new SectionDrawing.Part(
                        Plan.FACTORY.createPolygon(outline),
                        SectionDrawing.Fill.CONCRETE,
                        TEXT.text("concreteLabel", section.toppingMm())),
                new SectionDrawing.Part(
                        Plan.line(sheet.toArray(Coordinate[]::new)),
                        SectionDrawing.Fill.STEEL,
                        TEXT.text("sheetLabel", profile.depthMm(), profile.thicknessMm()))));
        parts.addAll(bars);
        parts.addAll(top.drawn(width, section.depthMm()));
        return new SectionDrawing(TEXT.text("section"), parts);
    }
}
