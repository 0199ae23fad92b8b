package org.slabcheck.testmodels;

/** The twin of {@link HollowCore}, in which one unit fails at a hole. */
public final class HollowCoreHole {
    private HollowCoreHole() {}

    public static IfcBuilder model() {
        return HollowCore.model("Hollow-core floor with a hole", true);
    }
}
