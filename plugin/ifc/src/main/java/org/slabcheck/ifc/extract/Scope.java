package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;

/** Decides whether a slab is a solid concrete floor, from its type, its names, its materials and its neighbours. */
final class Scope {
    private static final Catalog TEXT = Catalog.of(Scope.class);
    private static final double THINNEST_M = 0.045;
    private static final double SMALLEST_M2 = 0.25;

    private final Stacking stacking;
    private final Set<String> storeysWithTendons = new HashSet<>();

    Scope(Building building, IfcModel model) {
        stacking = new Stacking(building);
        model.elements("IfcTendon").forEach(tendon -> storeysWithTendons.add(tendon.storey()));
    }

    Optional<Refusal> refusal(Body slab) {
        return noFloor(slab).or(() -> notSolid(slab));
    }

    private Optional<Refusal> noFloor(Body slab) {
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
        return Vocabulary.GROUND
                .firstIn(names)
                .flatMap(name -> Refusal.outOfScope(TEXT.text("namedGround", name)))
                .or(() -> stacked(slab));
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
        return Vocabulary.PRESTRESSED
                .firstIn(names)
                .flatMap(name -> Refusal.notChecked(TEXT.text("namedPrestressed", name)))
                .or(() -> Vocabulary.SPECIAL
                        .firstIn(names)
                        .flatMap(name -> Refusal.notChecked(TEXT.text("namedSpecial", name))))
                .or(() -> SlabShape.whyNotAPlate(slab.solid()).flatMap(Refusal::notChecked));
    }
}
