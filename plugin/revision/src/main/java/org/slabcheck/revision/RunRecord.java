package org.slabcheck.revision;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.OptionalLong;

/**
 * How a run of the service ended. Clients wait for this record, so its names are fixed.
 *
 * @param resultRoid the revision that holds the property sets, if there is one
 * @param fault whether a failure is SlabCheck's own, and not caused by the model, the settings or the server
 */
public record RunRecord(State state, String message, OptionalLong resultRoid, boolean fault) {
    /** How much of the results was stored. */
    public enum State {
        COMPLETE,
        /** The files are stored, but no property sets were written. */
        NO_RESULT_REVISION,
        FAILED
    }

    public static RunRecord parse(byte[] json) throws IOException {
        JsonNode root = Json.MAPPER.readTree(json);
        JsonNode roid = root.path("resultRoid");
        return new RunRecord(
                State.valueOf(root.path("state").asText()),
                root.path("message").asText(),
                roid.isNumber() ? OptionalLong.of(roid.asLong()) : OptionalLong.empty(),
                root.path("fault").asBoolean());
    }

    public byte[] json() {
        return Json.bytes(Json.MAPPER
                .createObjectNode()
                .put("formatVersion", 1)
                .put("state", state.name())
                .put("message", message)
                .put("resultRoid", resultRoid.isPresent() ? Long.valueOf(resultRoid.getAsLong()) : null)
                .put("fault", fault));
    }
}
