package org.slabcheck.api;

import java.util.List;
import org.slabcheck.core.result.SlabResult;

/** What the checks of one slab found. */
public final class Result {
    private final SlabResult result;

    Result(SlabResult result) {
        this.result = result;
    }

    public Status status() {
        return Status.valueOf(result.status().name());
    }

    /** English sentences for people: what fails, what was assumed and what was not checked. The wording may change. */
    public String reason() {
        return result.reason().toString();
    }

    /** Each id at most once; none for {@link Status#NOT_CHECKED}. */
    public List<Check> checks() {
        return result.checks().stream().map(Check::new).toList();
    }

    @Override
    public String toString() {
        return status() + ": " + reason();
    }
}
