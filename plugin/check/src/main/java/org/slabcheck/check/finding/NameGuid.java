package org.slabcheck.check.finding;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** GUIDs that depend only on what they name. Viewers store them, so the recipe must never change. */
public final class NameGuid {
    private NameGuid() {}

    public static String of(String... parts) {
        String name = "SlabCheck\n" + String.join("\n", parts);
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
