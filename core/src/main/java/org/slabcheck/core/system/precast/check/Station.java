package org.slabcheck.core.system.precast.check;

import org.slabcheck.core.system.precast.prestress.Place;

/**
 * The actions at one section of a unit, in kN and metres. None lies outside the critical sections for shear.
 *
 * @param xM from the centre of its first support
 * @param place the section that resists, which is averaged over the panel if the user asks for that
 * @param alone the unit's own section
 * @param wetKnm what the unit bears before joints and topping act
 * @param lastingKnm under the quasi-permanent combination
 */
record Station(
        double xM,
        Place place,
        Place alone,
        double ownKnm,
        double wetKnm,
        double lastingKnm,
        double frequentKnm,
        double serviceKnm,
        double ultimateKnm,
        double shearKn) {
    /** Whether a hole or a notch takes some of the section. */
    boolean isCut(double widthM) {
        return alone.width() < 999 * widthM;
    }
}
