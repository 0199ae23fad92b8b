package org.slabcheck.core.system.strip;

/** One section of a slab that is cast on permanent formwork and spans one way. */
public interface Composite {
    /**
     * What the construction stage decided.
     *
     * @param props rows in each span
     * @param weightKnM2 of the finished section, with any concrete that ponded
     */
    record Casting(int props, double weightKnM2, Appraisal appraisal) {}

    Panel panel();

    Casting cast(Formwork formwork);

    Appraisal inUse(Demands demands, Casting casting);
}
