package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.shape.Solid;

/** The body and layers of an element that leaves its shape to its parts: one for each layer, or one for each piece. */
record HeldBody(Solid solid, List<MaterialLayer> layers) {
    private static final List<String> HOLDERS =
            List.of("IfcBuildingElementPart", "IfcBuildingElementProxy", "IfcPlate", "IfcCovering");

    private record Part(Element element, Solid solid, List<MaterialLayer> materials) {
        /** The size of its face, whether it lies or stands. */
        double sizeM2() {
            Envelope bounds = solid.plan().getEnvelopeInternal();
            double height = solid.top() - solid.bottom();
            return Math.max(solid.plan().getArea(), height * Math.max(bounds.getWidth(), bounds.getHeight()));
        }
    }

    static List<Element> holders(Element whole) {
        return whole.parts().stream()
                .filter(part -> HOLDERS.stream().anyMatch(part::isA))
                .toList();
    }

    /** Lattice girders, boxes and inserts are parts too, but far smaller than the element, and of other materials. */
    static HeldBody of(Element whole, Shapes shapes, Materials materials) {
        List<Element> holders = holders(whole);
        boolean anyConcrete = holders.stream().anyMatch(part -> materials.of(part) == Material.CONCRETE);
        List<Part> parts = holders.stream()
                .filter(part -> !anyConcrete || !part.materials().isEmpty() || materials.of(part) == Material.CONCRETE)
                .filter(shapes::hasBody)
                .map(part -> new Part(part, shapes.body(part), part.materials()))
                .toList();
        if (parts.isEmpty()) {
            return new HeldBody(shapes.body(whole), whole.materials());
        }
        Part largest = Collections.max(
                parts, Comparator.comparingDouble(part -> part.solid().volume()));
        List<Part> kept = parts.stream()
                .filter(part -> part.sizeM2() > 0.5 * largest.sizeM2()
                        || (part.sizeM2() > 0.1
                                && names(part).equals(names(largest))
                                && !names(part).isEmpty())
                        || (part.sizeM2() > 1 && part.element().isA("IfcBuildingElementPart")))
                .toList();
        Solid solid = kept.size() == 1
                ? kept.get(0).solid()
                : shapes.joined(whole, kept.stream().map(Part::element).toList());
        List<MaterialLayer> layers = layers(kept, whole.isA("IfcSlab") || whole.isA("IfcRoof"));
        return new HeldBody(solid, layers.isEmpty() ? whole.materials() : layers);
    }

    private static List<MaterialLayer> layers(List<Part> parts, boolean lying) {
        List<MaterialLayer> layers = new ArrayList<>();
        List<Part> topDown = new ArrayList<>(parts);
        topDown.sort(
                Comparator.comparingLong(part -> -Math.round(1000 * part.solid().top())));
        double reached = Double.POSITIVE_INFINITY;
        for (Part part : topDown) {
            if (part.materials().size() != 1 || parts.size() == 1) {
                return parts.size() == 1 ? part.materials() : List.of();
            }
            double thickness = lying
                    ? SlabShape.thicknessM(part.solid())
                    : CentreLine.of(part.solid().plan()).widthM();
            // Pieces of one layer lie side by side.
            if (!lying || part.solid().top() < reached) {
                MaterialLayer material = part.materials().get(0);
                layers.add(new MaterialLayer(material.name(), material.category(), thickness, material.entityId()));
                reached = part.solid().top() - thickness / 2;
            }
        }
        return layers;
    }

    private static List<String> names(Part part) {
        return part.materials().stream().map(MaterialLayer::name).toList();
    }
}
