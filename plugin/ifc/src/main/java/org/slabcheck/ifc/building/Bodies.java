package org.slabcheck.ifc.building;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Reads each element's body once, when it is first asked for. Any number of threads may use it. */
final class Bodies {
    private static final List<String> OWN_RIGHT = List.of("IfcSlab", "IfcWall", "IfcColumn", "IfcBeam", "IfcSpace");

    /** A body, or the reason why there is none; both if the body is only rough. */
    record Reading(@Nullable Body body, @Nullable Text fault) {}

    final Materials materials = new Materials();
    final Shapes shapes;
    final List<Body> extra;

    private final Meshes meshes;
    private final Map<Element, Reading> known = new ConcurrentHashMap<>();
    private @Nullable List<Element> loose;

    Bodies(IfcModel model, Meshes meshes, List<Body> extra) {
        this.extra = List.copyOf(extra);
        extra.forEach(body -> known.put(body.element(), new Reading(body, null)));
        shapes = new Shapes(model);
        this.meshes = meshes;
    }

    Reading of(Element element) {
        Reading reading = known.get(element);
        if (reading == null) {
            Reading fresh = read(element);
            reading = Objects.requireNonNullElse(known.putIfAbsent(element, fresh), fresh);
        }
        return reading;
    }

    /** The members, plates and proxies that may be walls, columns or beams. */
    synchronized List<Element> loose(IfcModel model) {
        if (loose == null) {
            loose = Roles.LOOSE_CLASSES.stream()
                    .flatMap(ifcClass -> model.elements(ifcClass).stream())
                    .filter(element -> Roles.mayBeStructure(element, materials))
                    .toList();
        }
        return loose;
    }

    /** Takes a body for an element that has none. */
    void adopt(Body body) {
        if (of(body.element()).body() == null) {
            known.put(body.element(), new Reading(body, null));
        }
    }

    /** The bodies that can be read, in the order of their elements. */
    List<Body> of(List<Element> elements) {
        return Parallel.flatMap(
                elements, element -> Optional.ofNullable(of(element).body()).stream());
    }

    private Reading read(Element element) {
        try {
            return new Reading(body(element), null);
        } catch (EntityException e) {
            return new Reading(rough(element), e.reason());
        }
    }

    /** To leave out a support would fail the slab falsely, so its rough shape serves until the model is mended. */
    private @Nullable Body rough(Element member) {
        if (!member.isA("IfcWall") && !member.isA("IfcColumn") && !member.isA("IfcBeam")) {
            return null;
        }
        try {
            Solid solid = shapes.roughBody(member);
            // The prism round a sloping beam is no likeness of it.
            return member.isA("IfcBeam") && solid.top() - solid.bottom() > 1.5
                    ? null
                    : body(member, solid, member.materials(), false);
        } catch (EntityException e) {
            return null;
        }
    }

    private Body body(Element element) {
        try {
            if (!shapes.hasBody(element)
                    && !isContainer(element)
                    && !HeldBody.holders(element).isEmpty()) {
                HeldBody held = HeldBody.of(element, shapes, materials);
                return body(element, held.solid(), held.layers(), false);
            }
            return body(element, shapes.body(element), element.materials(), false);
        } catch (EntityException e) {
            Optional<Solid> mesh =
                    isContainer(element) ? Optional.empty() : Solid.ofTriangles(meshes.of(element.ref()));
            return body(element, mesh.orElseThrow(() -> e), element.materials(), true);
        }
    }

    /** Whether it has no shape and only gathers slabs, members or spaces, which stand for themselves. */
    boolean isContainer(Element element) {
        try {
            return !shapes.hasBody(element)
                    && element.parts().stream()
                            .anyMatch(part -> OWN_RIGHT.stream().anyMatch(part::isA));
        } catch (EntityException e) {
            return false;
        }
    }

    private Body body(Element element, Solid solid, List<MaterialLayer> layers, boolean fromMesh) {
        boolean slab = element.isA("IfcSlab");
        Material material = slab || element.isA("IfcRoof")
                ? materials.ofSlab(element, layers, SlabShape.thicknessM(solid))
                : materials.of(element, layers);
        return new Body(
                element, solid, material, slab ? Role.SLAB : Roles.of(element, solid, material), layers, fromMesh);
    }
}
