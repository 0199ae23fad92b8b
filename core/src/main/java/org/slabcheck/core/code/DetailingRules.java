package org.slabcheck.core.code;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.result.Step;

/** The limits on bars and sizes, in mm and in mm2 within a section. */
public interface DetailingRules {
    /** Of the tension bars. */
    Resistance leastArea(CrossSection section);

    /** Of the bars at one face. A code with no such limit borrows the Eurocode's. */
    default Resistance mostArea(CrossSection section) {
        double area = section.areaMm2();
        return new Resistance(
                0.04 * area,
                "EN 1992-1-1 9.2.1.1(3)",
                () -> List.of(Step.of("A_s,max", 0.04 * area, "mm2", "0.04 A_c", "0.04 × {}", area)));
    }

    /** Of the bars across the main ones in a one-way slab, if the code has such a rule. */
    Optional<Resistance> secondaryArea(double mainAreaMm2);

    /** For bars that pass through the greatest moment: the main ones, or those across them in a one-way slab. */
    Resistance widestSpacing(double thicknessMm, boolean main);

    /** The least clear distance between bars. */
    Resistance clearGap(double diameterMm, boolean topFace);

    /** The least nominal cover to a bar, by the slab's exposure if it has one, and by bond. */
    Resistance cover(double diameterMm);

    /** The width of flange that acts with a rib, for ribs at this spacing and this length between points of no moment. */
    Resistance flangeWidth(double ribMm, double spacingMm, double flangeMm, double lengthMm);

    /** The tabulated sizes for a fire rating, with ids that start with fire. Empty for a rating of none. */
    List<Comparison> fire(FireRating rating, FireMember member);
}
