package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.precast.DrawnSection;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;

/** Claims hollow-core and double-tee units, each with the topping that lies on it. */
final class Units {
    private static final Catalog TEXT = Catalog.of(Units.class);
    private static final double THICKEST_TOPPING_M = 0.25;
    /** A topping is drawn up to this far clear of a unit, to allow for its camber. */
    private static final double CLEAR_M = 0.041;

    private static final double WHOLE = 0.85;

    private final Survey survey;
    private final List<Candidate> units;
    private final Set<Body> toppings = new HashSet<>();

    Units(Survey survey, List<Candidate> units) {
        this.survey = survey;
        this.units = units;
        units.forEach(
                unit -> above(unit).filter(slab -> cover(slab, unit) > WHOLE).forEach(toppings::add));
    }

    boolean isTopping(Body slab) {
        return toppings.contains(slab);
    }

    List<Claim> claims() {
        return units.stream()
                .filter(unit -> !isTopping(unit.body()))
                .map(this::claim)
                .toList();
    }

    private Claim claim(Candidate unit) {
        Body body = unit.body();
        UnitShape shape = unit.shape();
        Claim claim = Claim.of(body, unit.kind(), unit.why());
        if (shape.hasRecesses(body.solid())) {
            claim = claim.lacking(new MissingCheck("bending.recesses", TEXT.text("recesses")));
        }
        if (!shape.sectionMm().isEmpty()) {
            double top =
                    SlabShape.tidy(shape.topM(body.solid().plan().getCentroid().getCoordinate()));
            claim = claim.with(new DrawnSection(shape.sectionMm()))
                    .withXAxis(shape.axisRad())
                    .withZones(List.of(new Slab.Zone(body.solid().plan(), shape.depthM(), top)));
        }
        List<Body> over = above(unit)
                .filter(slab -> isTopping(slab) && cover(slab, unit) > 0.02)
                .toList();
        if (over.isEmpty()) {
            return shape.sectionMm().isEmpty() ? layered(claim) : claim;
        }
        Body main = Collections.max(over, Comparator.comparingDouble(slab -> cover(slab, unit)));
        double covered = over.stream().mapToDouble(slab -> cover(slab, unit)).sum();
        claim = claim.absorbing(over.stream().map(Body::element).toList());
        if (covered > 1 - WHOLE) {
            claim = claim.withInputs(List.of(millimetres(
                            PrecastKeys.TOPPING,
                            Math.max(0, rise(main, unit)),
                            TEXT.text("fromElement", main.ref().label()))))
                    .withInputs(inherited(main, body));
        }
        return covered > WHOLE
                ? claim
                : claim.lacking(new MissingCheck("loading.partTopping", TEXT.text("partTopping")));
    }

    static Sourced<Double> millimetres(InputKey<Double> key, double metres, Text from) {
        return new Sourced<>(key, Math.rint(1000 * metres), Source.MODEL, from);
    }

    /** A body that is drawn solid may hold the unit, its topping and insulation as layers. */
    private Claim layered(Claim claim) {
        Body body = claim.body();
        Materials materials = survey.building().materials();
        Optional<MaterialLayer> own = Words.precastLayer(body)
                .filter(layer -> layer.thicknessM() > 0.095 && layer.thicknessM() < body.thicknessM() + 0.001);
        if (own.isEmpty()) {
            boolean unknown = body.layers().size() > 1
                    && body.layers().stream()
                            .anyMatch(layer -> layer.thicknessM() == 0
                                    && !materials.of(layer).isCastWithSlab());
            return unknown
                            && survey.inputs()
                                    .apply(body.element())
                                    .find(PrecastKeys.UNIT_DEPTH)
                                    .isEmpty()
                    ? claim.lacking(new MissingCheck("loading.layers", TEXT.text("unknownLayers")))
                    : claim;
        }
        int at = body.layers().indexOf(own.get());
        double topping = IntStream.of(at - 1, at + 1)
                .filter(i -> i >= 0 && i < body.layers().size())
                .mapToObj(body.layers()::get)
                .filter(layer -> materials.of(layer) == Material.CONCRETE || Words.TOPPING.isIn(layer.name()))
                .mapToDouble(MaterialLayer::thicknessM)
                .max()
                .orElse(0);
        Text from = TEXT.text("fromLayer", own.get().name());
        return claim.withInputs(List.of(
                millimetres(PrecastKeys.UNIT_DEPTH, own.get().thicknessM(), from),
                millimetres(PrecastKeys.TOPPING, topping, from)));
    }

    /** What is said of a topping, and not of the unit, holds for the floor that they make. */
    private List<Sourced<?>> inherited(Body topping, Body unit) {
        Inputs upper = survey.inputs().apply(topping.element());
        Inputs lower = survey.inputs().apply(unit.element());
        List<Sourced<?>> inputs = new ArrayList<>();
        upper.find(InputKeys.CONCRETE)
                .ifPresent(grade -> inputs.add(
                        new Sourced<>(PrecastKeys.TOPPING_CONCRETE, grade.value(), grade.source(), grade.from())));
        for (InputKey<?> key : List.of(
                InputKeys.SUPERIMPOSED_DEAD,
                InputKeys.IMPOSED,
                InputKeys.CATEGORY,
                InputKeys.TOP_X,
                InputKeys.TOP_Y,
                InputKeys.FIRE_RATING)) {
            upper.find(key)
                    .filter(found -> !lower.find(key).equals(Optional.of(found)))
                    .ifPresent(inputs::add);
        }
        return inputs;
    }

    private Stream<Body> above(Candidate unit) {
        Solid solid = unit.body().solid();
        return survey.building().slabsNear(solid.plan(), solid.bottom(), solid.top() + CLEAR_M).stream()
                .filter(slab -> !slab.equals(unit.body())
                        && Words.FINISH
                                .firstIn(Body.namesOf(slab.element()))
                                .filter(name -> !Words.TOPPING.isIn(name))
                                .isEmpty())
                .filter(slab -> slab.material() == Material.CONCRETE
                        || (slab.material() == Material.UNKNOWN
                                && Words.TOPPING.firstIn(slab.names()).isPresent()))
                .filter(slab -> rise(slab, unit) > 0.015
                        && rise(slab, unit) < THICKEST_TOPPING_M
                        && rise(slab, unit) < slab.thicknessM() + CLEAR_M);
    }

    /** How far a slab's concrete rises above the unit's middle. */
    private double rise(Body slab, Candidate unit) {
        Coordinate middle = unit.body().solid().plan().getCentroid().getCoordinate();

        List<Span> spans = slab.solid().cells().get(0).spans();
        double rise = spans.get(spans.size() - 1).top().z(middle.x, middle.y)
                - unit.shape().topM(middle);
        return rise - finishesM(slab, survey);
    }

    /** The depth of the layers that are drawn above a topping's concrete. */
    static double finishesM(Body slab, Survey survey) {
        return survey.building()
                .materials()
                .core(slab.layers())
                .map(core -> Math.max(0, Math.min(core.aboveM(), slab.thicknessM() - core.depthM())))
                .orElse(0.0);
    }

    private static double cover(Body slab, Candidate unit) {
        Geometry plan = unit.body().solid().plan();
        return Plan.intersection(slab.solid().plan(), plan).getArea() / plan.getArea();
    }
}
