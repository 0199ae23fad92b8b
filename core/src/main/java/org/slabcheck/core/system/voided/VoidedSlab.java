package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.VoidField;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.loading.SlabLoads;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.Zones;
import org.slabcheck.core.text.Catalog;

/** A voided, waffle or ribbed slab: an equivalent plate where it is hollow, and a solid one elsewhere. */
public final class VoidedSlab implements PlateSlab {
    private static final Catalog TEXT = Catalog.of(VoidedSlab.class);

    /** Solid zones are not widened beyond this share of the slab; links must then do the rest. */
    private static final double MOST_SOLID = 0.5;

    /** A part of another thickness that is smaller than this, in m2, has no room for voids. */
    private static final double SMALLEST_HOLLOW_M2 = 1;

    /**
     * The slab before its solid zones are placed.
     *
     * @param field where it has voids, at most
     * @param voidDepthM their volume per area of the field
     * @param inputs those that all this rests on
     * @param strengthened whether given bars may be made heavier, as in the search for a remedy
     */
    record Form(
            Slab slab,
            Floor floor,
            DesignCode code,
            Cells cells,
            Geometry field,
            double voidDepthM,
            List<Input> inputs,
            boolean strengthened) {}

    private final Form form;
    private final Layout.Reach reach;
    private final List<Support> supports;
    private final Slab.Zone zone;
    private final Layout layout;
    private final InputLog log;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Load> carried;
    private final List<Load> weight = new ArrayList<>();

    /** Throws {@link AnalysisException} if its dimensions are missing or do not fit. */
    public static PlateSlab of(Slab given, Floor floor, DesignCode code) {
        InputLog log = new InputLog(given.inputs().orElse(code.defaults()));
        given.measured().forEach(log::add);
        Optional<VoidField> drawn = given.features(VoidField.class).stream().findFirst();
        double turn = drawn.isPresent()
                ? 0
                : Math.toRadians(log.useIfGiven(VoidedKeys.ANGLE).orElse(0.0));
        Slab slab = changed(given, given.zones(), given.xAxisRad() + turn);
        Slab.Zone zone = zoneOf(slab, drawn.map(field -> field.cells().main().depthMm()));
        List<Support> supports = touching(floor, zone);
        CellInputs dimensions = new CellInputs(slab, log, 1000 * zone.thicknessM(), drawn.map(VoidField::cells));
        Cells cells = dimensions.read(Layout.likelySpan(zone.area(), slab.xAxisRad(), supports));
        Geometry field = drawn.map(each -> Plan.intersection(zone.area(), each.area()))
                .orElseGet(() -> Plan.difference(
                        zone.area(),
                        Plan.union(supports.stream().map(Support::footprint).toList())));
        double voidDepth = dimensions.isAsDrawn()
                ? Math.min(
                        drawn.orElseThrow().volumeM3() / field.getArea(),
                        zone.thicknessM() - cells.main().topFlangeMm() / 1000)
                : zone.thicknessM() - cells.concreteMm() / 1000;
        Layout.Reach reach = new Layout.Reach(
                metres(slab, VoidedKeys.SOLID_HEAD).orElseGet(() -> Layout.usualHeadM(supports, zone.thicknessM())),
                metres(slab, VoidedKeys.SOLID_STRIP).orElse(0.0));
        return new VoidedSlab(new Form(slab, floor, code, cells, field, voidDepth, log.used(), false), reach);
    }

    private VoidedSlab(Form form, Layout.Reach reach) {
        this.form = form;
        this.reach = reach;
        Slab slab = form.slab;
        Cells cells = form.cells;
        zone = zoneOf(slab, Optional.of(cells.main().depthMm()));
        supports = touching(form.floor, zone);
        layout = Layout.of(slab, zone, form.field, form.voidDepthM, cells, reach, supports);
        log = new InputLog(slab.inputs().orElse(form.code.defaults()));
        form.inputs.forEach(log::add);
        logReach(VoidedKeys.SOLID_HEAD, reach.headM(), Support.Column.class::isInstance);
        logReach(VoidedKeys.SOLID_STRIP, reach.stripM(), support -> !(support instanceof Support.Column));
        ConcreteRules rules = form.code.rules(log);
        if (!layout.hollow().isEmpty()) {
            panels.add(Panel.solid(slab, part(layout.hollow()), log, rules)
                    .ribbed(
                            CellStiffness.of(cells, rules.modulusKnM2(), rules.poisson()),
                            slab.xAxisRad(),
                            cells.webShare(),
                            cells.main().spacingMm() / 1000));
        }
        for (Slab.Zone each : Zones.of(slab)) {
            Slab.Zone solid = each.equals(zone) ? part(layout.solid()) : each;
            if (!solid.area().isEmpty()) {
                panels.add(Panel.solid(slab, solid, log, rules));
            }
        }
        carried = SlabLoads.on(slab, log, form.code);
        weigh(fillerKnM3());
    }

    private static Slab changed(Slab slab, List<Slab.Zone> zones, double xAxisRad) {
        return new Slab(
                slab.element(),
                zones,
                xAxisRad,
                slab.inputs(),
                slab.standing(),
                slab.measured(),
                slab.missing(),
                slab.system(),
                slab.features());
    }

    /** The zone of the cells' depth, or else the largest. */
    private static Slab.Zone zoneOf(Slab slab, Optional<Double> depthMm) {
        List<Slab.Zone> zones = Zones.of(slab);
        return zones.stream()
                .filter(each -> depthMm.filter(mm -> Math.abs(1000 * each.thicknessM() - mm) < 2)
                        .isPresent())
                .max(Comparator.comparingDouble(each -> each.area().getArea()))
                .orElse(zones.get(0));
    }

    private static List<Support> touching(Floor floor, Slab.Zone zone) {
        return floor.supports().stream()
                .filter(support -> support.footprint().isWithinDistance(zone.area(), Floor.CONTACT_M))
                .toList();
    }

    private static Optional<Double> metres(Slab slab, InputKey<Double> key) {
        return slab.inputs().find(key).map(given -> given.value() / 1000);
    }

    private Slab.Zone part(Geometry area) {
        return new Slab.Zone(area, zone.thicknessM(), zone.topM());
    }

    private void logReach(InputKey<Double> key, double metres, Predicate<Support> kind) {
        if (metres > 0
                && supports.stream().anyMatch(kind)
                && log.useIfGiven(key).isEmpty()) {
            log.add(new Sourced<>(key, Math.rint(1000 * metres), Source.DESIGNED, TEXT.text("solidDesigned")).shown());
        }
    }

    /** A weight that was guessed from the model's names gives way to the user's defaults too. */
    private double fillerKnM3() {
        Optional<Sourced<Double>> filler = slab().inputs().layers().stream()
                .flatMap(layer -> new Inputs(List.of(layer)).find(VoidedKeys.FILLER).stream())
                .min(Comparator.comparing(given -> given.source() == Source.DEFAULT));
        filler.ifPresent(given -> log.add(given.shown()));
        return filler.map(Sourced::value).orElse(0.0);
    }

    private void weigh(double fillerKnM3) {
        double concrete = form.code.concreteWeightKnM3();
        // The solid scraps round drawn voids are too ragged to load one by one, so their weight is spread.
        boolean drawn = !slab().features(VoidField.class).isEmpty();
        Geometry lightened = Plan.intersection(
                layout.hollow(), drawn ? slab().plan() : Plan.intersection(slab().plan(), form.field));
        double hollowArea = lightened.getArea();
        for (Slab.Zone each : slab().zones()) {
            Geometry hollow = Plan.intersection(each.area(), lightened);
            Geometry solid = Plan.difference(each.area(), lightened);
            if (hollow.getArea() > 1e-6) {
                double saved = (concrete - fillerKnM3) * layout.voidsM3() / hollowArea;
                weight.add(new Load(hollow, Math.max(0, concrete * each.thicknessM() - saved), Action.PERMANENT));
            }
            if (solid.getArea() > 1e-6) {
                weight.add(new Load(solid, concrete * each.thicknessM(), Action.PERMANENT));
            }
        }
    }

    @Override
    public Slab slab() {
        return form.slab;
    }

    @Override
    public List<Panel> panels() {
        return panels;
    }

    @Override
    public List<Load> loads() {
        return Stream.concat(weight.stream(), carried.stream()).toList();
    }

    /** A slab whose solid zones leave no span of ribs is a solid slab. */
    @Override
    public Design design(SlabEffects effects) {
        return hasRibs(effects) ? new VoidedDesign(this, effects) : SolidZones.design(this, effects, freshLog());
    }

    /** Widens the solid zones that nobody has sized, until the ribs need no links. */
    @Override
    public Optional<PlateSlab> revised(SlabEffects effects) {
        Optional<Double> head = metres(slab(), VoidedKeys.SOLID_HEAD);
        Optional<Double> strip = metres(slab(), VoidedKeys.SOLID_STRIP);
        if ((head.isPresent() && strip.isPresent()) || !hasRibs(effects)) {
            return Optional.empty();
        }
        // The reach errs on the long side, so a part of it is worth trying where all of it would fill the slab.
        return new Ribs(this, effects, freshLog())
                .wantedReach().stream()
                        .flatMap(wanted -> Stream.of(1.0, 0.8, 0.6)
                                .map(share -> new Layout.Reach(
                                        head.orElse(Math.max(reach.headM(), Layout.roundedUp(share * wanted.headM()))),
                                        strip.orElse(
                                                Math.max(reach.stripM(), Layout.roundedUp(share * wanted.stripM()))))))
                        .filter(wider -> !wider.equals(reach))
                        .map(wider -> new VoidedSlab(form, wider))
                        .filter(wider -> wider.layout.solidShare() <= MOST_SOLID)
                        .map(PlateSlab.class::cast)
                        .findFirst();
    }

    /** The voids grow with the slab, and the flanges and ribs stay as they are. */
    @Override
    public Optional<PlateSlab> thickened(double extraM) {
        Slab slab = slab();
        List<Slab.Zone> zones = slab.zones().stream()
                .map(each -> new Slab.Zone(each.area(), each.thicknessM() + extraM, each.topM()))
                .toList();
        Cells deeper = form.cells.deeper(1000 * extraM);
        double growth = (deeper.main().depthMm() - deeper.concreteMm())
                / (form.cells.main().depthMm() - form.cells.concreteMm());
        Form thicker = new Form(
                changed(slab, zones, slab.xAxisRad()),
                form.floor,
                form.code,
                deeper,
                form.field,
                growth * form.voidDepthM,
                form.inputs,
                true);
        return Optional.of(new VoidedSlab(thicker, reach));
    }

    private static boolean hasRibs(SlabEffects effects) {
        return !effects.only(VoidedSlab::isHollow).demands().isEmpty();
    }

    static boolean isHollow(Panel panel) {
        return panel.webShare() < 1;
    }

    /** Each design has a log of its own, so that what one chooses does not reach the next. */
    InputLog freshLog() {
        InputLog fresh = new InputLog(slab().inputs().orElse(form.code.defaults()));
        log.used().forEach(fresh::add);
        return fresh;
    }

    Form form() {
        return form;
    }

    Layout layout() {
        return layout;
    }

    Geometry zoneArea() {
        return zone.area();
    }

    List<Support> supports() {
        return supports;
    }

    /** All but its own weight. */
    List<Load> carried() {
        return carried;
    }

    double weightKn() {
        return weight.stream().mapToDouble(Load::totalKn).sum();
    }

    /** Whether it is drawn solid and has a part of another thickness, away from the columns, that may be hollow too. */
    boolean mayHideVoids() {
        return slab().features(VoidField.class).isEmpty()
                && Zones.of(slab()).stream()
                        .filter(each -> !each.equals(zone) && each.area().getArea() > SMALLEST_HOLLOW_M2)
                        .anyMatch(each ->
                                touching(form.floor, each).stream().noneMatch(Support.Column.class::isInstance));
    }
}
