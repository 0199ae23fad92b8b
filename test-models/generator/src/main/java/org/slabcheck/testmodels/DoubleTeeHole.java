package org.slabcheck.testmodels;

/** The twin of {@link DoubleTee}, in which one unit fails at a hole. */
public final class DoubleTeeHole {
    private DoubleTeeHole() {}

    public static IfcBuilder model() {
        return DoubleTee.model("Double-tee floor with a hole", true);
    }
}
