package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.spec.precast.Strands;
import org.slabcheck.core.spec.precast.Surface;
import org.slabcheck.core.system.precast.field.End;
import org.slabcheck.core.system.precast.field.Make;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.system.precast.prestress.Grades;
import org.slabcheck.core.system.precast.prestress.Pretensioned;
import org.slabcheck.core.system.precast.prestress.Topping;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** All checks of one unit: by its maker's values, by its strands, or else by the strands that it would need. */
public final class UnitChecks {
    private static final Catalog TEXT = Catalog.of(UnitChecks.class);
    private static final ConcreteGrade USUAL_CONCRETE =
            ConcreteGrade.parse("C45/55").orElseThrow();
    private static final ConcreteGrade USUAL_TOPPING =
            ConcreteGrade.parse("C25/30").orElseThrow();
    private static final double STRONG_CONCRETE = 60;
    private static final double USUAL_STRENGTH = 1860;
    private static final double USUAL_JACKING = 1100;
    private static final double LONGEST_TAIL_M = 0.35;
    /** On a flexible beam a hollow core may lose about this much of its shear resistance. */
    private static final double FLEXIBLE_LOSS = 0.5;

    public final List<Check> checks = new ArrayList<>();
    public final List<MissingCheck> missing = new ArrayList<>();
    public final List<Text> notes = new ArrayList<>();
    public final List<Figure> figures = new ArrayList<>();

    private final Actions actions;
    private final Unit unit;
    private final Make make;
    private final InputLog log;
    private Optional<Stranding.Trial> strands = Optional.empty();
    private boolean designed;

    /** Throws {@link BadValueException} for strands that do not fit the unit. */
    public UnitChecks(Actions actions) {
        this.actions = actions;
        unit = actions.unit;
        make = unit.make();
        log = make.log;
        boolean flexible =
                !make.isTee() && (unit.end(0).flexible() || unit.end(1).flexible());
        Optional<Double> stated = flexible ? log.useIfGiven(PrecastKeys.FLEXIBLE_SHEAR_FACTOR) : Optional.empty();
        MakerChecks maker = new MakerChecks(actions);
        Stream.of(maker.bending(), maker.shear(stated.orElse(1.0)), maker.cracking())
                .flatMap(Optional::stream)
                .forEach(checks::add);
        Stranding.Setting setting = setting(stated.orElse(1.0));
        Optional<Strands> given = log.useIfGiven(PrecastKeys.STRANDS).filter(bottom -> bottom.areaMm2() > 0);
        if (given.isPresent()) {
            byStrands(given.get(), setting);
        } else if (checks.isEmpty()) {
            byNeed(setting);
        } else {
            byMaker(maker, setting);
        }
        if (flexible && stated.isEmpty()) {
            notes.add(TEXT.text("flexibleWarning"));
            if (isLacking()
                    || checks.stream()
                            .anyMatch(check -> check.id().matches("shear\\.(tension|vertical)")
                                    && check.utilisation() > 1 - FLEXIBLE_LOSS)) {
                missing.add(new MissingCheck("shear.flexibleSupport", TEXT.text("flexibleSupport")));
            }
        }
        if (make.isTee() && actions.stations.stream().anyMatch(at -> at.alone().uncut() < 0.7)) {
            missing.add(new MissingCheck("shear.cutRib", TEXT.text("cutRib")));
        }
        IntStream.of(0, 1).forEach(this::end);
        new Durability(actions, strands.filter(any -> !designed).map(Stranding.Trial::pattern)).addTo(checks, missing);
    }

    /** Whether neither the maker's values nor the strands are known. */
    public boolean isLacking() {
        return designed;
    }

    /** The strands of a unit of the full width that were given, or that were found to hold. */
    public Optional<Strands> strands() {
        return strands.map(trial -> trial.pattern().bottom());
    }

    public Optional<Double> strandAxisMm() {
        return strands.map(trial -> trial.pattern().axisMm());
    }

    static boolean isCantilever(Unit unit, int end) {
        return unit.end(end).overhangM() > LONGEST_TAIL_M;
    }

    private void byStrands(Strands bottom, Stranding.Setting setting) {
        double fck = concrete().fckMpa();
        Grades grades = grades(
                fck,
                Math.min(fck, PrecastKeys.orUsual(log, PrecastKeys.RELEASE_STRENGTH, usualRelease(fck))),
                PrecastKeys.orUsual(log, PrecastKeys.STRAND_STRENGTH, USUAL_STRENGTH),
                PrecastKeys.orUsual(log, PrecastKeys.PRESTRESS, USUAL_JACKING));
        Stranding stranding = new Stranding(actions, grades, setting);
        double axis = PrecastKeys.orUsual(log, PrecastKeys.STRAND_AXIS, stranding.usualAxisMm(bottom.count()));
        Strands top = log.useIfGiven(PrecastKeys.TOP_STRANDS).orElse(Strands.NONE);
        double topAxis = top.areaMm2() > 0 ? PrecastKeys.orUsual(log, PrecastKeys.TOP_STRAND_AXIS, 35.0) : 0;
        if (axis > 0.6 * make.depthMm || topAxis > 0.4 * make.depthMm) {
            throw new BadValueException(TEXT.text("strandsDoNotFit", axis, topAxis, make.depthMm));
        }
        Stranding.Trial trial = stranding.check(new Stranding.Pattern(bottom, axis, top, topAxis));
        double diameter = bottom.largest().diameterMm();
        Text remedy = (trial.holds()
                        ? Optional.<Stranding.Trial>empty()
                        : stranding.fewest(
                                diameter,
                                count -> new Stranding.Pattern(Strands.of(count, diameter), axis, top, topAxis)))
                .map(better ->
                        TEXT.text("otherStrands", better.pattern().bottom().toString()))
                .orElse(TEXT.text("noStrandsHold", diameter));
        boolean shearStated = has("shear.vertical");
        for (Check check : trial.checks()) {
            boolean stated = has(check.id()) && !check.id().equals("bending.hogging");
            if (!stated && !(shearStated && check.id().matches("shear\\.(tension|flexural|links)"))) {
                checks.add(check.holds() || check.remedy().isPresent() ? check : check.withRemedy(remedy));
            }
        }
        if (has("shear.links") && setting.linkForcePerMm().isEmpty()) {
            missing.add(new MissingCheck("shear.teeLinks", TEXT.text("teeLinks")));
        }
        describe(trial, setting);
    }

    private void byMaker(MakerChecks maker, Stranding.Setting setting) {
        lacks("bending.sagging", TEXT.text("needsMoment", Math.ceil(actions.ultimateKnm())));
        lacks("shear.vertical", TEXT.text("needsShear", Math.ceil(actions.shearKn())));
        lacks("cracking.service", TEXT.text("needsServiceMoment", Math.ceil(actions.serviceKnm())));
        setting.bond().ifPresent(checks::add);
        setting.wet().ifPresent(any -> lacks("cracking.decompression", TEXT.text("needsDecompression")));
        for (Check sag : maker.deflections(concrete().fckMpa(), setting.topping())) {
            // Without the camber the figure is an upper bound, which cannot fail a unit.
            if (sag.holds()) {
                checks.add(sag);
            } else {
                lacks(sag.id(), TEXT.text("needsCamber", sag.demand(), sag.resistance()));
            }
        }
    }

    /** A maker would choose the concrete with the strands, so a weaker grade in the model does not fail the unit. */
    private void byNeed(Stranding.Setting setting) {
        designed = true;
        double usual = Math.max(
                USUAL_CONCRETE.fckMpa(),
                make.peek(InputKeys.CONCRETE).map(ConcreteGrade::fckMpa).orElse(0));
        double strong = Math.max(usual, STRONG_CONCRETE);
        List<Stranding> options = List.of(
                new Stranding(actions, grades(usual, usualRelease(usual), USUAL_STRENGTH, USUAL_JACKING), setting),
                new Stranding(actions, grades(strong, 0.75 * strong, USUAL_STRENGTH, USUAL_JACKING), setting));
        double diameter = make.depthMm < 200 ? 9.3 : 12.5;
        for (Stranding stranding : options) {
            for (Strands top : List.of(Strands.NONE, Strands.of(4, make.isTee() ? diameter : 9.3))) {
                strands = strands.or(() -> stranding.fewest(
                        diameter,
                        count -> new Stranding.Pattern(
                                Strands.of(count, diameter), stranding.usualAxisMm(count), top, 35)));
            }
        }
        if (strands.isEmpty()) {
            options.get(1)
                    .limits()
                    .forEach(check -> checks.add(check.holds() ? check : check.withRemedy(TEXT.text("deeperUnit"))));
            missing.add(new MissingCheck("bending.usualStrands", TEXT.text("noUsualStrands")));
            return;
        }
        Stranding.Trial trial = strands.get();
        checks.addAll(trial.checks());
        notes.add(TEXT.text(
                "assumedMaterials",
                trial.unit().grades().fck(),
                trial.unit().grades().fckRelease(),
                USUAL_STRENGTH,
                USUAL_JACKING));
        if (trial.pattern().top().areaMm2() > 0) {
            notes.add(TEXT.text("topStrandsNeeded", trial.pattern().top().toString()));
        }
        describe(trial, setting);
    }

    private void describe(Stranding.Trial trial, Stranding.Setting setting) {
        strands = Optional.of(trial);
        Pretensioned member = trial.unit();
        double own = 1e6 * actions.own.maxMomentKnm();
        double last = member.atLast(own, 1e6 * actions.lasting.maxMomentKnm()).bottom();
        figures.add(new Figure(
                "stressAfterReleaseMpa",
                TEXT.text("stressAfterRelease"),
                member.atRelease(own).bottom(),
                "MPa"));
        figures.add(new Figure("stressAfterLossesMpa", TEXT.text("stressAfterLosses"), last, "MPa"));
        figures.add(new Figure(
                "lossesPercent",
                TEXT.text("losses"),
                100 * (1 - last / member.grades().jacking()),
                "%"));
        figures.add(new Figure("transmissionLengthMm", TEXT.text("transmissionLength"), member.transmission(), "mm"));
        if (member.topping().thickness() < setting.topping().thickness()) {
            notes.add(TEXT.text("toppingIsLoad"));
        }
    }

    private void end(int side) {
        End end = unit.end(side);
        if (end.isTrimmed()) {
            double reaction = Math.max(0, actions.reactionKn(side));
            log.useIfGiven(PrecastKeys.TRIMMER_RESISTANCE)
                    .ifPresentOrElse(
                            kn -> checks.add(new Check(
                                            "bearing.trimmer",
                                            TEXT.text("trimmer"),
                                            "EN 1992-1-1 10.9.4",
                                            reaction,
                                            kn,
                                            "kN",
                                            actions.at(side * unit.spanM()),
                                            TEXT.text("makerNote", PrecastKeys.TRIMMER_RESISTANCE.name()))
                                    .withWorking(
                                            List.of(Step.given("F_Ed", reaction, "kN"), Step.given("F_Rd", kn, "kN")))),
                            () -> missing.add(new MissingCheck(
                                    "bearing.trimmer", TEXT.text("needsTrimmer", Math.ceil(reaction)))));
            return;
        }
        Check bearing = Bearings.length(actions, side);
        if (bearing.holds() || !end.assumed()) {
            checks.add(bearing);
        } else {
            missing.add(new MissingCheck("bearing.longer", TEXT.text("needsBearing", Math.ceil(bearing.demand()))));
        }
        if (end.coverage() < (make.isTee() ? 0.99 : 0.7)) {
            missing.add(new MissingCheck("bearing.partial", TEXT.text("partialBearing")));
        }
        if (end.floating()) {
            missing.add(new MissingCheck("loading.beamSupports", TEXT.text("floatingBeam")));
        }
        if (isCantilever(unit, side)) {
            lacks("bending.hogging", TEXT.text("needsHogging", Math.ceil(actions.hoggingKnm(side))));
        }
        if (isCantilever(unit, 1 - side) && actions.hoggingKnm(1 - side) > holding(side)) {
            missing.add(new MissingCheck("bearing.uplift", TEXT.text("uplift")));
        }
    }

    /** The moment about the far support with which the unit's weight holds this end down, at the 0.9 of EN 1990 A1.2(A). */
    private double holding(int side) {
        return 0.9
                * (actions.wet.reactionKn(side) * unit.spanM()
                        + actions.wet.overhang(1 - side).momentKnm());
    }

    private Stranding.Setting setting(double shearFactor) {
        OptionalDouble links = OptionalDouble.empty();
        Optional<Bars> given = make.isTee() ? log.useIfGiven(PrecastKeys.TEE_LINKS) : Optional.empty();
        if (given.isPresent()) {
            double fywd = log.use(InputKeys.STEEL).fykMpa() / actions.national.gammaS();
            links = OptionalDouble.of(2 * unit.ribs() * given.get().areaMm2PerM() / 1000 * fywd);
        }
        Optional<Exposure> wet = log.useIfGiven(InputKeys.EXPOSURE).filter(exposure -> !exposure.isDry());
        if (make.toppingMm < Make.THINNEST_TOPPING_MM) {
            return new Stranding.Setting(Topping.NONE, Optional.empty(), shearFactor, links, wet);
        }
        Topping topping = new Topping(
                make.toppingMm,
                PrecastKeys.orUsual(log, PrecastKeys.TOPPING_CONCRETE, USUAL_TOPPING)
                        .fckMpa());
        ToppingJoint joint = new ToppingJoint(
                PrecastKeys.orUsual(log, PrecastKeys.SURFACE, Surface.SMOOTH),
                topping.fck(),
                actions.national.gammaC(),
                0,
                0);
        double lever = 0.9 * (make.depthMm + make.toppingMm - Math.min(40, make.depthMm / 4));
        Check bond = joint.check(actions.laterShearKn() / unit.widthM(), lever, actions.at(0), TEXT.text("bondNote"));
        return new Stranding.Setting(topping, Optional.of(bond), shearFactor, links, wet);
    }

    private ConcreteGrade concrete() {
        boolean given = make.slab
                .inputs()
                .find(InputKeys.CONCRETE)
                .filter(found -> found.source() != Source.DEFAULT)
                .isPresent();
        return given ? log.use(InputKeys.CONCRETE) : PrecastKeys.usual(log, InputKeys.CONCRETE, USUAL_CONCRETE);
    }

    private Grades grades(double fck, double release, double fpk, double jacking) {
        return new Grades(
                fck,
                release,
                fpk,
                jacking,
                actions.national.gammaC(),
                actions.national.gammaS(),
                actions.national.alphaCc(),
                actions.national.humidityPercent());
    }

    private static double usualRelease(double fck) {
        return Math.rint(2 * fck / 3);
    }

    private boolean has(String id) {
        return checks.stream().anyMatch(check -> check.id().equals(id));
    }

    private void lacks(String id, Text title) {
        if (!has(id)) {
            missing.add(new MissingCheck(id, title));
        }
    }
}
