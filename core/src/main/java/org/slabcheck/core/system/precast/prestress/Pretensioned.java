package org.slabcheck.core.system.precast.prestress;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.spec.precast.Strands;

/**
 * A unit with straight, bonded strands, to EN 1992-1-1:2004, in N, mm and MPa. The strands are released gradually
 * and have good bond. Compression in the concrete and sagging moments are positive. Not for several threads.
 */
public final class Pretensioned {
    /** Ages in days, with that at release raised for heat curing. */
    private static final double RELEASE_AGE = 7;

    public static final double LOADING_AGE = 28;
    private static final double HOURS_IN_BED = 100;
    private static final double HOURS_IN_SERVICE = 500_000;

    /** Strands at one height above the soffit. The first layer of a unit is its bottom one. */
    public record Layer(double area, double height) {}

    /** The strands' stresses, layer by layer, at one place and time. */
    public static final class Stresses {
        private final double[] byLayer;

        private Stresses(double[] byLayer) {
            this.byLayer = byLayer;
        }

        public double bottom() {
            return byLayer[0];
        }
    }

    /** A bending resistance, with the force in the bottom strands and the depth of the neutral axis. */
    public record Ultimate(double moment, double force, double axis) {}

    private final UnitSection section;
    private final Grades grades;
    private final List<Layer> layers;
    private final Strands.Group largest;
    private final Topping topping;
    private final double creep;
    private final double shrinkage;
    private final double transmission;
    /** The stress that a strand gains for each mm beyond lpt2, (8.20) and (8.21). */
    private final double gain;

    private final Map<Double, Stresses> released = new HashMap<>();
    private final Map<Moments, Stresses> aged = new HashMap<>();

    private record Moments(double own, double lasting) {}

    public Pretensioned(
            UnitSection section, Grades grades, List<Layer> layers, Strands.Group largest, Topping topping) {
        this.section = section;
        this.grades = grades;
        this.layers = layers;
        this.largest = largest;
        this.topping = topping;
        creep = Formulas.creep(grades.humidity(), grades.fck(), section.notionalSize(), RELEASE_AGE);
        shrinkage = Formulas.shrinkage(grades.humidity(), grades.fck(), section.notionalSize());
        gain = (largest.isWire() ? 1.4 : 1.2)
                * Formulas.fctd(Math.min(60, grades.fck()), grades.gammaC())
                / (alpha2() * largest.diameterMm());
        double bond =
                Formulas.transferBond(largest.isWire() ? 2.7 : 3.2, 1, 0.7 * grades.fctmRelease() / grades.gammaC());
        transmission = Formulas.transmissionLength(
                1, alpha2(), largest.diameterMm(), atRelease(0).bottom(), bond);
    }

    public Grades grades() {
        return grades;
    }

    public Topping topping() {
        return topping;
    }

    public List<Layer> layers() {
        return layers;
    }

    public double creep() {
        return creep;
    }

    /** The basic value lpt. Stresses at release take 0.8 of it, and the other checks 1.2. */
    public double transmission() {
        return transmission;
    }

    /** After relaxation in the bed and elastic shortening, 5.10.4, under the unit's own moment. */
    public Stresses atRelease(double ownMoment) {
        return released.computeIfAbsent(ownMoment, this::shortened);
    }

    private Stresses shortened(double ownMoment) {
        double before = grades.jacking() - Formulas.relaxation(grades.jacking(), grades.fpk(), HOURS_IN_BED);
        double ratio = Grades.STRAND_MODULUS / grades.ecmRelease();
        double[] stresses = new double[layers.size()];
        Arrays.fill(stresses, before);
        for (int round = 0; round < 4; round++) {
            Stresses last = new Stresses(stresses.clone());
            Arrays.setAll(
                    stresses,
                    i -> before
                            - ratio
                                    * Math.max(
                                            0,
                                            concreteStress(
                                                    section.whole(),
                                                    last,
                                                    1,
                                                    ownMoment,
                                                    layers.get(i).height())));
        }
        return new Stresses(stresses);
    }

    /** After creep, shrinkage and relaxation too, (5.46). */
    public Stresses atLast(double ownMoment, double lastingMoment) {
        return aged.computeIfAbsent(new Moments(ownMoment, lastingMoment), key -> afterLosses(key.own, key.lasting));
    }

    private Stresses afterLosses(double ownMoment, double lastingMoment) {
        Stresses first = atRelease(ownMoment);
        Profile whole = section.whole();
        double ratio = Grades.STRAND_MODULUS / Formulas.ecm(grades.fck());
        double[] stresses = new double[layers.size()];
        for (int i = 0; i < stresses.length; i++) {
            Layer layer = layers.get(i);
            double z = whole.centroid() - layer.height();
            double loss = shrinkage * Grades.STRAND_MODULUS
                    + 0.8 * Formulas.relaxation(first.byLayer[i], grades.fpk(), HOURS_IN_SERVICE)
                    + ratio * creep * Math.max(0, concreteStress(whole, first, 1, lastingMoment, layer.height()));
            double restraint =
                    1 + ratio * layer.area() * (1 / whole.area() + z * z / whole.inertia()) * (1 + 0.8 * creep);
            stresses[i] = Math.max(0, first.byLayer[i] - loss / restraint);
        }
        return new Stresses(stresses);
    }

    /** At a height in the unit alone, with the given share of the strands' force. */
    public double concreteStress(Profile profile, Stresses stresses, double share, double moment, double height) {
        double sagging = moment - share * hoggingMoment(profile, stresses);
        return share * force(stresses) / profile.area() + sagging * (height - profile.centroid()) / profile.inertia();
    }

    /** Of the strands about the centroid. */
    public double hoggingMoment(Profile profile, Stresses stresses) {
        double moment = 0;
        for (int i = 0; i < layers.size(); i++) {
            moment += layers.get(i).area()
                    * stresses.byLayer[i]
                    * (profile.centroid() - layers.get(i).height());
        }
        return moment;
    }

    public double force(Stresses stresses) {
        double force = 0;
        for (int i = 0; i < layers.size(); i++) {
            force += layers.get(i).area() * stresses.byLayer[i];
        }
        return force;
    }

    /** The share of the force that has reached the concrete, by lpt2. */
    public double developed(Place place) {
        return place.developed(1.2 * transmission);
    }

    public Profile composite(Place place) {
        return topping.elastic(place.profile(), place.width(), grades.fck());
    }

    /** The whole moment at which the soffit reaches a tensile stress, of which the unit alone bore the wet part. */
    public double momentAtTension(Place place, Stresses stresses, double wetMoment, double tension) {
        double reserve = tension + concreteStress(place.profile(), stresses, developed(place), wetMoment, 0);
        return wetMoment + reserve * (reserve > 0 ? composite(place) : place.profile()).bottomModulus();
    }

    /** 6.1 by strain compatibility, with each strand's stress limited by its anchorage as in Figure 8.17. */
    public Ultimate bending(Place place, Stresses stresses, boolean anchorageCounts) {
        Profile both = topping.plastic(place, grades);
        double stress = grades.blockStress(grades.fck());
        double lambda = 0.8 - Math.max(0, grades.fck() - 50) / 400;
        double low = 0;
        double high = both.depth() / lambda;
        while (high - low > 0.01) {
            double axis = (low + high) / 2;
            double tension = 0;
            for (int i = 0; i < layers.size(); i++) {
                tension += strandForce(i, place, stresses, axis, anchorageCounts);
            }
            if (stress * both.block(lambda * axis)[0] < tension) {
                low = axis;
            } else {
                high = axis;
            }
        }
        double[] block = both.block(lambda * high);
        double moment = 0;
        for (int i = 0; i < layers.size(); i++) {
            moment += strandForce(i, place, stresses, high, anchorageCounts)
                    * (both.depth() - layers.get(i).height() - block[1] / block[0]);
        }
        return new Ultimate(moment, strandForce(0, place, stresses, high, anchorageCounts), high);
    }

    /** From the top of any topping to the bottom strands. */
    public double effectiveDepth() {
        return section.whole().depth() + topping.thickness() - layers.get(0).height();
    }

    private double strandForce(int layer, Place place, Stresses stresses, double axis, boolean anchorageCounts) {
        double fck = grades.fck();
        double ultimateStrain = fck <= 50 ? 0.0035 : 0.0026 + 0.035 * Math.pow((90 - fck) / 100, 4);
        double depth = section.whole().depth()
                + topping.thickness()
                - layers.get(layer).height();
        double pre = stresses.byLayer[layer];
        double stress = Math.max(
                0, Math.min(grades.fpd(), pre + Grades.STRAND_MODULUS * ultimateStrain * (depth - axis) / axis));
        if (!anchorageCounts) {
            return layers.get(layer).area() * stress * place.uncut();
        }
        double lpt2 = 1.2 * transmission;

        return layers.get(layer).area()
                * place.mean(
                        bonded -> Math.min(stress, bonded < lpt2 ? pre * bonded / lpt2 : pre + gain * (bonded - lpt2)));
    }

    private double alpha2() {
        return largest.isWire() ? 0.25 : 0.19;
    }
}
