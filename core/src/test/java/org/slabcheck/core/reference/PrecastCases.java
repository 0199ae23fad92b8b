package org.slabcheck.core.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.Function;

/** The reference methods of precast floors. */
final class PrecastCases {
    static final Map<String, Function<JsonNode, Map<String, Object>>> METHODS = Map.of();

    private PrecastCases() {}
}
