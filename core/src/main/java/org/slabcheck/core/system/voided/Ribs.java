package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.FireMember;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.Punching;
import org.slabcheck.core.system.plate.Sections;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.LoadShares;
import org.slabcheck.core.text.Catalog;

/** The hollow part of a slab under its effects: its cage, given or designed, and the checks of any cage. */
final class Ribs {
    private static final Catalog TEXT = Catalog.of(Ribs.class);

    /** What suppliers of spherical formers commonly allow of a solid slab's resistance in shear. */
    private static final double USUAL_SHEAR_FACTOR = 0.5;

    final ConcreteRules rules;
    final Flexure flexure;
    final RibShear shear;
    final CageDesign design;

    private final VoidedSlab slab;
    private final List<Demand> demands;
    private final Topping topping;
    private final Punching punching;
    private final Optional<FireRating> rating;
    private final Combination worst;

    Ribs(VoidedSlab slab, SlabEffects effects, InputLog log) {
        this.slab = slab;
        DesignCode code = slab.form().code();
        Cells cells = slab.form().cells();
        SlabEffects hollow = effects.only(VoidedSlab::isHollow);
        demands = hollow.demands();
        rules = code.rules(log).underLasting(LoadShares.lasting(slab.loads(), code));
        worst = Collections.max(code.ultimate(), Comparator.comparingDouble(each -> total(each, load -> true)));
        flexure = new Flexure(
                demands, rules, total(worst, load -> true) / slab.slab().plan().getArea());
        topping = Topping.of(slab.carried(), slab.layout().hollow(), cells, rules, code);
        // Solid zones too small for a design of their own still have their columns.
        boolean solidDesigned =
                !effects.only(panel -> !VoidedSlab.isHollow(panel)).demands().isEmpty();
        punching = new Punching(solidDesigned ? hollow : effects, rules.punching());
        rating = log.useIfGiven(InputKeys.FIRE_RATING);
        CageDesign asGiven = new CageDesign(cells, log, rules, flexure, topping);
        design = slab.form().strengthened() ? asGiven.unbound() : asGiven;
        Optional<Double> factor = cells.isClosed() ? log.useIfGiven(VoidedKeys.SHEAR_FACTOR) : Optional.empty();
        RibShear stated = new RibShear(
                demands, rules, factor.stream().mapToDouble(Double::doubleValue).findFirst());
        // The webs between spheres are a safe bound that needs no product data, so the usual factor comes only after
        // them.
        if (cells.round() && cells.isClosed() && factor.isEmpty() && stated.use(design.lightest()) > 1) {
            log.add(new Sourced<>(VoidedKeys.SHEAR_FACTOR, USUAL_SHEAR_FACTOR, Source.DEFAULT, TEXT.text("usualFactor"))
                    .shown());
            shear = new RibShear(demands, rules, OptionalDouble.of(USUAL_SHEAR_FACTOR));
        } else {
            shear = stated;
        }
    }

    private double total(Combination combination, Predicate<Load> counted) {
        return slab.loads().stream()
                .filter(counted)
                .mapToDouble(load -> combination.factor(load) * load.totalKn())
                .sum();
    }

    /** The ultimate load that is spread over the hollow part, in kN/m2. */
    double spreadLoadKnM2() {
        Geometry inside = slab.layout().hollow().getInteriorPoint();
        return slab.loads().stream()
                .filter(load -> load.where().getDimension() == 2 && load.where().intersects(inside))
                .mapToDouble(load -> worst.factor(load) * load.intensity())
                .sum();
    }

    SolidReach reach(Cage cage) {
        return new SolidReach(demands.get(0), slab.zoneArea(), slab.supports(), cage, shear).alsoAround(punched(cage));
    }

    /** Empty if the ribs hold as they are. */
    Optional<Layout.Reach> wantedReach() {
        Cage cage = design.withoutNewLinks(shear);
        return shear.use(cage) <= 1 && punched(cage).isEmpty()
                ? Optional.empty()
                : Optional.of(reach(cage).greatest());
    }

    private List<Coordinate> punched(Cage cage) {
        return punching.check(sections(cage), PunchingLinks.NONE).stream()
                .filter(check -> check.utilisation() > 1)
                .map(check -> new Coordinate(check.at().x(), check.at().y()))
                .toList();
    }

    /** For a metre of the hollow part. */
    Sections sections(Cage cage) {
        Map<Layer, CrossSection> known = new EnumMap<>(Layer.class);
        return (panel, layer, place) -> known.computeIfAbsent(layer, cage::perMetre);
    }

    /** All but deflection. The limits on the amount of bars are left out for layers that were designed to them. */
    List<Check> checks(Cage cage, Collection<Layer> designed) {
        List<Check> checks = new ArrayList<>();
        List<Placed> others = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            if (flexure.hasSection(layer)) {
                checks.add(flexure.bending(cage, layer));
                Point3 at = flexure.place(layer);
                flexure.cracking(cage, layer)
                        .forEach(check -> others.add(new Placed(check, at)
                                .described(
                                        "." + layer.suffix(),
                                        TEXT.text("ofBars", check.title(), Names.bars(layer)),
                                        flexure.note(cage, layer))));
                flexure.amounts(cage, layer).stream()
                        .filter(check -> !designed.contains(layer) || !check.holds())
                        .forEach(check -> others.add(new Placed(check, at)));
                flexure.cover(cage, layer).ifPresent(check -> others.add(new Placed(check, at)));
            }
        }
        Arrays.stream(Axis.values()).forEach(axis -> shear.check(cage, axis).ifPresent(checks::add));
        Layer main = mainLayer(cage);
        Stream.concat(Stream.of(topping.bending(cage), topping.shear(cage)), fire(cage, main).stream())
                .forEach(check -> others.add(new Placed(check, flexure.place(main))));
        others.addAll(punching.check(sections(cage), PunchingLinks.NONE));
        checks.addAll(Placed.checks(others));
        return checks;
    }

    private Layer mainLayer(Cage cage) {
        return cage.cells().ribs().keySet().stream()
                .map(axis -> Layer.of(false, axis))
                .max(Comparator.comparingDouble(flexure::knmPerM))
                .orElseThrow();
    }

    /** Closed voids are taken as a slab of the same concrete, as hollow-core units are. */
    private List<Comparison> fire(Cage cage, Layer main) {
        Cells cells = cage.cells();
        boolean continuous = flexure.knmPerM(main.opposite()) > 0.9 * flexure.knmPerM(main);
        double axis = cage.axisMm(Layer.of(false, cage.outer()));
        double web =
                cells.ribs().values().stream().mapToDouble(Rib::webMm).min().orElseThrow();
        FireMember closed = slab.supports().stream().anyMatch(Support.Column.class::isInstance)
                ? FireMember.flat(cells.concreteMm(), axis)
                : FireMember.oneWay(cells.concreteMm(), axis, continuous);
        FireMember member = cells.isClosed()
                ? closed
                : FireMember.ribs(cells.isTwoWay(), cells.main().topFlangeMm(), web, axis, continuous);
        return rating.map(given -> rules.detailing().fire(given, member)).orElse(List.of());
    }

    /** What could not be checked, or holds only if something is so that is not known. */
    List<MissingCheck> missing(Cage cage) {
        List<MissingCheck> missing = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            if (!flexure.hasSection(layer) && cage.hasRib(layer.axis)) {
                missing.add(new MissingCheck(
                        "bending." + layer.suffix(), TEXT.text("noBendingSection", Names.bars(layer))));
            }
            if (cage.rows(layer) > Cage.MOST_ROWS) {
                missing.add(new MissingCheck(
                        "detailing.ribBars." + Names.of(layer.axis),
                        TEXT.text("crowded", cage.steel(layer).toString(), layer.axis)));
            }
        }
        if (!shear.hasSections()) {
            missing.add(new MissingCheck("shear.rib", TEXT.text("noShearSection")));
        }
        if (design.mustHaveLinks(cage) && cage.links().isNone()) {
            missing.add(new MissingCheck("detailing.links", TEXT.text("linksAskedFor")));
        }
        if (concentratedMayGovern(cage)) {
            missing.add(new MissingCheck("loading.concentrated", TEXT.text("concentrated")));
        }
        return missing;
    }

    /** The code's concentrated load is not analysed on the ribs. Its moment is estimated, on the high side. */
    private boolean concentratedMayGovern(Cage cage) {
        Layer main = mainLayer(cage);
        double width = cage.widthM(main.axis);
        boolean spreads = cage.cells().isTwoWay() || cage.cells().isClosed();
        double perKn = spreads ? 0.3 * Math.max(1, width) * width : flexure.lengthM(main) / 4 * Math.min(1, width);
        double permanent = total(worst, load -> load.action().isPermanent()) / total(worst, load -> true);
        return flexure.bendingUse(cage, main) <= 1
                && permanent * flexure.onSection(cage, main) + perKn * topping.pointKn()
                        > flexure.resistance(cage, main).value();
    }
}
