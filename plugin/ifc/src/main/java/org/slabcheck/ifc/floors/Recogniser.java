package org.slabcheck.ifc.floors;

import java.util.List;

/** Finds the floors of some systems in a model. It keeps no state between models. */
public interface Recogniser {
    /**
     * Called once for a model. A slab that nobody claims is taken as solid. A claim is dropped if the user ignores its
     * element or gives it another system, or if an earlier recogniser has claimed or absorbed it.
     */
    List<Claim> recognise(Survey survey);
}
