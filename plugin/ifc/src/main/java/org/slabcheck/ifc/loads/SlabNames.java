package org.slabcheck.ifc.loads;

import java.util.List;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;

/**
 * The names by which a settings rule can pick a slab.
 *
 * @param types its type's name, its object type and its predefined type
 */
public record SlabNames(String name, List<String> types, String storey, List<String> materials, String globalId) {
    public static SlabNames of(Element slab) {
        return new SlabNames(
                slab.ref().name(),
                List.of(slab.typeName(), slab.objectType(), slab.predefinedType()),
                slab.storey(),
                slab.materials().stream().map(MaterialLayer::name).toList(),
                slab.ref().globalId());
    }
}
