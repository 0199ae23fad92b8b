package org.slabcheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.ifc.step.Entity;

/** Flattens the many forms of a material association into layers. */
final class MaterialReader {
    private MaterialReader() {}

    /** Exporters may associate several forms of one build-up. The first with thicknesses wins, so none counts twice. */
    static List<MaterialLayer> read(List<Entity> associated, double metres) {
        List<MaterialLayer> all = new ArrayList<>();
        for (Entity definition : associated) {
            List<MaterialLayer> layers = members(definition).stream()
                    .map(member -> layer(member, metres))
                    .toList();
            if (layers.stream().anyMatch(layer -> layer.thicknessM() > 0)) {
                return layers;
            }
            all.addAll(layers);
        }
        return all.stream().distinct().toList();
    }

    private static List<Entity> members(Entity definition) {
        Entity set = definition;
        if (definition.isA("IfcMaterialLayerSetUsage")) {
            set = definition.entity("ForLayerSet", "IfcMaterialLayerSet");
        } else if (definition.isA("IfcMaterialProfileSetUsage")) {
            set = definition.entity("ForProfileSet", "IfcMaterialProfileSet");
        }
        return switch (set.type()) {
            case "IfcMaterialLayerSet" -> set.entities("MaterialLayers");
            case "IfcMaterialProfileSet" -> set.entities("MaterialProfiles");
            case "IfcMaterialConstituentSet" -> set.entities("MaterialConstituents");
            case "IfcMaterialList" -> set.entities("Materials");
            default -> List.of(set);
        };
    }

    private static MaterialLayer layer(Entity member, double metres) {
        Entity material = member.isA("IfcMaterial") || !member.get("Material").isSet()
                ? member
                : member.entity("Material", "IfcMaterial");
        return new MaterialLayer(
                firstText("Name", material, member),
                firstText("Category", material, member),
                Math.max(0, member.number("LayerThickness", 0)) * metres,
                material.id());
    }

    private static String firstText(String attribute, Entity first, Entity second) {
        return first.text(attribute).isBlank() ? second.text(attribute) : first.text(attribute);
    }
}
