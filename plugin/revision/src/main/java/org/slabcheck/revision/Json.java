package org.slabcheck.revision;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;

/** One mapper for all that is read from a server or stored there. */
final class Json {
    /** A mesh or a table arrives as one string, of any length. */
    static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private Json() {}

    static byte[] bytes(JsonNode root) {
        return (root + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
