package org.slabcheck.core.system.strip;

import java.util.Comparator;
import java.util.List;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/** The parts of a one-way floor that hang across the ribs: a rim outside an edge beam, or the sides of a hole. */
public final class Sideways {
    private static final Catalog TEXT = Catalog.of(Sideways.class);

    /** A shorter arm is bridged by any topping. */
    private static final double SHORT_M = 0.16;

    /** Half the width of a hole that the ribs beside it can take without a trimming beam. */
    private static final double UNTRIMMED_M = 0.36;

    private Sideways() {}

    /** Whether anything hangs further than a topping bridges anyway. */
    public static boolean isNeeded(Demands demands) {
        return demands.rims().stream().anyMatch(rim -> rim.armM() > SHORT_M);
    }

    private static List<Check> check(OneWaySlab slab, Demands demands, TopBars across, double toppingMm) {
        return demands.rims().stream()
                .filter(rim -> rim.armM() > SHORT_M)
                .map(rim -> {
                    BarLayer bars = across.at(rim.at(), toppingMm);
                    CrossSection section = CrossSection.slab(toppingMm).withTension(bars);
                    Resistance resistance =
                            bars.areaMm2() > 0 ? slab.rules.bending(section) : slab.rules.plainBending(section);
                    return new Check(
                                    "bending.transverse",
                                    TEXT.text("transverse"),
                                    resistance.clause(),
                                    Math.max(0, rim.momentKnm()),
                                    resistance.value(),
                                    "kNm/m",
                                    rim.at(),
                                    TEXT.text("transverseNote", rim.armM(), toppingMm))
                            .withWorking(resistance.working());
                })
                .max(Comparator.comparingDouble(Check::utilisation))
                .stream()
                .toList();
    }

    /**
     * Adds the check if the topping alone will do. If not, an edge trim, a bracket or a trimmer may well be there that
     * the model does not show, so the place is named and does not fail.
     */
    public static Appraisal appraise(OneWaySlab slab, Demands demands, TopBars across, double toppingMm) {
        List<Check> checks = check(slab, demands, across, toppingMm);
        Appraisal appraisal = Appraisal.allHold(checks)
                ? Appraisal.of(checks)
                : Appraisal.of(List.of())
                        .lacking(
                                "bending.transverse",
                                TEXT.text(
                                        "rimUnproven",
                                        place(checks.get(0).at()),
                                        checks.get(0).demand()));
        return demands.rims().stream()
                .filter(rim -> rim.hangs() && rim.armM() > UNTRIMMED_M)
                .max(Comparator.comparingDouble(Demands.Rim::armM))
                .map(rim -> appraisal.lacking("detailing.trimming", TEXT.text("trimming", place(rim.at()))))
                .orElse(appraisal);
    }

    private static String place(Point3 at) {
        return "(" + Numbers.fixed(at.x(), 2) + ", " + Numbers.fixed(at.y(), 2) + ")";
    }
}
