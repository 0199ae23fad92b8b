package org.slabcheck.core.code;

import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.SteelGrade;

/** The rules that the hand calculations of these tests use. */
final class Rules {
    static final ConcreteRules EN = of(Eurocode.RECOMMENDED, "C30/37", "B500B", "");
    static final ConcreteRules TCVN = of(Tcvn.STANDARD, "B25", "CB400-V", "");

    private Rules() {}

    static ConcreteRules of(DesignCode code, String concrete, String steel, String exposure) {
        SteelGrade bars = SteelGrade.parse(steel).orElseThrow();
        return code.rules(new DesignCode.Materials(
                ConcreteGrade.parse(concrete).orElseThrow(), bars, bars, Exposure.parse(exposure)));
    }
}
