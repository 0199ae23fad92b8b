package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;

/** Decides whether a slab is a solid concrete floor, from its type, its names, its materials and its neighbours. */
final class Scope {
    private static final Catalog TEXT = Catalog.of(Scope.class);
    private static final double THINNEST_M = 0.045;
    private static final double SMALLEST_M2 = 0.25;
    /** Foundations reach no deeper than this below a slab on the ground, in metres; a storey does. */
    private static final double FOUNDATION_M = 1.5;

    private final Building building;
    private final Set<String> storeysWithTendons = new HashSet<>();

    Scope(Building building, IfcModel model) {
        this.building = building;
        model.elements("IfcTendon").forEach(tendon -> storeysWithTendons.add(tendon.storey()));
    }

    Optional<Refusal> refusal(Body slab) {
        return noFloor(slab).or(() -> notSolid(slab));
    }

    /** For a slab that nothing was found to carry. */
    boolean isOnGround(Body slab) {
        Solid solid = slab.solid();
        List<Body> around = new ArrayList<>(building.slabsNear(solid.plan()));
        building.uprights().near(slab.bounds(), 0).stream()
                .filter(upright -> upright.solid().plan().intersects(solid.plan()))
                .forEach(around::add);
        boolean builtOn = around.stream()
                .anyMatch(other ->
                        !other.element().isA("IfcSlab") && other.solid().top() > solid.top() + FOUNDATION_M);
        return builtOn && around.stream().noneMatch(other -> other.solid().bottom() < solid.bottom() - FOUNDATION_M);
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
                .or(() -> bedOf(slab)
                        .flatMap(bed ->
                                Refusal.outOfScope(TEXT.text("liesOn", bed.ref().label()))));
    }

    /** The concrete slab, no thinner than this one, on which it lies as a finish. */
    private Optional<Body> bedOf(Body slab) {
        Solid solid = slab.solid();
        List<Body> beds = building.slabsNear(solid.plan()).stream()
                .filter(other -> other.material().isCastWithSlab())
                .filter(other -> Math.abs(other.solid().top() - solid.bottom()) <= Floor.CONTACT_M)
                .filter(other -> SlabShape.thicknessM(other.solid()) > SlabShape.thicknessM(solid) - 0.001)
                .filter(other ->
                        Plan.intersection(other.solid().plan(), solid.plan()).getArea() > 0.01)
                .toList();
        Geometry under = Plan.union(beds.stream().map(bed -> bed.solid().plan()).toList());
        boolean lies = Plan.intersection(under, solid.plan()).getArea()
                > 0.8 * solid.plan().getArea();
        return lies ? beds.stream().findFirst() : Optional.empty();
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
