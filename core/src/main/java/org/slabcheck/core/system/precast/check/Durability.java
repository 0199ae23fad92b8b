package org.slabcheck.core.system.precast.check;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.DurableCover;
import org.slabcheck.core.code.FireMember;
import org.slabcheck.core.code.FireTables;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.spec.precast.Strands;
import org.slabcheck.core.system.precast.field.Make;
import org.slabcheck.core.system.precast.prestress.Profile;
import org.slabcheck.core.text.Catalog;

/** The cover to a unit's strands, and its resistance to fire. */
record Durability(Actions actions, Optional<Stranding.Pattern> strands) {
    private static final Catalog TEXT = Catalog.of(Durability.class);
    /** EN 1992-1-2 5.2(5): strands weaken sooner than bars, and lie this much deeper for the same time, in mm. */
    private static final double DEEPER_MM = 15;
    /** EN 1992-1-1 Table 4.5N asks for this much more than Table 4.4N, in mm. */
    private static final double MORE_COVER_MM = 10;

    void addTo(List<Check> checks, List<MissingCheck> missing) {
        Make make = actions.unit.make();
        Point3 at = actions.at(actions.unit.spanM() / 2);
        strands.ifPresent(pattern -> checks.add(cover(pattern, at)));
        Optional<FireRating> needed = make.log.useIfGiven(InputKeys.FIRE_RATING).filter(rating -> !rating.isNone());
        if (needed.isEmpty()) {
            return;
        }
        Optional<FireRating> stated = make.log.useIfGiven(PrecastKeys.UNIT_FIRE);
        if (stated.isPresent()) {
            double minutes = Math.max(1, stated.get().minutes());
            checks.add(new Check(
                            "fire.rating",
                            TEXT.text("fire"),
                            "EN 1992-1-2 4.1",
                            needed.get().minutes(),
                            minutes,
                            "min",
                            at,
                            TEXT.text("makerNote", PrecastKeys.UNIT_FIRE.name()))
                    .withWorking(List.of(
                            Step.given("t_req", needed.get().minutes(), "min"), Step.given("t_fi", minutes, "min"))));
        } else if (strands.isPresent()) {
            FireTables.check(needed.get(), member(strands.get()), List.of(TEXT.text("fireNote")))
                    .forEach(check -> checks.add(check.at(at)));
        } else {
            missing.add(new MissingCheck("fire.rating", TEXT.text("needsFire")));
        }
    }

    /** A hollow core counts as a solid slab of the same amount of concrete. */
    private FireMember member(Stranding.Pattern pattern) {
        Make make = actions.unit.make();
        Profile whole = actions.unit.section().whole();
        double width = 1000 * actions.unit.widthM();
        double axis = pattern.axisMm() - DEEPER_MM;
        if (!make.isTee()) {
            return FireMember.oneWay(whole.area() / width + make.toppingMm, axis, false);
        }
        double rib = whole.narrowest(pattern.axisMm(), pattern.axisMm() + 1) / actions.unit.ribs();
        return FireMember.ribs(false, whole.depthWiderThan(0.9 * width) + make.toppingMm, rib, axis, false);
    }

    private Check cover(Stranding.Pattern pattern, Point3 at) {
        Make make = actions.unit.make();
        Strands.Group largest = pattern.bottom().largest();
        double fck = make.peek(InputKeys.CONCRETE).map(ConcreteGrade::fckMpa).orElse(0);
        double bond = (largest.isWire() ? 2.5 : 1.5) * largest.diameterMm();
        double lasting = make.peek(InputKeys.EXPOSURE)
                .map(exposure -> DurableCover.leastMm(exposure, 3, true, fck) + (exposure.isDry() ? 5 : MORE_COVER_MM))
                .orElse(0.0);
        double cover = pattern.axisMm() - largest.diameterMm() / 2;
        return new Check(
                        "detailing.cover",
                        TEXT.text("cover"),
                        "EN 1992-1-1 4.4.1.2",
                        Math.max(bond, lasting),
                        cover,
                        "mm",
                        at,
                        TEXT.text("coverNote"))
                .withWorking(List.of(
                        Step.of(
                                "c_min",
                                Math.max(bond, lasting),
                                "mm",
                                "max(c_min,b, c_min,dur)",
                                "max({}, {})",
                                bond,
                                lasting),
                        Step.of("c", cover, "mm", "a − φ / 2", "{} − {} / 2", pattern.axisMm(), largest.diameterMm())));
    }
}
