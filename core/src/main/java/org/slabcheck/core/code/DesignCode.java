package org.slabcheck.core.code;

import java.util.List;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.result.Parameter;

/** A family of standards: its loads, its combinations and its resistances. */
public interface DesignCode {
    /** As users write it in the settings and on the command line. */
    String key();

    String standards();

    List<Parameter> parameters();

    /** The inputs to use where neither the model nor the settings give one. */
    List<Sourced<?>> defaults();

    double concreteWeightKnM3();

    /** The partial factor of an action at the ultimate limit state. */
    double ultimateFactor(Action action);

    ConcreteRules rules(ConcreteGrade concrete, SteelGrade steel);
}
