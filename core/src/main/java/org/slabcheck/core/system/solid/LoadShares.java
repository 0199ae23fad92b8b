package org.slabcheck.core.system.solid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.result.Check;

/** How a slab's loads divide between what lasts and what does not. */
public final class LoadShares {
    /** The moment in kNm/m under 1 kN in the middle of a span, averaged over a design strip, errs high at this. */
    private static final double UNDER_POINT = 0.3;

    private LoadShares() {}

    /** The quasi-permanent share of the characteristic load. */
    public static double lasting(List<Load> loads, DesignCode code) {
        return total(loads, code.quasiPermanent()) / Math.max(1e-9, total(loads, code.characteristic()));
    }

    /**
     * Whether the code's concentrated load, in place of the distributed one, could overload the main bars. It is not
     * analysed, so this estimate decides whether it is named as missing.
     */
    static boolean concentratedMayGovern(List<Load> loads, DesignCode code, List<Check> checks) {
        Combination ultimate = Collections.max(code.ultimate(), Comparator.comparingDouble(each -> total(loads, each)));
        double permanent =
                total(loads.stream().filter(load -> load.action().isPermanent()).toList(), ultimate)
                        / total(loads, ultimate);
        double force = loads.stream()
                .filter(load -> !load.action().isPermanent() && load.intensity() > 0)
                .mapToDouble(load ->
                        ultimate.factor(load) * code.category(load.category()).concentratedKn())
                .max()
                .orElse(0);
        return checks.stream()
                .filter(check -> check.family().equals("bending"))
                .max(Comparator.comparingDouble(Check::demand))
                .filter(check -> check.holds() && permanent * check.demand() + UNDER_POINT * force > check.resistance())
                .isPresent();
    }

    private static double total(List<Load> loads, Combination combination) {
        return loads.stream()
                .mapToDouble(load -> combination.factor(load) * load.totalKn())
                .sum();
    }
}
