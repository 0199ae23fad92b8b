package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.strip.Appraisal;
import org.slabcheck.core.system.strip.Bay;
import org.slabcheck.core.system.strip.Demands;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.system.strip.Station;
import org.slabcheck.core.system.strip.TopBars;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The least sizes and bars of EN 1994-1-1 9.2 and 9.8.1, and what can be said of fire. */
record DeckDetailing(OneWaySlab slab, DeckSection section, Demands demands, Point3 middle) {
    private static final Catalog TEXT = Catalog.of(DeckDetailing.class);
    private static final double LEAST_MESH_MM2 = 80;

    /** A face with no bars is shown with this area, since a resistance must be above zero. */
    private static final double NO_BARS_MM2 = 1;

    /** Minutes of insulation and the effective depth that gives them, from EN 1994-1-2 Table D.6. */
    private static final int[][] INSULATION = {{30, 60}, {60, 80}, {90, 100}, {120, 120}, {180, 150}, {240, 175}};

    Appraisal sizes(TopBars top) {
        List<Check> checks = new ArrayList<>(List.of(
                least(
                        "detailing.depth",
                        TEXT.text("leastDepth"),
                        DeckSection.CODE + "9.2.1(1)",
                        80,
                        section.depthMm(),
                        middle),
                least(
                        "detailing.topping",
                        TEXT.text("leastTopping"),
                        DeckSection.CODE + "9.2.1(1)",
                        40,
                        section.toppingMm(),
                        middle),
                least(
                        "detailing.sheet",
                        TEXT.text("leastSheet"),
                        DeckSection.CODE + "3.5(2)",
                        0.7,
                        section.profile().thicknessMm(),
                        middle)));
        if (slab.log.useIfGiven(InputKeys.EXPOSURE).isPresent()) {
            Resistance cover = slab.rules
                    .detailing()
                    .cover(top.at(middle, section.depthMm()).diameterMm());
            checks.add(least(
                    "detailing.cover",
                    TEXT.text("leastCover"),
                    cover.clause(),
                    cover.value(),
                    section.coverMm(),
                    middle));
        }
        List<Bay.Bearing> bearings =
                demands.bays().stream().flatMap(bay -> bay.bearings().stream()).toList();
        bearings.stream()
                .max(Comparator.comparingDouble(
                        bearing -> neededMm(bearing, 75, 100) / bearing.seat().widthM()))
                .ifPresent(bearing -> checks.add(least(
                        "detailing.bearing",
                        TEXT.text("leastBearing", bearing.seat().element().label()),
                        DeckSection.CODE + "9.2.3",
                        neededMm(bearing, 75, 100),
                        Math.rint(1e4 * bearing.seat().widthM()) / 10,
                        bearing.at())));
        Appraisal appraisal = Appraisal.of(checks).plus(fire());
        return bearings.stream()
                .filter(bearing -> 1000 * bearing.overlapM() < neededMm(bearing, 50, 70) - 0.5)
                .findFirst()
                .map(bearing -> appraisal.lacking(
                        "detailing.seating",
                        TEXT.text("seating", bearing.seat().element().label(), Math.rint(1000 * bearing.overlapM()))))
                .orElse(appraisal);
    }

    /** The mesh in one direction. Across the ribs it also has to spread line and point loads. */
    List<Check> mesh(TopBars bars, Axis axis) {
        String suffix = "." + axis.name().toLowerCase(Locale.ROOT);
        boolean spreads = axis != slab.along && slab.hasConcentratedLoads();
        double needed = Math.max(LEAST_MESH_MM2, spreads ? 2 * section.toppingMm() : 0);
        List<Check> checks = new ArrayList<>(area(
                "detailing.mesh" + suffix,
                TEXT.text("leastMesh", axis.name()),
                spreads ? "9.4.3(5)" : "9.2.1(4)",
                needed,
                bars,
                (bay, station) -> station.clearM() > 0.15));
        BarLayer layer = bars.at(middle, section.depthMm());
        if (layer.areaMm2() > 0) {
            double widest = Math.min(2 * section.depthMm(), 350);
            checks.add(new Check(
                            "detailing.spacing" + suffix,
                            TEXT.text("spacing", axis.name()),
                            DeckSection.CODE + "9.2.1(5)",
                            layer.spacingMm(),
                            widest,
                            "mm",
                            middle,
                            Comparison.NO_NOTE)
                    .withWorking(List.of(
                            Step.of("s_max", widest, "mm", "min(2 * h, 350)", "min(2 * {}, 350)", section.depthMm()))));
        }
        return checks;
    }

    /** Over the inner supports of a slab that is designed as simple spans. */
    List<Check> againstCracks(TopBars bars, boolean propped) {
        if (demands.continuous()) {
            return List.of();
        }
        return area(
                "cracking.support",
                TEXT.text("crackBars"),
                "9.8.1(2)",
                (propped ? 4 : 2) * section.toppingMm(),
                bars,
                (bay, station) -> bay.bearings().stream()
                        .anyMatch(bearing -> bearing.passesOver() && distance(bearing.at(), station.at()) < 0.01));
    }

    private List<Check> area(
            String id, Text title, String clause, double neededMm2, TopBars bars, BiPredicate<Bay, Station> applies) {
        ToDoubleFunction<Station> area = station ->
                Math.max(NO_BARS_MM2, bars.at(station.at(), section.depthMm()).areaMm2());
        return demands
                .worst((bay, station) -> applies.test(bay, station) ? 1 / area.applyAsDouble(station) : 0)
                .map(place -> new Check(
                                id,
                                title,
                                DeckSection.CODE + clause,
                                neededMm2,
                                area.applyAsDouble(place.station()),
                                "mm2/m",
                                place.station().at(),
                                Comparison.NO_NOTE)
                        .withWorking(List.of(
                                Step.given("A_s,min", neededMm2, "mm2/m"),
                                Step.given("A_s", area.applyAsDouble(place.station()), "mm2/m"))))
                .stream()
                .toList();
    }

    /** A slab designed to EN 1994-1-1 is deemed to stand for 30 minutes. Beyond that only the insulation is checked. */
    private Appraisal fire() {
        Optional<FireRating> rating = slab.log.useIfGiven(InputKeys.FIRE_RATING).filter(given -> !given.isNone());
        if (rating.isEmpty()) {
            return Appraisal.of(List.of());
        }
        int minutes = rating.get().minutes();
        int needed = Arrays.stream(INSULATION)
                .filter(row -> row[0] >= minutes)
                .findFirst()
                .orElseThrow()[1];
        Profile profile = section.profile();
        double effective = section.toppingMm()
                + (section.meanConcreteMm() - section.toppingMm())
                        * Math.min(1, 1.5 * section.toppingMm() / profile.depthMm());
        Appraisal appraisal = Appraisal.of(List.of(
                least("fire.insulation", TEXT.text("insulation"), "EN 1994-1-2 D.4", needed, effective, middle)));
        return minutes <= 30 ? appraisal : appraisal.lacking("fire.resistance", TEXT.text("fireResistance", minutes));
    }

    private static Check least(String id, Text title, String clause, double neededMm, double givenMm, Point3 at) {
        Check check = new Check(id, title, clause, neededMm, givenMm, "mm", at, Comparison.NO_NOTE);
        return check.holds() ? check : check.withRemedy(TEXT.text("enlarge", neededMm));
    }

    private static double neededMm(Bay.Bearing bearing, double onSteelOrConcrete, double onOthers) {
        Material material = bearing.seat().material();
        return material == Material.STEEL || material.isCastWithSlab() ? onSteelOrConcrete : onOthers;
    }

    private static double distance(Point3 a, Point3 b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
