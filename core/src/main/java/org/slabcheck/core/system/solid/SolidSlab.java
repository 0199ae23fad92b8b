package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.plate.ContinuousFloor;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Plate;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One solid slab: what it brings to its floor's analysis, and what it makes of the results. */
final class SolidSlab {
    private static final Catalog TEXT = Catalog.of(SolidSlab.class);
    /** From the cover to the middle of a mat of ordinary bars, in mm. */
    private static final double HALF_MAT_MM = 10;

    private final Slab slab;
    private final DesignCode code;
    private final InputLog log;
    private final ConcreteRules rules;

    SolidSlab(Slab slab, DesignCode code) {
        this.slab = slab;
        this.code = code;
        log = new InputLog(slab.inputs().orElse(code.defaults()));
        slab.measured().forEach(log::add);
        rules = code.rules(log.use(InputKeys.CONCRETE), log.use(InputKeys.STEEL));
    }

    ElementRef element() {
        return slab.element();
    }

    List<Panel> panels() {
        Optional<Wildcards> fixed = log.useIfGiven(InputKeys.FIXED_EDGES);
        Predicate<ElementRef> isFixed =
                wall -> fixed.filter(names -> names.matchName(wall.name()) || names.matchId(wall.globalId()))
                        .isPresent();
        double toBars = (log.use(InputKeys.COVER) + HALF_MAT_MM) / 1000;
        return Sections.of(slab).stream()
                .map(zone -> new Panel(
                        slab,
                        zone,
                        Math.max(zone.thicknessM() - toBars, zone.thicknessM() / 2),
                        rules.modulusKnM2(),
                        PlateStiffness.solid(rules.modulusKnM2(), rules.poisson(), zone.thicknessM()),
                        isFixed))
                .toList();
    }

    List<Load> loads() {
        List<Load> loads = new ArrayList<>(slab.standing());
        for (Slab.Zone zone : slab.zones()) {
            double dead = code.concreteWeightKnM3() * zone.thicknessM() + log.use(InputKeys.SUPERIMPOSED_DEAD);
            loads.add(new Load(zone.area(), dead, Action.PERMANENT));
            loads.add(new Load(zone.area(), log.use(InputKeys.IMPOSED), Action.IMPOSED));
        }
        return loads;
    }

    Outcome outcome(ContinuousFloor floor, String system) {
        Optional<Text> fault = floor.faultOf(slab);
        if (fault.isPresent()) {
            return new Outcome.Unchecked(fault.get());
        }
        List<Plate> plates = floor.platesOf(slab);
        List<Demand> demands = plates.stream()
                .flatMap(plate -> plate.demands().stream())
                .filter(demand -> demand.panel().slab().element().equals(slab.element()))
                .filter(demand -> !demand.moments().isEmpty())
                .toList();
        if (demands.isEmpty()) {
            return new Outcome.Unchecked(TEXT.text("noSpan"));
        }
        try {
            Strength strength = new Strength(demands, log, rules);
            Effects effects =
                    plates.stream().map(Plate::effects).reduce(Effects::plus).orElseThrow();
            double xAxisDeg = Math.toDegrees(Math.IEEEremainder(slab.xAxisRad(), Math.PI));
            return new Outcome.Checked(
                    new Findings(system, xAxisDeg, log.used(), effects, strength.checks, missing(strength, plates)));
        } catch (AnalysisException e) {
            return new Outcome.Unchecked(e.reason());
        }
    }

    private List<MissingCheck> missing(Strength strength, List<Plate> plates) {
        List<MissingCheck> missing = new ArrayList<>(strength.missing);
        boolean pointLoads =
                slab.standing().stream().anyMatch(load -> load.where().getDimension() == 0);
        if (pointLoads || plates.stream().anyMatch(Plate::punchable)) {
            missing.add(new MissingCheck("punching", TEXT.text("punching")));
        }
        missing.add(new MissingCheck("deflection", TEXT.text("deflection")));
        missing.add(new MissingCheck("cracking", TEXT.text("cracking")));
        missing.add(new MissingCheck("detailing", TEXT.text("detailing")));
        missing.add(new MissingCheck("loading.pattern", TEXT.text("pattern")));
        missing.addAll(slab.missing());
        return missing;
    }
}
