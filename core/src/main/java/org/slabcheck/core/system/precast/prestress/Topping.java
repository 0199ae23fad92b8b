package org.slabcheck.core.system.precast.prestress;

/** Concrete that is cast on a unit and acts with it. The thickness is in mm and the strength in MPa. */
public record Topping(double thickness, double fck) {
    public static final Topping NONE = new Topping(0, 25);

    /** The section of both, with the topping narrowed by the ratio of the moduli. */
    public Profile elastic(Profile unit, double width, double unitFck) {
        return unit.topped(thickness, width * Formulas.ecm(fck) / Formulas.ecm(unitFck));
    }

    /** The same by the ratio of the strengths. */
    Profile plastic(Place place, Grades grades) {
        return place.profile()
                .topped(thickness, place.width() * grades.blockStress(fck) / grades.blockStress(grades.fck()));
    }

    /** The moment in Nmm at which the neutral axis reaches 0.45 d, whatever steel that takes. */
    public double greatestMoment(Place place, Grades grades, double axis) {
        Profile section = plastic(place, grades);
        double d = section.depth() - axis;
        double[] block = section.block(0.8 * 0.45 * d);
        return grades.blockStress(grades.fck()) * (block[0] * d - block[1]);
    }
}
