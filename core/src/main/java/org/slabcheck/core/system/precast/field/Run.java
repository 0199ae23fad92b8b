package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.precast.beam.PanelRule;
import org.slabcheck.core.system.precast.beam.SimpleBeam;

/** Units side by side that share point and line loads, in the order of y. */
public final class Run {
    /** The widest joint that is grouted, in metres. */
    static final double JOINT_M = 0.061;
    /** A load this near to a free edge, in metres, is on it. */
    private static final double EDGE_M = 0.15;

    private final List<Unit> units;
    private final PanelRule rule;
    private final double startM;

    private Run(List<Unit> units) {
        this.units = units;
        startM = units.get(0).centreYM() - units.get(0).widthM() / 2;
        List<Double> widths = new ArrayList<>();
        double at = startM;
        for (int i = 0; i < units.size(); i++) {
            double edge = units.get(i).centreYM() + units.get(i).widthM() / 2;
            double joint = i + 1 < units.size()
                    ? (edge + units.get(i + 1).centreYM() - units.get(i + 1).widthM() / 2) / 2
                    : edge;
            widths.add(joint - at);
            at = joint;
        }
        rule = new PanelRule(
                widths,
                units.size() > 1 && units.stream().allMatch(unit -> unit.make().isTied()));
    }

    static List<Run> of(List<Unit> all) {
        List<List<Unit>> runs = new ArrayList<>();
        for (Unit unit :
                all.stream().sorted(Comparator.comparingDouble(Unit::centreYM)).toList()) {
            Optional<List<Unit>> beside = runs.stream()
                    .filter(run -> areJoined(run.get(run.size() - 1), unit))
                    .findFirst();
            if (beside.isPresent()) {
                beside.get().add(unit);
            } else {
                runs.add(new ArrayList<>(List.of(unit)));
            }
        }
        return runs.stream().map(Run::new).toList();
    }

    public List<Unit> units() {
        return units;
    }

    /** Its width with half of each joint. */
    double pitchM(Unit unit) {
        return rule.widthsM().get(units.indexOf(unit));
    }

    /** The fraction of each unit in the panel of a hole at x from the first support of one of them. */
    public double[] panelWeights(Unit unit, double xM) {
        int i = units.indexOf(unit);
        boolean edge = i == 0 || i == units.size() - 1;
        return rule.weights(rule.panel(i, isSharing(unit) ? PanelRule.pointSpreadM(unit.spanM(), xM) : 0, 0, edge));
    }

    /** Puts a load that stands on one unit, between two places along it, on all that share it. */
    void share(Unit under, SimpleBeam.Part load, double yM, double exactShare, Carried.Origin origin) {
        if (origin.stage() != Carried.Stage.FINISHED || !isSharing(under)) {
            under.carry(load.fromM(), load.toM(), load.kn(), exactShare, origin);
            return;
        }
        double span = under.spanM();
        double x = (load.fromM() + load.toM()) / 2 - under.end(0).centreM();
        double spread = load.toM() - load.fromM() > span / 4 && x > 0 && x < span
                ? PanelRule.lineSpreadM(span)
                : PanelRule.pointSpreadM(span, x);
        InputLog log = under.make().log;
        double y = yM - startM;
        // A load's own width is not counted on to spread it, but it does bring it to the edge.
        double[] shares = log.useIfGiven(PrecastKeys.FACTORS)
                .map(inner -> rule.sharesByFactors(
                        y,
                        inner.shares(),
                        log.useIfGiven(PrecastKeys.EDGE_FACTORS).orElse(inner).shares()))
                .orElseGet(() -> rule.shares(y, spread - EDGE_M, 2 * EDGE_M));
        double sum = Arrays.stream(shares).sum();
        for (int i = 0; i < shares.length; i++) {
            Unit unit = units.get(i);
            if (shares[i] > 0 && !unit.equals(under)) {
                PrecastKeys.orUsual(under.make().log, PrecastKeys.GROUTED, true);
            }
            unit.carry(
                    moved(load.fromM(), under, unit),
                    moved(load.toM(), under, unit),
                    shares[i] * load.kn(),
                    exactShare / sum,
                    origin);
        }
    }

    private boolean isSharing(Unit unit) {
        Make make = unit.make();
        if (units.size() < 2 || rule.topped()) {
            return rule.topped();
        }
        return !make.isTee() && make.log.useIfGiven(PrecastKeys.GROUTED).orElse(true);
    }

    /** The same fraction of the span of another unit. */
    private static double moved(double xM, Unit from, Unit to) {
        return to.end(0).centreM() + (xM - from.end(0).centreM()) * to.spanM() / from.spanM();
    }

    /** They lie side by side, are equally stiff, and have much the same span on the same kind of ends. */
    private static boolean areJoined(Unit left, Unit right) {
        double gap = right.centreYM() - left.centreYM() - (left.widthM() + right.widthM()) / 2;
        double slack = 0.15 * Math.min(left.spanM(), right.spanM());
        return Math.abs(gap) < JOINT_M
                && Math.abs(left.make().depthMm - right.make().depthMm) < 11
                && Math.abs(left.make().slab.zones().get(0).topM()
                                - right.make().slab.zones().get(0).topM())
                        < 0.05
                && IntStream.of(0, 1)
                        .allMatch(end ->
                                left.end(end).isTrimmed() == right.end(end).isTrimmed()
                                        && Math.abs(left.end(end).centreM()
                                                        - right.end(end).centreM())
                                                < slack)
                && touchingM(left, right) > 0.5 * left.spanM();
    }

    /** A long opening at the joint ends a run. */
    private static double touchingM(Unit left, Unit right) {
        double sum = 0;
        for (double[] a : Crossing.along(left.plan(), left.centreYM() + left.widthM() / 2 - 0.03)) {
            for (double[] b : Crossing.along(right.plan(), right.centreYM() - right.widthM() / 2 + 0.03)) {
                sum += Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
            }
        }
        return sum;
    }
}
