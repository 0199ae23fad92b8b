package org.slabcheck.revision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.StreamSupport;

/** An IFC entity as BIMserver's JSON gives it. */
public record StoredObject(JsonNode json) {
    /** The number by which a transaction addresses it. */
    public long oid() {
        return json.path("_i").asLong();
    }

    /** Empty if unset. */
    public String text(String attribute) {
        return json.path(attribute).asText("");
    }

    /** The objects that a single or a list attribute refers to, be it direct or inverse. */
    public List<Long> references(String attribute) {
        JsonNode value = json.path("_r" + attribute);
        Iterable<JsonNode> items = value.isObject() ? List.of(value) : value;
        return StreamSupport.stream(items.spliterator(), false)
                .map(item -> item.path("_i").asLong())
                .toList();
    }
}
