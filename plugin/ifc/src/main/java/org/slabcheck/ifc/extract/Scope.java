package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Stacking;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.step.EntityException;

/** Decides whether a slab is a solid concrete floor, from its type, its names, its materials and its neighbours. */
final class Scope {
    private static final Catalog TEXT = Catalog.of(Scope.class);
    private static final double THINNEST_M = 0.045;
    private static final double SMALLEST_M2 = 0.25;

    private static final Vocabulary GROUND = Vocabulary.of(Scope.class, "GROUND");
    private static final Vocabulary PRESTRESSED = Vocabulary.of(Scope.class, "PRESTRESSED");

    private final Stacking stacking;
    private final Set<String> storeysWithTendons = new HashSet<>();

    Scope(Building building) {
        stacking = new Stacking(building);
        building.model().elements("IfcTendon").forEach(tendon -> storeysWithTendons.add(tendon.storey()));
    }

    static boolean isIgnored(Inputs inputs) {
        return inputs.find(FloorKeys.SCOPE)
                .filter(scope -> scope.value() == FloorKeys.Scope.IGNORE)
                .isPresent();
    }

    static boolean isForced(Inputs inputs) {
        return inputs.find(FloorKeys.SCOPE).isPresent() && !isIgnored(inputs);
    }

    /** Whether it may be a concrete floor, going by itself alone. */
    static boolean isPlausible(Body slab, Inputs inputs) {
        try {
            return isForced(inputs) || (!isIgnored(inputs) && noFloor(slab).isEmpty());
        } catch (EntityException e) {
            return false;
        }
    }

    Optional<Refusal> refusal(Claim claim, boolean claimed, Inputs inputs) {
        Body slab = claim.body();
        if (isIgnored(inputs)) {
            return Refusal.outOfScope(TEXT.text(
                    "ignored", inputs.find(FloorKeys.SCOPE).orElseThrow().from()));
        }
        if (claimed) {
            return claim.refusal().flatMap(Refusal::notChecked);
        }
        return isForced(inputs)
                ? notSolid(slab)
                : noFloor(slab).or(() -> stacked(slab)).or(() -> notSolid(slab));
    }

    private static Optional<Refusal> noFloor(Body slab) {
        Element element = slab.element();
        List<String> names = List.of(element.ref().name(), element.typeName(), element.objectType());
        if (element.predefinedType().equals("BASESLAB")) {
            return Refusal.outOfScope(TEXT.text("baseSlab"));
        }
        if (!slab.material().isCastWithSlab()) {
            List<String> materials = element.materials().stream()
                    .map(MaterialLayer::name)
                    .distinct()
                    .toList();
            return Refusal.outOfScope(
                    TEXT.text("notConcrete", materials.isEmpty() ? element.ref().name() : materials));
        }
        double thickness = SlabShape.thicknessM(slab.solid());
        if (thickness < THINNEST_M || slab.solid().plan().getArea() < SMALLEST_M2) {
            return Refusal.outOfScope(
                    TEXT.text("tooSmall", 1000 * thickness, slab.solid().plan().getArea()));
        }
        if (element.predefinedType().equals("LANDING")
                || element.whole()
                        .filter(whole -> whole.isA("IfcStair") || whole.isA("IfcRamp"))
                        .isPresent()) {
            return Refusal.outOfScope(TEXT.text("stair"));
        }
        return GROUND.firstIn(names).flatMap(name -> Refusal.outOfScope(TEXT.text("namedGround", name)));
    }

    private Optional<Refusal> stacked(Body slab) {
        List<Body> beds = stacking.beds(slab);
        if (!beds.isEmpty()) {
            return Refusal.outOfScope(TEXT.text("liesOn", beds.get(0).ref().label()));
        }
        List<Body> lids = stacking.lids(slab);
        if (lids.isEmpty()
                || stacking.isDropPanel(slab)
                || lids.stream().allMatch(lid -> !stacking.beds(lid).isEmpty())) {
            return Optional.empty();
        }
        return slab.material() == Material.CONCRETE
                ? Refusal.notChecked(TEXT.text("plank", lids.get(0).ref().label()))
                : Refusal.outOfScope(TEXT.text("lining", lids.get(0).ref().label()));
    }

    private Optional<Refusal> notSolid(Body slab) {
        Element element = slab.element();
        List<String> names = new ArrayList<>(
                List.of(element.ref().name(), element.typeName(), element.objectType(), element.description()));
        element.materials().forEach(material -> names.add(material.name()));
        if (storeysWithTendons.contains(element.storey())) {
            return Refusal.notChecked(TEXT.text("tendons"));
        }
        if (element.materials().size() > 1 && slab.material() != Material.CONCRETE) {
            return Refusal.notChecked(TEXT.text("noConcreteLayer"));
        }
        return PRESTRESSED
                .firstIn(names)
                .flatMap(name -> Refusal.notChecked(TEXT.text("namedPrestressed", name)))
                .or(() -> SlabShape.whyNotAPlate(slab.solid()).flatMap(Refusal::notChecked));
    }
}
