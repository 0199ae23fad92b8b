package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.precast.beam.PanelRule;
import org.slabcheck.core.system.precast.beam.SimpleBeam;
import org.slabcheck.core.system.precast.field.Carried;
import org.slabcheck.core.system.precast.field.Field;
import org.slabcheck.core.system.precast.field.Lanes;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.system.precast.prestress.Place;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One unit's moments and shears under each combination, in kN and metres. */
public final class Actions {
    private static final Catalog TEXT = Catalog.of(Actions.class);
    private static final int STEPS = 24;
    /** Sections lie closer together within this distance of an end, where the prestress builds up. */
    private static final double END_ZONE_M = 1.5;

    private static final double LIGHTEST_AXLE_KN = 10;
    private static final double TRACK_M = 1.8;

    final Unit unit;
    final National national;
    final SimpleBeam own;
    final SimpleBeam wet;
    final SimpleBeam lasting;
    final List<Station> stations = new ArrayList<>();

    private final Field field;
    private final DesignCode code;
    private final SimpleBeam frequent;
    private final SimpleBeam service;
    private final List<SimpleBeam> ultimate;
    private final boolean averaged;
    /** The code's concentrated load under each combination, which acts anywhere in place of the distributed one. */
    private final List<Roaming> roaming;

    private record Roaming(SimpleBeam permanent, double kn) {}

    public Actions(Unit unit, Field field, DesignCode code) {
        this.unit = unit;
        this.field = field;
        this.code = code;
        national = National.of(code);
        own = unit.beam(load -> load.origin().stage() == Carried.Stage.OWN ? 1 : 0);
        wet = unit.beam(load -> isFinished(load) ? 0 : 1);
        lasting = beam(code.quasiPermanent());
        frequent = beam(code.frequent());
        service = beam(code.characteristic());
        ultimate = code.ultimate().stream().map(this::beam).toList();
        roaming = code.ultimate().stream().map(this::roaming).toList();
        Lanes lanes = new Lanes(unit);
        averaged = !lanes.edgesM().isEmpty()
                && unit.make().log.useIfGiven(PrecastKeys.HOLE_AVERAGING).orElse(false);
        List<Lanes> run =
                averaged ? field.run(unit).units().stream().map(Lanes::new).toList() : List.of();
        for (double x : places(lanes)) {
            Place alone = lanes.at(x, 1);
            stations.add(new Station(
                    x,
                    averaged && lanes.lostAt(x) < 1 ? lanes.at(x, counted(x, lanes, run)) : alone,
                    alone,
                    own.momentKnm(x),
                    wet.momentKnm(x),
                    lasting.momentKnm(x),
                    frequent.momentKnm(x),
                    service.momentKnm(x),
                    worst(beam -> beam.momentKnm(x), x * (1 - x / unit.spanM())),
                    shearKn(x)));
        }
    }

    public Unit unit() {
        return unit;
    }

    public double serviceKnm() {
        return service.maxMomentKnm();
    }

    public double ultimateKnm() {
        return stations.stream().mapToDouble(Station::ultimateKnm).max().orElseThrow();
    }

    /** At the worse of the two critical sections. */
    public double shearKn() {
        return Math.max(shearKn(criticalM(0)), shearKn(criticalM(1)));
    }

    public double hoggingKnm(int end) {
        return worst(
                beam -> beam.overhang(end).momentKnm(),
                UnitChecks.isCantilever(unit, end) ? unit.end(end).overhangM() : 0);
    }

    double reactionKn(int end) {
        return worst(beam -> beam.reactionKn(end), 1);
    }

    /** The greatest design shear from what comes on after the topping has hardened. */
    double laterShearKn() {
        return code.ultimate().stream()
                .map(combination -> unit.beam(load ->
                        isFinished(load) ? combination.factor(load.origin().load()) : 0))
                .mapToDouble(beam -> Math.max(beam.shearKn(criticalM(0)), beam.shearKn(criticalM(1))))
                .max()
                .orElseThrow();
    }

    /** The place at x from the centre of its first support. */
    public Point3 at(double xM) {
        return field.place(unit, xM);
    }

    /** The station where the ratio of two values is greatest, among those that pass a test. */
    Optional<Station> worst(Predicate<Station> among, ToDoubleFunction<Station> utilisation) {
        Station worst = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Station station : stations) {
            double value = among.test(station) ? utilisation.applyAsDouble(station) : Double.NEGATIVE_INFINITY;
            if (value > most) {
                most = value;
                worst = station;
            }
        }
        return Optional.ofNullable(worst);
    }

    /** A check at a station, whose note says where that is and what a hole has left of it. */
    Check check(
            String id,
            Text title,
            String clause,
            double demand,
            double resistance,
            String unitOfMeasure,
            Station at,
            Text note) {
        List<Text> notes = new ArrayList<>(List.of(TEXT.text("where", at.xM(), unit.spanM())));
        if (at.isCut(unit.widthM())) {
            notes.add(TEXT.text(
                    "reduced",
                    Math.rint(at.alone().width()),
                    Math.rint(100 * at.alone().uncut())));
        }
        if (averaged && at.isCut(unit.widthM())) {
            notes.add(TEXT.text(
                    "averaged",
                    Math.rint(at.place().width()),
                    Math.rint(100 * at.place().uncut())));
        }
        notes.add(note);
        return new Check(
                id,
                title,
                clause,
                Math.max(0, demand),
                Math.max(0.001, resistance),
                unitOfMeasure,
                at(at.xM()),
                Text.sentences(notes));
    }

    /** Half the bearing and the height of the centroid away from the support's centre. */
    private double criticalM(int end) {
        double inward = Math.min(
                unit.spanM() / 2,
                Math.abs(unit.end(end).faceM() - unit.end(end).centreM())
                        + unit.section().whole().centroid() / 1000);
        return end == 0 ? inward : unit.spanM() - inward;
    }

    private SortedSet<Double> places(Lanes lanes) {
        double span = unit.spanM();
        TreeSet<Double> places = new TreeSet<>(List.of(criticalM(0), criticalM(1), span / 2, service.peakM()));
        for (int i = 1; i < STEPS; i++) {
            places.add(span * i / STEPS);
        }
        for (int i = 2; i <= 10; i++) {
            places.addAll(List.of(END_ZONE_M * i / 10, span - END_ZONE_M * i / 10));
        }
        ultimate.forEach(beam -> places.add(beam.peakM()));
        places.addAll(service.pointsM());
        lanes.edgesM().forEach(x -> places.addAll(List.of(x - 0.006, x + 0.006)));
        return places.subSet(Math.min(criticalM(0), span / 2), true, Math.max(criticalM(1), span / 2), true);
    }

    /** The loss of width over the panel, as a fraction of the unit's own loss. */
    private double counted(double xM, Lanes lanes, List<Lanes> run) {
        double[] weights = field.run(unit).panelWeights(unit, xM);
        double[] own = run.stream().mapToDouble(other -> other.lostAt(xM)).toArray();
        if (lanes.lostAt(xM) == 0) {
            return 1 / Arrays.stream(weights).sum();
        }
        return Math.min(1, PanelRule.average(weights, own) / lanes.lostAt(xM));
    }

    private double shearKn(double xM) {
        return worst(beam -> beam.shearKn(xM), Math.max(xM / unit.spanM(), 1 - xM / unit.spanM()));
    }

    /** The influence is the effect of 1 kN at the worst place. */
    private double worst(ToDoubleFunction<SimpleBeam> effect, double influence) {
        return DoubleStream.concat(
                        ultimate.stream().mapToDouble(effect),
                        roaming.stream()
                                .mapToDouble(each -> effect.applyAsDouble(each.permanent) + influence * each.kn))
                .max()
                .orElseThrow();
    }

    /** It is not shared, but only one wheel of an axle fits on a narrow unit. */
    private Roaming roaming(Combination combination) {
        double kn = 0;
        for (Carried carried : unit.loads()) {
            Load load = carried.origin().load();
            if (isSpreadImposed(load)) {
                double whole = code.category(load.category()).concentratedKn();
                kn = Math.max(
                        kn,
                        combination.factor(load)
                                * (whole >= LIGHTEST_AXLE_KN && unit.widthM() < TRACK_M ? whole / 2 : whole));
            }
        }
        return new Roaming(
                unit.beam(load -> isSpreadImposed(load.origin().load())
                        ? 0
                        : combination.factor(load.origin().load())),
                kn);
    }

    private static boolean isSpreadImposed(Load load) {
        return !load.action().isPermanent() && load.where().getDimension() == 2;
    }

    private SimpleBeam beam(Combination combination) {
        return unit.beam(load -> combination.factor(load.origin().load()));
    }

    private static boolean isFinished(Carried load) {
        return load.origin().stage() == Carried.Stage.FINISHED;
    }
}
