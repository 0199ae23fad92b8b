package org.slabcheck.check.finding;

import java.util.List;
import java.util.OptionalDouble;
import org.slabcheck.core.result.Status;

/**
 * What is stored of a finding, so that the next run can follow it.
 *
 * @param guid that of its BCF topic
 * @param cause empty for a finding that is one slab's own
 * @param checks the ids of the checks that fail, or of the causes; empty if the file did not record them
 * @param givenInputs for a failure, the inputs that came from the model or the settings
 * @param missingChecks for a failure, the ids of the needed checks that did not run
 */
public record Trace(
        String guid,
        Status status,
        String cause,
        String title,
        List<SlabKey> slabs,
        List<String> checks,
        List<String> givenInputs,
        List<String> missingChecks,
        OptionalDouble utilisation) {

    /** The governing check stays out of the GUID: it can change while the slab goes on failing. */
    public static String ownGuid(String project, SlabKey slab, Status status) {
        return NameGuid.of(project, slab.globalId(), Integer.toString(slab.twin()), status.name());
    }

    static String sharedGuid(String project, String cause) {
        return NameGuid.of(project, "cause", cause);
    }

    static String ownKey(SlabKey slab, Status status) {
        return status + " " + slab.twin() + " " + slab.globalId();
    }

    public boolean isShared() {
        return !cause.isEmpty();
    }

    /** Equal for one finding in two runs, even if an exporter has given the project a new GlobalId. */
    String key() {
        return isShared() ? cause : ownKey(slabs.get(0), status);
    }
}
