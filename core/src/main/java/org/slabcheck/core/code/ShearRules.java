package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.input.ShearLinks;

/** One-way shear, in kN on the web of a section. */
public interface ShearRules {
    /** How far from a support's face the shear is to be checked, in effective depths, the nearest first. */
    List<Double> controlDepths();

    /**
     * At a section this far from the face of a support that presses on the member. Links that are too few or too far apart
     * for the code do not count.
     */
    Resistance resistance(CrossSection section, ShearLinks links, double fromSupportMm);

    /** Anywhere in the span. */
    default Resistance resistance(CrossSection section, ShearLinks links) {
        return resistance(section, links, Double.POSITIVE_INFINITY);
    }

    /** Anywhere in the span, with no links. */
    default Resistance resistance(CrossSection section) {
        return resistance(section, ShearLinks.none());
    }

    /** What the web can take before it crushes, whatever its links. It applies at the support's face. */
    Resistance crushing(CrossSection section);

    /** The utilisation of a plate from those of its two directions. */
    double combined(double utilisationX, double utilisationY);

    boolean mayHaveLinks(CrossSection section);

    /** Whether the code asks for links in this section even where the concrete alone would do. */
    boolean mustHaveLinks(CrossSection section);

    /** Asw/s for this shear, or for the most that the web can take if that is less. Never below the code's least. */
    double linksNeededMm2PerMm(CrossSection section, double shearKn);

    /** Along the span, for links that carry shear. */
    Resistance widestLinkSpacing(CrossSection section);

    /** Practical links for this shear: a grid in a slab, two legs in a rib. Empty if no links would do. */
    default Optional<ShearLinks> links(CrossSection section, double shearKn) {
        if (!mayHaveLinks(section)) {
            return Optional.empty();
        }
        List<ShearLinks> practical = new ArrayList<>();
        for (double spacing = 50;
                spacing <= Math.min(300, widestLinkSpacing(section).value());
                spacing += 25) {
            for (int diameter : new int[] {6, 8, 10, 12, 16}) {
                if (section.isSlab()) {
                    practical.add(new ShearLinks.Grid(diameter, spacing, spacing));
                    practical.add(new ShearLinks.Grid(diameter, spacing, Math.min(300, 2 * spacing)));
                } else {
                    practical.add(new ShearLinks.Legs(2, diameter, spacing));
                }
            }
        }
        double needed = linksNeededMm2PerMm(section, shearKn);
        // Weight alone would favour a great many thin legs.
        return practical.stream()
                .filter(links -> links.areaMm2PerMm(section.webMm()) >= needed
                        && resistance(section, links).value() >= shearKn)
                .min(Comparator.comparingDouble(
                        links -> links.areaMm2PerMm(section.webMm()) / Math.sqrt(links.spacingMm())));
    }
}
