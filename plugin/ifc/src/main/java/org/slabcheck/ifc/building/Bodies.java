package org.slabcheck.ifc.building;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Reads each element's body once, when it is first asked for. Any number of threads may use it. */
final class Bodies {
    /** Either a body or the reason why there is none. */
    record Reading(@Nullable Body body, @Nullable Text fault) {}

    final Materials materials = new Materials();
    final Shapes shapes;
    final List<Body> extra;

    private final Meshes meshes;
    private final Map<Element, Reading> known = new ConcurrentHashMap<>();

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

    /** Takes a body for an element that has none. */
    void adopt(Body body) {
        if (of(body.element()).body() == null) {
            known.put(body.element(), new Reading(body, null));
        }
    }

    /** The bodies that can be read, in the order of their elements. */
    List<Body> of(List<Element> elements) {
        return elements.parallelStream()
                .flatMap(element -> Optional.ofNullable(of(element).body()).stream())
                .toList();
    }

    private Reading read(Element element) {
        try {
            return new Reading(body(element), null);
        } catch (EntityException e) {
            return new Reading(null, e.reason());
        }
    }

    private Body body(Element element) {
        try {
            return body(element, shapes.body(element), false);
        } catch (EntityException e) {
            return body(element, Solid.ofTriangles(meshes.of(element.ref())).orElseThrow(() -> e), true);
        }
    }

    private Body body(Element element, Solid solid, boolean fromMesh) {
        Role role = role(element);
        Material material =
                role == Role.SLAB ? materials.ofSlab(element, SlabShape.thicknessM(solid)) : materials.of(element);
        return new Body(element, solid, material, role, element.materials(), fromMesh);
    }

    private static Role role(Element element) {
        if (element.isA("IfcFooting") || element.isA("IfcPile")) {
            return Role.FOOTING;
        }
        if (element.isA("IfcSlab") || element.isA("IfcBeam")) {
            return element.isA("IfcSlab") ? Role.SLAB : Role.BEAM;
        }
        if (element.isA("IfcWall")) {
            return Role.WALL;
        }
        return element.isA("IfcColumn") ? Role.COLUMN : Role.OTHER;
    }
}
