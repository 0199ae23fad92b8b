package org.slabcheck.ifc.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Value;

/** Reads the single, enumerated and list values of a property set, also inside complex properties. */
final class PropertySetReader {
    private static final String INPUT_SET = "SlabCheck_Input";
    private static final List<Map.Entry<String, String>> MATERIAL_MEASURES = List.of(
            Map.entry("CompressiveStrength", "IfcPressureMeasure"),
            Map.entry("YieldStress", "IfcPressureMeasure"),
            Map.entry("MassDensity", "IfcMassDensityMeasure"));

    private PropertySetReader() {}

    /** An unreadable property is skipped with a warning, unless the engineer wrote it for this check. */
    static List<Property> read(Entity set, Warnings warnings) {
        if (!set.isA("IfcPropertySet") || !set.has("HasProperties")) {
            return List.of();
        }
        return read(set.text("Name"), set.get("HasProperties").items(), warnings);
    }

    /** IFC4 lists a material's properties. IFC2X3 has a class for each kind, with the values as attributes. */
    static List<Property> readOfMaterial(Entity set, Warnings warnings) {
        List<Property> properties = new ArrayList<>();
        try {
            for (String list : List.of("Properties", "ExtendedProperties")) {
                if (set.has(list)) {
                    properties.addAll(read(set.text("Name"), set.get(list).items(), warnings));
                }
            }
            MATERIAL_MEASURES.stream()
                    .filter(known -> set.has(known.getKey()))
                    .forEach(known -> properties.add(new Property(
                            set.type(), known.getKey(), set.number(known.getKey()), known.getValue(), set.id())));
        } catch (EntityException e) {
            warnings.skipped(e);
        }
        return properties;
    }

    private static List<Property> read(String setName, List<Value> items, Warnings warnings) {
        List<Property> properties = new ArrayList<>();
        Set<Entity> seen = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(items);
        while (!pending.isEmpty()) {
            try {
                Entity property = pending.remove().entity("IfcProperty");
                if (!seen.add(property)) {
                    continue;
                }
                if (property.has("HasProperties")) {
                    pending.addAll(property.get("HasProperties").items());
                }
                for (Value value : values(property)) {
                    value.simple()
                            .map(simple -> new Property(
                                    setName, property.text("Name"), simple, value.typeName(), property.id()))
                            .ifPresent(properties::add);
                }
            } catch (EntityException e) {
                if (setName.strip().equalsIgnoreCase(INPUT_SET)) {
                    throw e;
                }
                warnings.skipped(e);
            }
        }
        return properties;
    }

    private static List<Value> values(Entity property) {
        for (String attribute : List.of("NominalValue", "EnumerationValues", "ListValues")) {
            if (property.has(attribute)) {
                return property.get(attribute).items();
            }
        }
        return List.of();
    }
}
