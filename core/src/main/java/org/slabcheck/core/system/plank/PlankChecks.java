package org.slabcheck.core.system.plank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.PlankLayout;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.spec.precast.Surface;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.precast.check.National;
import org.slabcheck.core.system.precast.check.ToppingJoint;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** What a floor of planks needs beyond the checks of one that is cast in place. Lengths are in mm. */
final class PlankChecks {
    private static final Catalog TEXT = Catalog.of(PlankChecks.class);
    private static final double USUAL_PLANK = 60;
    private static final double USUAL_GIRDER_SPACING = 625;
    /** Diagonals are often of plain wire. */
    private static final double LATTICE_STRENGTH = 420;
    /** A girder's height is less than the slab's by its two covers and the bars outside it. */
    private static final double BEYOND_GIRDER = 70;
    /** EN 1991-1-6 4.11.2, in kN/m2, and the water in fresh concrete, in kN/m3. */
    private static final double CONSTRUCTION_LOAD = 1.5;

    private static final double WATER = 1;

    private record Cut(Panel panel, ShearCut cut) {
        double knPerMOfJoint() {
            return Math.abs(cut.knPerM()) / panel.webShare();
        }

        double leverMm() {
            return 900 * panel.depthM();
        }
    }

    private final Slab slab;
    private final DesignCode code;
    private final List<Demand> demands;
    private final Findings finished;
    private final InputLog log;
    private final List<Check> checks;
    private final List<MissingCheck> missing;
    private final List<Text> notes = new ArrayList<>();

    PlankChecks(Slab slab, DesignCode code, List<Demand> demands, Findings finished) {
        this.slab = slab;
        this.code = code;
        this.demands = demands;
        this.finished = finished;
        log = new InputLog(slab.inputs().orElse(code.defaults()));
        finished.inputs().forEach(log::add);
        checks = new ArrayList<>(finished.checks());
        missing = new ArrayList<>(finished.missing());
    }

    Findings all() {
        notes.add(TEXT.text("asOnePiece"));
        if (!code.key().equals("en")) {
            notes.add(TEXT.text("mixedCodes"));
        }
        demands.stream()
                .flatMap(demand -> demand.shears().stream().map(cut -> new Cut(demand.panel(), cut)))
                .max(Comparator.comparingDouble(cut -> cut.knPerMOfJoint() / cut.leverMm()))
                .ifPresentOrElse(
                        this::interfaceShear,
                        () -> missing.add(new MissingCheck("shear.interface", TEXT.text("noShear"))));
        if (checks.stream().anyMatch(check -> check.family().equals("punching"))) {
            missing.add(new MissingCheck("punching.interface", TEXT.text("nearColumns")));
        }
        if (demands.stream().allMatch(demand -> demand.panel().webShare() == 1)) {
            acrossJoints();
        }
        construction();
        return new Findings(
                finished.system(),
                finished.xAxisDeg(),
                log.used(),
                finished.effects(),
                checks,
                missing,
                finished.details().withNotes(notes));
    }

    /** A lattice that is not given is chosen, if the bond alone is not enough. */
    private void interfaceShear(Cut worst) {
        Surface surface = PrecastKeys.orUsual(log, PrecastKeys.SURFACE, Surface.ROUGH);
        int own = log.use(InputKeys.CONCRETE).fckMpa();
        double fck = Math.min(
                own,
                log.useIfGiven(PrecastKeys.TOPPING_CONCRETE)
                        .map(ConcreteGrade::fckMpa)
                        .orElse(own));
        BiFunction<Bars, Double, Check> with = (diagonals, spacing) -> {
            // Of the four diagonals in a pitch, two lean the way that puts them in tension.
            double rho = 2
                    * diagonals.areaMm2PerM()
                    / 1000
                    / (worst.panel.webShare() < 1
                            ? 1000 * worst.panel.leastStripM() * worst.panel.webShare()
                            : spacing);
            double angle = Math.max(
                    Math.PI / 4, Math.atan2(worst.panel.thicknessMm() - BEYOND_GIRDER, diagonals.pitchMm() / 2));
            return new ToppingJoint(
                            surface,
                            fck,
                            National.of(code).gammaC(),
                            rho * LATTICE_STRENGTH / National.of(code).gammaS(),
                            angle)
                    .check(
                            worst.knPerMOfJoint(),
                            worst.leverMm(),
                            worst.panel.onTop(worst.cut.at()),
                            TEXT.text("interfaceNote"));
        };
        Optional<Bars> given = log.useIfGiven(PrecastKeys.LATTICE);
        Check bond = with.apply(Bars.NONE, USUAL_GIRDER_SPACING);
        if (given.isEmpty() && bond.holds()) {
            checks.add(bond);
            return;
        }
        Bars diagonals = new Bars(6, 200);
        double spacing = USUAL_GIRDER_SPACING;
        while (!with.apply(diagonals, spacing).holds() && spacing > 150) {
            if (diagonals.diameterMm() < 9) {
                diagonals = new Bars(diagonals.diameterMm() + 1, 200);
            } else {
                spacing -= 25;
            }
        }
        Check chosen = with.apply(diagonals, spacing);
        if (given.isPresent()) {
            Check check = with.apply(
                    given.get(),
                    given.get().isNone()
                            ? spacing
                            : PrecastKeys.orUsual(log, PrecastKeys.LATTICE_SPACING, USUAL_GIRDER_SPACING));
            checks.add(
                    check.holds() || !chosen.holds()
                            ? check
                            : check.withRemedy(TEXT.text("moreLattice", diagonals.toString(), spacing)));
        } else {
            designed(PrecastKeys.LATTICE, diagonals);
            designed(PrecastKeys.LATTICE_SPACING, spacing);
            checks.add(chosen);
        }
    }

    /** The bars that cross the joints lie on the planks, and so have less depth than the analysis gives the others. */
    private void acrossJoints() {
        List<Layer> crossing = crossingLayers();
        double plank = PrecastKeys.orUsual(log, PrecastKeys.PLANK_THICKNESS, USUAL_PLANK);
        Optional<Bars> given = log.useIfGiven(PrecastKeys.JOINT_BARS).filter(bars -> !bars.isNone());
        ConcreteRules rules = code.rules(log).underLasting(1);
        Function<Bars, Optional<Check>> with = bars -> demands.stream()
                .flatMap(demand -> crossing.stream()
                        .flatMap(layer -> demand.moment(layer).stream())
                        .map(peak -> {
                            double h = demand.panel().thicknessMm();
                            Resistance resistance = rules.bending(CrossSection.slab(h)
                                    .withTension(
                                            BarLayer.of(bars, Math.max(0.1 * h, h - plank - bars.diameterMm() / 2))));
                            return new Check(
                                            "bending.joints",
                                            TEXT.text("joints"),
                                            resistance.clause(),
                                            Math.max(0, peak.knmPerM()),
                                            resistance.value(),
                                            "kNm/m",
                                            demand.panel().onTop(peak.at()),
                                            TEXT.text("jointsNote", bars.toString(), plank))
                                    .withWorking(resistance.working());
                        }))
                .max(Comparator.comparingDouble(Check::utilisation));
        Optional<Bars> enough = Stream.of(200, 150, 100)
                .flatMap(pitch -> Stream.of(8, 10, 12, 16, 20).map(diameter -> new Bars(diameter, pitch)))
                .sorted(Comparator.comparingDouble(Bars::areaMm2PerM))
                .filter(bars -> with.apply(bars).map(Check::holds).orElse(true))
                .findFirst();
        if (given.isPresent()) {
            with.apply(given.get())
                    .ifPresent(check -> checks.add(
                            check.holds() || enough.isEmpty()
                                    ? check
                                    : check.withRemedy(TEXT.text(
                                            "moreJointBars", enough.get().toString()))));
        } else if (enough.isPresent()) {
            designed(PrecastKeys.JOINT_BARS, enough.get());
            with.apply(enough.get()).ifPresent(checks::add);
        } else {
            // The planks could be laid out so that no joint lies at this moment.
            missing.add(new MissingCheck("bending.joints", TEXT.text("noJointBars")));
        }
    }

    /** Planks that are not drawn are taken to lie along the greater sagging moment. */
    private List<Layer> crossingLayers() {
        List<Axis> spans = log.useIfGiven(PrecastKeys.SPAN_DIRECTION)
                .map(List::of)
                .orElseGet(() -> slab.features(PlankLayout.class).stream()
                        .flatMap(layout -> layout.spansRad().stream())
                        .map(angle -> Math.abs(Math.cos(angle - slab.xAxisRad())) > Math.sqrt(0.5) ? Axis.X : Axis.Y)
                        .distinct()
                        .toList());
        if (spans.isEmpty()) {
            spans = List.of(PrecastKeys.usual(
                    log,
                    PrecastKeys.SPAN_DIRECTION,
                    sagging(Layer.BOTTOM_Y) > 1.01 * sagging(Layer.BOTTOM_X) ? Axis.Y : Axis.X));
        }
        return spans.stream().map(axis -> Layer.of(false, axis.other())).toList();
    }

    private double sagging(Layer layer) {
        return demands.stream()
                .flatMap(demand -> demand.moment(layer).stream())
                .mapToDouble(Peak::knmPerM)
                .max()
                .orElse(0);
    }

    /** The moment is that of a simple span or of two equal spans, and the shear that of two. */
    private void construction() {
        Optional<Double> props = log.useIfGiven(PrecastKeys.PROP_SPACING);
        if (props.isEmpty()) {
            notes.add(TEXT.text("noConstruction"));
            if (Stream.of(PrecastKeys.PLANK_MOMENT, PrecastKeys.PLANK_SHEAR)
                    .anyMatch(key -> log.useIfGiven(key).isPresent())) {
                missing.add(new MissingCheck("construction.props", TEXT.text("needsProps")));
            }
            return;
        }
        Slab.Zone zone = Collections.max(slab.zones(), Comparator.comparingDouble(Slab.Zone::thicknessM));
        double plank =
                Math.min(zone.thicknessM(), PrecastKeys.orUsual(log, PrecastKeys.PLANK_THICKNESS, USUAL_PLANK) / 1000);
        double own = code.concreteWeightKnM3() * plank;
        double wet = (code.concreteWeightKnM3() + WATER) * (zone.thicknessM() - plank) + CONSTRUCTION_LOAD;
        double dead = greatest(Action.PERMANENT);
        double live = greatest(Action.IMPOSED);
        double load = dead * own + live * wet;
        double span = props.get() / 1000;
        Step step = Step.of("w", load, "kN/m2", "γ_G g + γ_Q (q_wet + q_c)", "{} × {} + {} × {}", dead, own, live, wet)
                .by("EN 1991-1-6 4.11.2");
        Coordinate middle = zone.area().getInteriorPoint().getCoordinate();
        Point3 at = new Point3(middle.x, middle.y, zone.topM());
        stage(
                "construction.bending",
                TEXT.text("wetBending"),
                PrecastKeys.PLANK_MOMENT,
                at,
                List.of(
                        step,
                        Step.of("M_Ed", load * span * span / 8, "kNm/m", "w s^2 / 8", "{} × {}^2 / 8", load, span)),
                limit -> Math.sqrt(8 * limit / load));
        stage(
                "construction.shear",
                TEXT.text("wetShear"),
                PrecastKeys.PLANK_SHEAR,
                at,
                List.of(step, Step.of("V_Ed", 0.625 * load * span, "kN/m", "0.625 w s", "0.625 × {} × {}", load, span)),
                limit -> limit / (0.625 * load));
    }

    /** The last step gives the demand, and the function the longest span in metres for a resistance. */
    private void stage(
            String id, Text title, InputKey<Double> key, Point3 at, List<Step> working, DoubleUnaryOperator longest) {
        double demand = working.get(working.size() - 1).value();
        log.useIfGiven(key)
                .ifPresentOrElse(
                        limit -> {
                            Check check = new Check(
                                            id,
                                            title,
                                            "EN 1992-1-1 10.2",
                                            demand,
                                            limit,
                                            key.unit(),
                                            at,
                                            TEXT.text("makerNote", key.name()))
                                    .withWorking(working);
                            checks.add(
                                    check.holds()
                                            ? check
                                            : check.withRemedy(TEXT.text(
                                                    "closerProps",
                                                    10 * Math.floor(100 * longest.applyAsDouble(limit)))));
                        },
                        () -> missing.add(new MissingCheck(
                                id, TEXT.text("needsPlank", key.name(), Math.ceil(10 * demand) / 10))));
    }

    private double greatest(Action action) {
        return code.ultimate().stream()
                .mapToDouble(combination -> combination.factor(action, ""))
                .max()
                .orElseThrow();
    }

    private <T> void designed(InputKey<T> key, T value) {
        log.add(new Sourced<>(key, value, Source.DESIGNED, TEXT.text("designed")).shown());
    }
}
