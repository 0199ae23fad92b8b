package org.slabcheck.core.system.deck;

import java.util.List;
import java.util.OptionalDouble;
import org.slabcheck.core.section.Band;
import org.slabcheck.core.section.Stack;

/**
 * The design resistances of a metre's width of sheet before the concrete has set.
 *
 * @param endReactionKn empty where unknown, as are {@code innerReactionKn} and {@code shearKn}
 */
record BareSheet(
        double saggingKnm,
        double hoggingKnm,
        double inertiaMm4,
        OptionalDouble endReactionKn,
        OptionalDouble innerReactionKn,
        OptionalDouble shearKn) {
    static final double MODULUS_MPA = 210_000;

    /** The webs' corner radius and the narrowest inner support, in mm, for web crippling. */
    private static final double RADIUS_MM = 5;

    private static final double BEARING_MM = 75;

    /** First yield of the whole profile. No real sheet does better, so what fails with this fails. */
    static BareSheet gross(Profile profile, double yieldMpa) {
        Stack steel = profile.steel(1000);
        double moment = firstYieldKnm(steel, profile, yieldMpa);
        OptionalDouble unknown = OptionalDouble.empty();
        return new BareSheet(moment, moment, steel.inertia(), unknown, unknown, unknown);
    }

    /** By EN 1993-1-3 for flats and webs with no stiffeners. A real sheet has some, and does better. */
    static BareSheet plain(Profile profile, double yieldMpa) {
        Profile turned = profile.upsideDown();
        double serviceMpa = yieldMpa / 1.5;
        return new BareSheet(
                firstYieldKnm(effective(profile, yieldMpa), profile, yieldMpa),
                firstYieldKnm(effective(turned, yieldMpa), turned, yieldMpa),
                Math.min(
                        effective(profile, serviceMpa).inertia(),
                        effective(turned, serviceMpa).inertia()),
                OptionalDouble.of(cripplingKn(profile, yieldMpa, 0.075, 10)),
                OptionalDouble.of(cripplingKn(profile, yieldMpa, 0.15, BEARING_MM)),
                OptionalDouble.of(shearKn(profile, yieldMpa)));
    }

    private static double firstYieldKnm(Stack steel, Profile profile, double yieldMpa) {
        double centroid = steel.centroid();
        return yieldMpa * steel.inertia() / Math.max(centroid, profile.depthMm() - centroid) / 1e6;
    }

    /** The top flat by EN 1993-1-5 4.4, and the compressed part of the webs by EN 1993-1-3 5.5.3.4.3. */
    private static Stack effective(Profile profile, double stressMpa) {
        double t = profile.thicknessMm();
        double slenderness = profile.topFlatMm() / t / (28.4 * Math.sqrt(235 / stressMpa) * 2);
        double rho = slenderness <= 0.673 ? 1 : (slenderness - 0.22) / (slenderness * slenderness);
        List<Band> gross = profile.steel(1000).bands();
        Band web = gross.get(1);
        Stack flats = Stack.of(gross.get(0), gross.get(2).widened(rho));
        double axis = flats.plus(Stack.of(web)).centroid();
        double kept = 0.76 * t * Math.sqrt(MODULUS_MPA / stressMpa) * (profile.depthMm() - t) / profile.webLengthMm();
        double lostFrom = axis + 1.5 * kept;
        double lostTo = Math.max(lostFrom, web.topMm() - kept);
        return flats.plus(Stack.of(web.between(0, lostFrom), web.between(lostTo, web.topMm())));
    }

    /** EN 1993-1-3 (6.18). */
    private static double cripplingKn(Profile profile, double yieldMpa, double alpha, double bearingMm) {
        double t = profile.thicknessMm();
        double slopeDeg = Math.toDegrees(Math.asin((profile.depthMm() - t) / profile.webLengthMm()));
        double web = alpha
                * t
                * t
                * Math.sqrt(yieldMpa * MODULUS_MPA)
                * (1 - 0.1 * Math.sqrt(RADIUS_MM / t))
                * (0.5 + Math.sqrt(0.02 * bearingMm / t))
                * (2.4 + Math.pow(slopeDeg / 90, 2));
        return 2 * web / profile.pitchMm();
    }

    /** EN 1993-1-3 6.1.5, with no stiffening at the support, and resolved upright. */
    private static double shearKn(Profile profile, double yieldMpa) {
        double t = profile.thicknessMm();
        double slenderness = 0.346 * profile.webLengthMm() / t * Math.sqrt(yieldMpa / MODULUS_MPA);
        double share = Math.min(0.58, Math.min(0.48 / slenderness, 0.67 / (slenderness * slenderness)));
        return 2 * (profile.depthMm() - t) * t * share * yieldMpa / profile.pitchMm();
    }
}
