package org.slabcheck.cli;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** What a command may use of the process that it runs in. */
record Host(PrintWriter out, PrintWriter err, Map<String, String> environment, Clock clock) {
    private static final Catalog TEXT = Catalog.of(Host.class);
    private static final long YEAR_10000 = 253_402_300_800L;

    /** The time to stamp on outputs. {@code SOURCE_DATE_EPOCH} fixes it, so that a run can be repeated exactly. */
    Instant now() {
        String epoch = environment.getOrDefault("SOURCE_DATE_EPOCH", "");
        if (epoch.isEmpty()) {
            return clock.instant();
        }
        if (!epoch.matches("\\d{1,12}") || Long.parseLong(epoch) >= YEAR_10000) {
            throw new InputException(TEXT.text("badEpoch", epoch));
        }
        return Instant.ofEpochSecond(Long.parseLong(epoch));
    }
}
