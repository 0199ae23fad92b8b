package org.slabcheck.revision;

import org.jspecify.annotations.Nullable;

/** Words by which the service, its clients and their stored data find each other. None may ever change. */
public final class Names {
    /** Of the plugin, and of its attachment to a project. */
    public static final String SERVICE = "SlabCheck";

    /** BIMserver's own words when a project is busy. */
    public static final String CHECK_IN_UNDER_WAY = "Checkin in progress on this project";

    /** Starts every title of the service's progress. BIMserver gives a client nothing else to tell them by. */
    public static final String PROGRESS = SERVICE + ": ";

    private static final String RESULT_COMMENT = "SlabCheck results for revision ";

    private Names() {}

    /** Marks a result revision, in every language and version. */
    public static String resultComment(int checkedRevision) {
        return RESULT_COMMENT + checkedRevision;
    }

    public static boolean isResultRevision(@Nullable String comment) {
        return comment != null && comment.startsWith(RESULT_COMMENT);
    }
}
