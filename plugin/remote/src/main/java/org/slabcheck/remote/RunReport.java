package org.slabcheck.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.OptionalLong;

/**
 * How one run of the service ended.
 *
 * @param state {@code COMPLETE}, {@code NO_RESULT_REVISION} or {@code FAILED}
 * @param resultRoid the revision that holds the property sets, if one was made
 */
public record RunReport(String state, String message, OptionalLong resultRoid) {
    static RunReport parse(byte[] json) throws IOException {
        JsonNode root = new ObjectMapper().readTree(json);
        JsonNode roid = root.path("resultRoid");
        return new RunReport(
                root.path("state").asText(),
                root.path("message").asText(),
                roid.isNumber() ? OptionalLong.of(roid.asLong()) : OptionalLong.empty());
    }
}
