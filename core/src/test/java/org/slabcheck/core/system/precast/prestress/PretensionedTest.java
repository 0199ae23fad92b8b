package org.slabcheck.core.system.precast.prestress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.precast.Strands;

/**
 * A 300 x 400 mm rectangle of C45/55 with four 12.5 mm strands 60 mm above the soffit, tensioned to 1200 MPa and released
 * at 30 MPa. The expected values were worked separately from the closed forms of EN 1992-1-1.
 */
class PretensionedTest {
    private final UnitSection section = new UnitSection(Plan.rectangle(0, 0, 300, 400), 300);
    private final Pretensioned unit = unit(Topping.NONE);
    private final Pretensioned.Stresses last = unit.atLast(0, 40e6);

    @Test
    void lossesAndTransmissionLength() {
        assertThat(unit.atRelease(0).bottom()).isCloseTo(1144.17, withinPercentage(0.05));
        assertThat(unit.transmission()).isCloseTo(668.7, withinPercentage(0.05));
        assertThat(unit.creep()).isCloseTo(2.2552, withinPercentage(0.05));
        assertThat(last.bottom()).isCloseTo(986.86, withinPercentage(0.05));
    }

    @Test
    void crackingAndUltimateMoments() {
        assertThat(unit.momentAtTension(place(5000), last, 0, unit.grades().fctm()) / 1e6)
                .isCloseTo(106.23, withinPercentage(0.05));
        assertThat(unit.bending(place(5000), last, true).moment() / 1e6).isCloseTo(161.05, withinPercentage(0.05));
    }

    @Test
    void halfWayAlongTheTransmissionLengthTheStrandsHoldHalfTheirPrestress() {
        assertThat(unit.bending(place(0.6 * 668.7), last, true).force())
                .isCloseTo(372 * 986.86 / 2, withinPercentage(0.1));
    }

    /** 517.4 kN needs a block of 517.4 / (0.3 x 16.67) = 103.5 mm, which stays in 120 mm of C25/30. */
    @Test
    void aToppingTakesTheCompression() {
        assertThat(unit(new Topping(120, 25)).bending(place(5000), last, true).moment() / 1e6)
                .isCloseTo(517.44 * (0.460 - 0.1035 / 2), withinPercentage(0.1));
    }

    /** An I of 400 x 300 mm with 50 mm flanges and a 100 mm web: I = 700e6 mm4 and S = 3e6 mm3. */
    @Test
    void theShearAreaOfAFlangedSection() {
        Geometry shape = Plan.difference(Plan.rectangle(0, 0, 400, 300), Plan.rectangle(50, 50, 350, 250));
        Profile whole = new UnitSection(shape, 400).whole();
        assertThat(whole.inertia()).isCloseTo(700e6, withinPercentage(0.01));
        assertThat(whole.webWidth()).isCloseTo(100, withinPercentage(0.01));
        assertThat(whole.shearArea()).isCloseTo(700e6 * 100 / 3e6, withinPercentage(0.01));
    }

    private Pretensioned unit(Topping topping) {
        return new Pretensioned(
                section,
                new Grades(45, 30, 1860, 1200, 1.5, 1.15, 1, 50),
                List.of(new Pretensioned.Layer(372, 60)),
                new Strands.Group(4, 12.5),
                topping);
    }

    private Place place(double toEnd) {
        return new Place(section.whole(), 300, toEnd, List.of(new Place.Bond(1, toEnd)));
    }
}
