package org.slabcheck.revision;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.write.PropertyValue;

/** The result sets of a run, in a form that a client can put into its own copy of the model. */
public final class StoredSets {
    private StoredSets() {}

    /** The sets are by the entity numbers of {@code file}. */
    public static byte[] json(StepFile file, Map<Integer, List<PropertyValue>> sets) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("formatVersion", 1);
        ArrayNode elements = root.putArray("elements");
        Identities identities = new Identities(file);
        sets.forEach((id, values) -> {
            ObjectNode element = Json.MAPPER.valueToTree(identities.of(id));
            ArrayNode properties = element.putArray("properties");
            values.forEach(value -> write(value, properties.addObject().put("name", value.name())));
            elements.add(element);
        });
        return Json.bytes(root);
    }

    /** By the entity numbers of any file of the checked model. Empty if it lacks one of the elements. */
    public static Optional<Map<Integer, List<PropertyValue>>> read(byte[] json, StepFile file) throws IOException {
        Identities identities = new Identities(file);
        Map<Integer, List<PropertyValue>> sets = new TreeMap<>();
        for (JsonNode element : Json.MAPPER.readTree(json).path("elements")) {
            OptionalInt id = identities.find(new Identities.Identity(
                    element.path("ifcClass").asText(),
                    element.path("globalId").asText(),
                    element.path("twins").asInt(),
                    element.path("place").asInt()));
            if (id.isEmpty()) {
                return Optional.empty();
            }
            List<PropertyValue> values = new ArrayList<>();
            element.path("properties").forEach(property -> values.add(read(property)));
            sets.put(id.getAsInt(), values);
        }
        return Optional.of(sets);
    }

    private static void write(PropertyValue value, ObjectNode property) {
        if (value instanceof PropertyValue.Real real) {
            property.put("real", real.value());
        } else if (value instanceof PropertyValue.Label label) {
            property.put("label", label.value());
        } else {
            property.put("text", ((PropertyValue.LongText) value).value());
        }
    }

    private static PropertyValue read(JsonNode property) {
        String name = property.path("name").asText();
        if (property.has("real")) {
            return new PropertyValue.Real(name, property.path("real").asDouble());
        }
        return property.has("label")
                ? new PropertyValue.Label(name, property.path("label").asText())
                : new PropertyValue.LongText(name, property.path("text").asText());
    }
}
