package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.Strands;
import org.slabcheck.core.system.precast.field.Make;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.system.precast.prestress.Formulas;
import org.slabcheck.core.system.precast.prestress.Grades;
import org.slabcheck.core.system.precast.prestress.Pretensioned;
import org.slabcheck.core.system.precast.prestress.Topping;
import org.slabcheck.core.text.Catalog;

/** Checks a unit with one pattern of strands, and looks for a pattern that holds. */
final class Stranding {
    private static final Catalog TEXT = Catalog.of(Stranding.class);
    private static final double ROW_MM = 40;

    /**
     * The strands of a unit of the full width.
     *
     * @param axisMm from the soffit to the centroid of the bottom ones
     */
    record Pattern(Strands bottom, double axisMm, Strands top, double topAxisMm) {}

    /** The checks of one pattern. */
    record Trial(Pattern pattern, Pretensioned unit, List<Check> checks) {
        boolean holds() {
            return checks.stream().allMatch(Check::holds);
        }
    }

    /**
     * What does not depend on the strands.
     *
     * @param bond the check of the joint to the topping, if there is one
     * @param linkForcePerMm see {@link UltimateChecks}
     */
    record Setting(
            Topping topping,
            Optional<Check> bond,
            double shearFactor,
            OptionalDouble linkForcePerMm,
            Optional<Exposure> wet) {}

    private final Actions actions;
    private final Grades grades;
    private final Setting setting;

    Stranding(Actions actions, Grades grades, Setting setting) {
        this.actions = actions;
        this.grades = grades;
        this.setting = setting;
    }

    /** A topping whose joint does not hold is only a load, if the unit can do without it. */
    Trial check(Pattern pattern) {
        if (setting.bond.filter(bond -> !bond.holds()).isPresent()) {
            Trial bare = check(pattern, Topping.NONE, List.of());
            if (bare.holds()) {
                return bare;
            }
        }
        return check(pattern, setting.topping, setting.bond.stream().toList());
    }

    /** The fewest strands of one size that hold, within what a unit usually has room for. */
    Optional<Trial> fewest(double diameterMm, IntFunction<Pattern> patternOf) {
        Unit unit = actions.unit;
        double each = Strands.of(1, diameterMm).areaMm2() * unit.shareOfFull() * grades.fpd();
        int least = (int) (1e6 * actions.ultimateKnm() / (each * (unit.make().depthMm + setting.topping.thickness())));
        int step = unit.make().isTee() ? ribs() : 1;
        int most = unit.make().isTee() ? 10 * step : (int) Math.round(unit.fullWidthMm() / 75);
        int first =
                Math.max(unit.make().isTee() ? step : (int) Math.round(unit.fullWidthMm() / 300), least / step * step);
        for (int count = first; count <= most; count += step) {
            Trial trial = check(patternOf.apply(count));
            if (trial.holds()) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** Strands lie in one row in a hollow core, and two to a row in each rib of a double-tee. */
    double usualAxisMm(int count) {
        Make make = actions.unit.make();
        return make.isTee()
                ? Math.min(0.4 * make.depthMm, 50 + ROW_MM / 2 * (Math.ceil(count / (2.0 * ribs())) - 1))
                : make.depthMm < 200 ? 35 : 40;
    }

    /** What no strands could better: the compression zone in bending, and the crushing of the webs in shear. */
    List<Check> limits() {
        double axis = usualAxisMm(1);
        double d = actions.unit.make().depthMm + setting.topping.thickness() - axis;
        ToDoubleFunction<Station> moment = at -> setting.topping.greatestMoment(at.place(), grades, axis) / 1e6;
        double crushing = Formulas.crushingStress(grades.fck(), grades.gammaC());
        ToDoubleFunction<Station> shear = at -> crushing * at.place().profile().webWidth() * d / 1000;
        Station bent = actions.worst(any -> true, at -> at.ultimateKnm() / moment.applyAsDouble(at))
                .orElseThrow();
        Station sheared = actions.worst(any -> true, at -> at.shearKn() / shear.applyAsDouble(at))
                .orElseThrow();
        return List.of(
                actions.check(
                                "bending.sagging",
                                TEXT.text("bending"),
                                "EN 1992-1-1 6.1",
                                bent.ultimateKnm(),
                                moment.applyAsDouble(bent),
                                "kNm",
                                bent,
                                TEXT.text("bendingLimit", grades.fck()))
                        .withWorking(List.of(
                                Step.given("M_Ed", bent.ultimateKnm(), "kNm"),
                                Step.of("x", 0.45 * d, "mm", "0.45 d", "0.45 × {}", d),
                                Step.given("M_Rd,max", moment.applyAsDouble(bent), "kNm"))),
                actions.check(
                                "shear.vertical",
                                TEXT.text("shear"),
                                "EN 1992-1-1 6.2.2(6)",
                                sheared.shearKn(),
                                shear.applyAsDouble(sheared),
                                "kN",
                                sheared,
                                TEXT.text("shearLimit", grades.fck()))
                        .withWorking(List.of(
                                Step.given("V_Ed", sheared.shearKn(), "kN"),
                                Step.of(
                                        "V_Rd,max",
                                        shear.applyAsDouble(sheared),
                                        "kN",
                                        "0.5 ν f_cd b_w d",
                                        "{} × {} × {} / 1000",
                                        crushing,
                                        sheared.place().profile().webWidth(),
                                        d))));
    }

    private int ribs() {
        return (int) Math.max(1, Math.round(actions.unit.ribs() / actions.unit.shareOfFull()));
    }

    private Trial check(Pattern pattern, Topping topping, List<Check> more) {
        Unit unit = actions.unit;
        List<Pretensioned.Layer> layers = new ArrayList<>();
        layers.add(new Pretensioned.Layer(unit.shareOfFull() * pattern.bottom.areaMm2(), pattern.axisMm));
        if (pattern.top.areaMm2() > 0) {
            layers.add(new Pretensioned.Layer(
                    unit.shareOfFull() * pattern.top.areaMm2(), unit.make().depthMm - pattern.topAxisMm));
        }
        Pretensioned member = new Pretensioned(unit.section(), grades, layers, pattern.bottom.largest(), topping);
        UltimateChecks ultimate = new UltimateChecks(actions, member, setting.shearFactor, setting.linkForcePerMm);
        ServiceChecks service = new ServiceChecks(actions, member);
        List<Check> checks = new ArrayList<>(List.of(ultimate.bending()));
        IntStream.of(0, 1)
                .filter(end -> UnitChecks.isCantilever(unit, end))
                .forEach(end -> checks.add(ultimate.hogging(end)));
        checks.addAll(ultimate.shear());
        checks.addAll(more);
        checks.add(service.cracking());
        setting.wet.ifPresent(exposure -> checks.add(
                service.decompression(exposure.classes().stream().anyMatch(name -> name.matches("X[DS].")))));
        checks.addAll(service.release());
        // Strands are tensioned close to their limit on purpose, so this would else seem to govern.
        Optional.of(service.jacking()).filter(check -> !check.holds()).ifPresent(checks::add);
        checks.add(service.compression());
        checks.addAll(service.deflections());
        return new Trial(pattern, member, checks);
    }
}
