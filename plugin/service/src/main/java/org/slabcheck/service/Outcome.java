package org.slabcheck.service;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Text;

/** How a run ended. Clients wait for this record, so its names are fixed. */
record Outcome(State state, Text message, @Nullable Long resultRoid) {
    enum State {
        COMPLETE,
        /** The BCF and the results are stored, but no property sets were written. */
        NO_RESULT_REVISION,
        FAILED
    }

    static Outcome withoutRevision(Text reason) {
        return new Outcome(State.NO_RESULT_REVISION, reason, null);
    }

    byte[] json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("formatVersion", 1);
        root.put("state", state.name());
        root.put("message", message.toString());
        root.put("resultRoid", resultRoid);
        return (root + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
