package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.spec.precast.PlankLayout;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.shape.Solid;

/** Claims floors of thin planks and the concrete that is cast on them, drawn as one slab or as separate elements. */
final class Planks {
    private static final Catalog TEXT = Catalog.of(Planks.class);
    private static final double THINNEST_M = 0.035;
    /** Unnamed slabs under less of a slab than this may be its drop panels. */
    private static final double MOST_OF_IT = 0.7;

    private static final double SUPPORT_REACH_M = 0.5;

    private final Survey survey;
    private final List<Candidate> named;
    private final Set<Body> namedBodies;
    private final PlanIndex<Body> planks;

    Planks(Survey survey, List<Candidate> named) {
        this.survey = survey;
        this.named = named;
        namedBodies = named.stream().map(Candidate::body).collect(Collectors.toSet());
        Stream<Body> unnamed = survey.slabs().stream()
                .filter(slab -> slab.material() == Material.CONCRETE
                        && slab.thicknessM() > THINNEST_M
                        && slab.thicknessM() < Candidate.THICKEST_PLANK_M);
        planks = new PlanIndex<>(
                Stream.concat(named.stream().filter(Candidate::isBarePlank).map(Candidate::body), unnamed)
                        .distinct()
                        .toList(),
                Body::bounds);
    }

    List<Claim> claims(Predicate<Body> taken) {
        Map<Body, Claim> claims = new LinkedHashMap<>();
        Set<Body> under = new HashSet<>();
        for (Body slab : survey.slabs()) {
            List<Body> own = taken.test(slab) ? List.of() : under(slab);
            if (!own.isEmpty()) {
                claims.put(slab, topped(slab, own));
                under.addAll(own);
            }
        }
        for (Candidate plank : named) {
            if (!under.contains(plank.body()) && !taken.test(plank.body())) {
                claims.computeIfAbsent(plank.body(), key -> plank.isBarePlank() ? bare(plank) : whole(plank));
            }
        }
        return List.copyOf(claims.values());
    }

    /** The planks that lie against a slab's soffit, or in the bottom of its body. */
    private List<Body> under(Body slab) {
        Solid solid = slab.solid();
        List<Body> thin = planks.near(slab.bounds(), 0).stream()
                .filter(plank -> plank.solid().top() > solid.bottom() - Floor.CONTACT_M
                        && plank.solid().bottom() < solid.bottom() + Floor.CONTACT_M)
                .filter(plank -> solid.top() > plank.solid().top() + THINNEST_M)
                .filter(plank -> overlap(plank, slab)
                        > 0.1
                                * Math.min(
                                        plank.solid().plan().getArea(),
                                        solid.plan().getArea()))
                .toList();
        boolean finish = Words.FINISH.firstIn(Body.namesOf(slab.element())).isPresent()
                && slab.thicknessM() < Candidate.THICKEST_PLANK_M;
        boolean anyNamed =
                (namedBodies.contains(slab) && !thin.isEmpty()) || thin.stream().anyMatch(namedBodies::contains);
        List<Body> found = anyNamed
                ? thin.stream()
                        .filter(plank -> namedBodies.contains(plank) || namedBodies.contains(slab))
                        .toList()
                : thin;
        // Without a name, one thin slab under another is as likely a floor with a finish.
        boolean likely = anyNamed
                || (found.size() > 1
                        && slab.material() == Material.CONCRETE
                        && slab.thicknessM() > found.get(0).thicknessM());
        double covered =
                found.stream().mapToDouble(plank -> overlap(plank, slab)).sum();
        return likely
                        && !finish
                        && covered
                                > (anyNamed ? 0.1 : MOST_OF_IT) * solid.plan().getArea()
                ? found
                : List.of();
    }

    private Claim topped(Body slab, List<Body> own) {
        Body first = own.get(0);
        double soffit =
                own.stream().mapToDouble(plank -> plank.solid().bottom()).max().orElseThrow();
        double finishes = Units.finishesM(slab, survey);
        List<Slab.Zone> zones = SlabShape.zones(slab.solid()).stream()
                .map(zone -> new Slab.Zone(
                        zone.area(),
                        SlabShape.tidy(Math.max(zone.thicknessM(), zone.topM() - soffit) - finishes),
                        SlabShape.tidy(zone.topM() - finishes)))
                .toList();
        Inputs lower = survey.inputs().apply(first.element());
        Inputs upper = survey.inputs().apply(slab.element());
        List<Sourced<?>> inputs = new ArrayList<>(List.of(Units.millimetres(
                PrecastKeys.PLANK_THICKNESS,
                first.thicknessM(),
                TEXT.text("fromElement", first.ref().label()))));
        // The bottom bars and the lattice lie in the planks, so a rule for those counts too.
        for (InputKey<?> key : List.of(
                InputKeys.BOTTOM_X,
                InputKeys.BOTTOM_Y,
                InputKeys.COVER,
                PrecastKeys.LATTICE,
                PrecastKeys.LATTICE_SPACING,
                PrecastKeys.JOINT_BARS,
                PrecastKeys.SURFACE,
                PrecastKeys.PROP_SPACING,
                PrecastKeys.PLANK_MOMENT,
                PrecastKeys.PLANK_SHEAR)) {
            lower.find(key).filter(found -> upper.find(key).isEmpty()).ifPresent(inputs::add);
        }
        return Claim.of(
                        slab,
                        SystemKind.PLANK,
                        TEXT.text("byPlanks", first.ref().label()))
                .absorbing(own.stream().map(Body::element).toList())
                .with(layout(own))
                .withZones(zones)
                .withInputs(inputs);
    }

    /** Planks span along their longer sides. */
    private static PlankLayout layout(List<Body> own) {
        return new PlankLayout(
                own.stream()
                        .map(plank -> Frame.of(plank.solid().plan(), 0).angleRad())
                        .toList(),
                false);
    }

    private Claim whole(Candidate slab) {
        return Claim.of(slab.body(), SystemKind.PLANK, slab.why())
                .with(new PlankLayout(
                        List.of(), Words.JOISTS.firstIn(slab.body().names()).isPresent()))
                .withInputs(Words.precastLayer(slab.body()).stream()
                        .map(layer -> Units.millimetres(
                                PrecastKeys.PLANK_THICKNESS, layer.thicknessM(), TEXT.text("fromLayer", layer.name())))
                        .toList());
    }

    private Claim bare(Candidate plank) {
        Body body = plank.body();
        Claim claim = Claim.of(body, SystemKind.PLANK, plank.why());
        double topping = survey.inputs()
                .apply(body.element())
                .find(PrecastKeys.TOPPING)
                .map(given -> given.value() / 1000)
                .orElse(0.0);
        if (!hasSupports(body)) {
            return claim.refused(TEXT.text("noSupports"));
        }
        if (topping == 0) {
            return claim.refused(TEXT.text("noTopping", Math.rint(1000 * body.thicknessM())));
        }
        return claim.with(layout(List.of(body)))
                .withZones(List.of(new Slab.Zone(
                        body.solid().plan(),
                        SlabShape.tidy(body.thicknessM() + topping),
                        SlabShape.tidy(body.solid().top() + topping))))
                .withInputs(List.of(Units.millimetres(
                        PrecastKeys.PLANK_THICKNESS,
                        body.thicknessM(),
                        TEXT.text("fromElement", body.ref().label()))));
    }

    private boolean hasSupports(Body plank) {
        double soffit = plank.solid().bottom();
        return Stream.of(survey.building().uprights(), survey.building().beams())
                .flatMap(index -> index.near(plank.bounds(), SUPPORT_REACH_M).stream())
                .anyMatch(member -> member.solid().top() > soffit - SUPPORT_REACH_M
                        && member.solid().bottom() < soffit - Floor.CONTACT_M);
    }

    private static double overlap(Body plank, Body slab) {
        return Plan.intersection(plank.solid().plan(), slab.solid().plan()).getArea();
    }
}
