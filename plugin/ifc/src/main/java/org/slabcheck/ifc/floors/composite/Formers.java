package org.slabcheck.ifc.floors.composite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Finds the sheets or planks that a slab is cast on, and works out the depth of the two together. */
final class Formers {
    private static final List<String> CLASSES = List.of(
            "IfcSlab",
            "IfcPlate",
            "IfcBeam",
            "IfcMember",
            "IfcCovering",
            "IfcBuildingElementProxy",
            "IfcBuildingElementPart");

    private final PlanIndex<Body> index;

    /** Shapes are read only of the elements that pass the first test. */
    Formers(Building building, Predicate<Element> worthReading, Predicate<Body> isFormer) {
        index = new PlanIndex<>(
                CLASSES.stream()
                        .flatMap(ifcClass -> building.model().elements(ifcClass).stream())
                        .filter(element -> safely(worthReading, element))
                        .flatMap(element -> building.body(element).stream())
                        .filter(isFormer)
                        .toList(),
                Body::bounds);
    }

    /** An element's own names, and those of its materials. */
    static List<String> namesOf(Element element) {
        return Stream.concat(
                        Body.namesOf(element).stream(),
                        element.materials().stream().map(MaterialLayer::name))
                .toList();
    }

    List<Body> all() {
        return index.all();
    }

    /** Those that touch a slab's underside or lie in it, the largest first, if they cover much of it. */
    List<Body> under(Body slab) {
        Solid solid = slab.solid();
        Map<Body, Double> areas = new HashMap<>();
        ToDoubleFunction<Body> shared = former -> areas.computeIfAbsent(
                former,
                unused -> Plan.intersection(former.solid().plan(), solid.plan()).getArea());
        List<Body> found = index.near(slab.bounds(), 0).stream()
                .filter(former -> !former.equals(slab))
                .filter(former -> former.solid().top() > solid.bottom() - Floor.CONTACT_M
                        && former.solid().top() < solid.top() - 0.01
                        && former.solid().bottom() < solid.top() - 0.04)
                .filter(former -> shared.applyAsDouble(former)
                        > 0.2
                                * Math.min(
                                        former.solid().plan().getArea(),
                                        solid.plan().getArea()))
                .sorted(Comparator.comparingLong(former -> -Math.round(100 * shared.applyAsDouble(former))))
                .toList();
        return found.stream().mapToDouble(shared).sum() > 0.4 * solid.plan().getArea() ? found : List.of();
    }

    /** How far the formers reach below the slab's own body. */
    static double dropM(Body slab, List<Body> formers) {
        return Math.max(
                0,
                formers.stream()
                        .mapToDouble(
                                former -> slab.solid().bottom() - former.solid().bottom())
                        .max()
                        .orElse(0));
    }

    /**
     * The slab without its finishes, down to the underside of its formers.
     *
     * @param whole the zones of its whole body
     * @param structural which of its layers count, besides those of concrete
     */
    static List<Slab.Zone> zones(
            Body slab, List<Slab.Zone> whole, double dropM, Predicate<MaterialLayer> structural, Materials materials) {
        List<MaterialLayer> layers = new ArrayList<>(slab.layers());
        Predicate<MaterialLayer> counts =
                structural.or(layer -> materials.of(layer).isCastWithSlab());
        int former = IntStream.range(0, layers.size())
                .filter(i -> structural.test(layers.get(i)))
                .findFirst()
                .orElse(-1);
        if (former >= 0
                && layers.subList(former + 1, layers.size()).stream()
                        .anyMatch(layer -> materials.of(layer) == Material.CONCRETE)) {
            Collections.reverse(layers);
        }
        double others = layers.stream()
                .filter(counts.negate())
                .mapToDouble(MaterialLayer::thicknessM)
                .sum();
        double above = layers.stream()
                .takeWhile(counts.negate())
                .mapToDouble(MaterialLayer::thicknessM)
                .sum();
        return whole.stream()
                .filter(zone -> zone.thicknessM() > others + 0.001)
                .map(zone -> new Slab.Zone(
                        zone.area(),
                        SlabShape.tidy(zone.thicknessM() - others + dropM),
                        SlabShape.tidy(zone.topM() - above)))
                .toList();
    }

    /** A body's zones, each as deep as the ribs under it reach. */
    static List<Slab.Zone> whole(Solid solid, Optional<Ribs> under) {
        if (under.isEmpty()) {
            return SlabShape.zones(solid);
        }
        Ribs ribs = under.get();
        double depth = ribs.heightM() + ribs.plateM();
        if (solid.cells().stream().anyMatch(cell -> top(cell).slope() > 1e-3)) {
            return List.of(new Slab.Zone(solid.plan(), depth, (solid.top() + solid.bottom() + depth) / 2));
        }
        Map<Double, List<Polygon>> byTop = new TreeMap<>();
        solid.cells()
                .forEach(cell -> byTop.computeIfAbsent(SlabShape.tidy(top(cell).z0()), unused -> new ArrayList<>())
                        .add(cell.plan()));
        return byTop.entrySet().stream()
                .map(each -> new Slab.Zone(
                        byTop.size() == 1 ? solid.plan() : Plan.union(each.getValue()),
                        each.getKey() - ribs.tipLevelM(),
                        each.getKey()))
                .sorted(Comparator.comparingDouble(zone -> -zone.area().getArea()))
                .toList();
    }

    private static Plane top(Cell cell) {
        return cell.spans().get(cell.spans().size() - 1).top();
    }

    /** An element that cannot be read is reported by whoever needs it as a floor or a support. */
    private static boolean safely(Predicate<Element> test, Element element) {
        try {
            return test.test(element);
        } catch (EntityException e) {
            return false;
        }
    }
}
