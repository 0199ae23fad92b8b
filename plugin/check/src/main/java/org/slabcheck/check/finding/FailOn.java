package org.slabcheck.check.finding;

import java.util.Locale;
import org.slabcheck.core.result.Status;

/** The mildest status that makes the command exit with 1. */
public enum FailOn {
    FAIL,
    NOT_CHECKED,
    PROVISIONAL,
    NEVER;

    /** As the user types it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isReachedBy(Status status) {
        return switch (status) {
            case FAIL -> this != NEVER;
            case NOT_CHECKED -> this == NOT_CHECKED || this == PROVISIONAL;
            case PROVISIONAL -> this == PROVISIONAL;
            case PASS, OUT_OF_SCOPE -> false;
        };
    }
}
