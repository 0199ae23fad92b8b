package org.slabcheck.remote;

/** What the service stores on a revision as extended data. */
public enum Output {
    BCF("BCF_ZIP_2_1"),
    RESULTS("SLABCHECK_RESULTS_JSON_1"),
    /** How the run ended. It is stored last. */
    RUN("SLABCHECK_RUN_JSON_1");

    private final String schemaName;

    Output(String schemaName) {
        this.schemaName = schemaName;
    }

    String schemaName() {
        return schemaName;
    }
}
