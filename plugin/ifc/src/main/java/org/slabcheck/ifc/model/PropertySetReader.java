package org.slabcheck.ifc.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Value;

/** Reads the single, enumerated and list values of a property set, also inside complex properties. */
final class PropertySetReader {
    private static final String INPUT_SET = "SlabCheck_Input";

    private PropertySetReader() {}

    /** An unreadable property is skipped with a warning, unless the engineer wrote it for this check. */
    static List<Property> read(Entity set, Warnings warnings) {
        if (!set.isA("IfcPropertySet") || !set.has("HasProperties")) {
            return List.of();
        }
        String setName = set.text("Name");
        List<Property> properties = new ArrayList<>();
        Set<Entity> seen = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(set.get("HasProperties").items());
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
