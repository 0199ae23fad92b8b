package org.slabcheck.core.system.strip;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.UseCategory;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.loading.SlabLoads;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One slab's inputs, loads and direction of span, which all its sections share. */
public final class OneWaySlab {
    private static final Catalog TEXT = Catalog.of(OneWaySlab.class);

    /** What the span of a part that no strip carries counts as, when the direction has to be guessed. */
    private static final double UNCARRIED_M = 50;

    public final DesignCode code;
    public final InputLog log;
    public final ConcreteRules rules;

    /** Which of the slab's axes it spans along. */
    public final Axis along;

    final Slab slab;
    final List<Load> loads;

    OneWaySlab(Slab slab, List<Support> supports, DesignCode code) {
        this.slab = slab;
        this.code = code;
        log = new InputLog(slab.inputs().orElse(code.defaults()));
        slab.measured().forEach(log::add);
        rules = code.rules(log);
        loads = SlabLoads.on(slab, log, code);
        along = log.useIfGiven(PrecastKeys.SPAN_DIRECTION).orElseGet(() -> shorterWay(supports));
    }

    /** An input, or else a built-in value, which keeps the slab from PASS. */
    public double orDefault(InputKey<Double> key, double value, Text why) {
        return log.useIfGiven(key).orElseGet(() -> {
            log.add(new Sourced<>(key, value, Source.DEFAULT, why).shown());
            return value;
        });
    }

    public double depthMm(Slab.Zone zone) {
        return log.useIfGiven(CompositeKeys.OVERALL_DEPTH).orElse(1000 * zone.thicknessM());
    }

    public Panel panel(Slab.Zone zone, double toppingMm, double effectiveDepthMm, double stiffnessKnM2) {
        return new Panel(slab.element(), zone, toppingMm / 1000, effectiveDepthMm / 1000, stiffnessKnM2);
    }

    /** The end of the id of a check along the span: ".x" or ".y". */
    public String suffix() {
        return "." + along.name().toLowerCase(Locale.ROOT);
    }

    /** Of the slab's uses, the one with the heaviest concentrated load. */
    public Optional<UseCategory> concentratedUse() {
        return loads.stream()
                .filter(load -> load.action() == Action.IMPOSED && load.intensity() > 0 && Placing.isSpread(load))
                .map(load -> code.category(load.category()))
                .max(Comparator.comparingDouble(UseCategory::concentratedKn));
    }

    /** Qk of {@link #concentratedUse}, factored; zero if there is none. */
    public double concentratedKn() {
        return factor(Action.IMPOSED)
                * concentratedUse().map(UseCategory::concentratedKn).orElse(0.0);
    }

    /** The greatest factor that any ultimate combination gives to an action of no known category. */
    public double factor(Action action) {
        return code.ultimate().stream()
                .mapToDouble(each -> each.factor(action, ""))
                .max()
                .orElseThrow();
    }

    /** Whether any line or point load stands on the slab. */
    public boolean hasConcentratedLoads() {
        return !loads.stream().allMatch(Placing::isSpread);
    }

    /**
     * The characteristic loads of EN 1991-1-6 4.11.2 while concrete is placed, or the user's construction load.
     *
     * @param concreteMm the mean depth of the wet concrete
     */
    public Formwork.Loads whileCasting(double formworkKnM2, double concreteMm) {
        double wet = wetKnM2(concreteMm);
        Optional<Double> given = log.useIfGiven(CompositeKeys.CONSTRUCTION_LOAD);
        double working = given.isPresent() ? 0 : Math.max(0.75, Math.min(1.5, 0.1 * wet)) - 0.75;
        return new Formwork.Loads(formworkKnM2, wet + given.orElse(0.75), working);
    }

    /** Fresh concrete is 1 kN/m3 heavier than hardened. */
    public double wetKnM2(double concreteMm) {
        return (code.concreteWeightKnM3() + 1) * concreteMm / 1000;
    }

    double angleRad() {
        return angleRad(along);
    }

    private double angleRad(Axis axis) {
        return Math.IEEEremainder(slab.xAxisRad() + (axis == Axis.X ? 0 : Math.PI / 2), Math.PI);
    }

    private Axis shorterWay(List<Support> supports) {
        double x = meanSpanM(supports, Axis.X);
        double y = meanSpanM(supports, Axis.Y);
        Axis axis = x <= y * 1.001 ? Axis.X : Axis.Y;
        boolean forced = Math.max(x, y) > 0.9 * UNCARRIED_M;
        log.add(new Sourced<>(
                        PrecastKeys.SPAN_DIRECTION,
                        axis,
                        forced ? Source.MODEL : Source.DEFAULT,
                        forced ? TEXT.text("onlyWay") : TEXT.text("shorterWay"))
                .shown());
        return axis;
    }

    private double meanSpanM(List<Support> supports, Axis axis) {
        List<Panel> panels =
                slab.zones().stream().map(zone -> panel(zone, 0, 0, 1)).toList();
        double area = 0;
        double sum = 0;
        for (Strip strip :
                new Layout(panels, supports, angleRad(axis), List.of()).strips().toList()) {
            for (int e = 0; e < strip.carried.length; e++) {
                int bay = strip.bayOf(e);
                area += strip.widthM * strip.length(e);
                sum += strip.widthM
                        * strip.length(e)
                        * (strip.carried[e] ? strip.bayLength(bay) * (strip.isOverhang(bay) ? 2 : 1) : UNCARRIED_M);
            }
        }
        return sum / area;
    }
}
