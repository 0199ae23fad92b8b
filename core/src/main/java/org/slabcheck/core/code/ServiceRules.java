package org.slabcheck.core.code;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.result.Step;

/**
 * Cracking and deflection. The total moment is that of the characteristic combination, and decides whether a section is
 * cracked. The lasting moment is that of the quasi-permanent one. Both are in kNm, positive.
 */
public interface ServiceRules {
    /** How a span is held, for its ratio of span to depth. */
    enum SpanKind {
        SIMPLE,
        END,
        INNER,
        FLAT,
        CANTILEVER
    }

    /** The curvature of one section in 1/m. Its properties are found once, so it is cheap to ask many times. */
    interface Curvature {
        /** From the lasting load, with cracking and creep. It is the one that the deflection limit applies to. */
        double longTerm(double totalKnm, double lastingKnm);

        /** To be added to that. Positive where it stretches the tension face; zero if the code does not ask for it. */
        double shrinkage(double totalKnm, double lastingKnm);

        /** The lasting moment over {@link #longTerm}, in kNm2; defined for no moment too. */
        double stiffnessKnM2(double totalKnm, double lastingKnm);

        List<Step> working(double totalKnm, double lastingKnm);
    }

    Resistance crackingMoment(CrossSection section);

    /**
     * Each crack width that the code limits, with the ids cracking.width and, if there is one, cracking.shortTerm. A face
     * with no bars is compared with its cracking moment.
     */
    List<Comparison> cracking(CrossSection section, double totalKnm, double lastingKnm);

    Curvature curvature(CrossSection section);

    /** For the deflection under the lasting load. A cantilever's span is its reach. */
    Resistance deflectionLimit(double spanMm, boolean cantilever);

    /** The ratio of span to effective depth below which no deflection need be calculated, if the code has one. */
    Optional<Resistance> spanDepthLimit(
            CrossSection section, ConcreteRules.RequiredSteel required, SpanKind kind, double spanMm);

    /** The final creep coefficient, for {@link CrossSection#notionalSizeMm()}. */
    double creep(double notionalSizeMm);

    /** The final free shrinkage, positive; zero if the code leaves it out of deflections. */
    double shrinkageStrain(double notionalSizeMm);

    /** The check of a face that has no bars to hold a crack closed. */
    default Comparison uncracked(CrossSection section, double totalKnm) {
        Resistance moment = crackingMoment(section);
        return new Comparison(
                "cracking.width",
                Titles.crackingMoment(),
                moment.clause(),
                totalKnm,
                moment.value(),
                "kNm",
                Comparison.NO_NOTE,
                moment.steps());
    }
}
