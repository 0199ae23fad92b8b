package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** The bodies of a model, found by their place. */
final class Building {
    private static final Catalog TEXT = Catalog.of(Building.class);

    final Materials materials = new Materials();
    final Shapes shapes;
    final List<Body> slabs = new ArrayList<>();
    /** Each slab that has no readable body, and why. */
    final Map<Element, Text> shapeless = new LinkedHashMap<>();
    /** One for each wall, column or beam that had to be left out. */
    final List<Text> warnings = new ArrayList<>();

    private final IfcModel model;
    private final PlanIndex<Body> slabIndex;
    private final Map<String, PlanIndex<Body>> members = new HashMap<>();

    Building(IfcModel model) {
        this.model = model;
        shapes = new Shapes(model);
        for (Element slab : model.elements("IfcSlab")) {
            try {
                slabs.add(body(slab));
            } catch (EntityException e) {
                shapeless.put(slab, e.reason());
            }
        }
        slabIndex = new PlanIndex<>(slabs, Body::bounds);
    }

    /** Walls and columns. Like beams, they are read only once a slab needs them. */
    PlanIndex<Body> uprights() {
        return members.computeIfAbsent("uprights", key -> read(warnings, "IfcWall", "IfcColumn"));
    }

    PlanIndex<Body> beams() {
        return members.computeIfAbsent("beams", key -> read(warnings, "IfcBeam"));
    }

    /** The walls, columns, slabs and foundations that a member's foot rests on. */
    List<Body> under(Body member) {
        Solid solid = member.solid();
        PlanIndex<Body> footings =
                members.computeIfAbsent("footings", key -> read(new ArrayList<>(), "IfcFooting", "IfcPile"));
        return Stream.of(uprights(), slabIndex, footings)
                .flatMap(index -> index.near(member.bounds(), 0).stream())
                .filter(base -> base.solid().bottom() < solid.bottom() - Floor.CONTACT_M)
                .filter(base -> !Plan.intersection(
                                base.solid().footprint(solid.bottom() - Head.SHORT_M, solid.bottom()),
                                Plan.offset(solid.plan(), -Floor.CONTACT_M))
                        .isEmpty())
                .filter(base -> !base.isUpright() || base.solid().top() < solid.bottom() + Head.SHORT_M)
                .toList();
    }

    double lowestFootM() {
        return uprights().all().stream()
                .mapToDouble(upright -> upright.solid().bottom())
                .min()
                .orElse(0);
    }

    /** Whether the element only gathers parts of its own class, which have the bodies. */
    boolean isContainer(Element element, String ifcClass) {
        try {
            return !shapes.hasBody(element)
                    && !element.parts().isEmpty()
                    && element.parts().stream().allMatch(part -> part.isA(ifcClass));
        } catch (EntityException e) {
            return false;
        }
    }

    List<Body> slabsNear(Geometry plan) {
        return slabIndex.near(plan.getEnvelopeInternal(), Floor.CONTACT_M).stream()
                .filter(slab -> slab.solid().plan().isWithinDistance(plan, Floor.CONTACT_M))
                .toList();
    }

    private PlanIndex<Body> read(List<Text> faults, String... classes) {
        List<Body> bodies = new ArrayList<>();
        for (String ifcClass : classes) {
            for (Element element : model.elements(ifcClass)) {
                try {
                    if (!isContainer(element, ifcClass)) {
                        bodies.add(body(element));
                    }
                } catch (EntityException e) {
                    faults.add(TEXT.text("memberLeftOut", element.ref().label(), e.reason()));
                }
            }
        }
        return new PlanIndex<>(bodies, Body::bounds);
    }

    private Body body(Element element) {
        Solid solid = shapes.body(element);
        Material material =
                element.isA("IfcSlab") ? materials.ofSlab(element, SlabShape.thicknessM(solid)) : materials.of(element);
        return new Body(element, solid, material);
    }
}
