package org.slabcheck.core.code.en;

import java.util.Optional;
import org.slabcheck.core.code.ConcreteRules;

/** The resistances of EN 1992-1-1:2004 for a strip 1000 mm wide with no axial force. Stresses are in MPa. */
record Resistances(Concrete concrete, double fyk, NationalParameters national) implements ConcreteRules {
    private static final double WIDTH = 1000;
    private static final double STEEL_MODULUS = 200_000;
    private static final double LINK_AREA_STEP = 50;

    @Override
    public double modulusKnM2() {
        return 1000 * concrete.ecm();
    }

    @Override
    public double poisson() {
        return Concrete.POISSON;
    }

    @Override
    public Resistance bending(double d, double as) {
        return bending(d, as, 0, 0);
    }

    /** 6.1 with the rectangular block. Steel that would pass the ductility limit is not counted, so the rest yields. */
    @Override
    public Resistance bending(double d, double as, double d2, double as2) {
        double stress = concrete.eta() * national.alphaCc() * concrete.fck() / national.gammaC();
        double deepestAxis = concrete.deepestAxis() * d;
        double block = Math.min(as * fyd() / (stress * WIDTH), concrete.lambda() * deepestAxis);
        double concreteN = stress * WIDTH * block;
        double barStress = Math.min(fyd(), STEEL_MODULUS * concrete.ultimateStrain() * (1 - d2 / deepestAxis));
        double barsN = Math.max(0, Math.min(as * fyd() - concreteN, as2 * barStress));
        return new Resistance((concreteN * (d - block / 2) + barsN * (d - d2)) / 1e6, "EN 1992-1-1 6.1");
    }

    /** The elastic moment at the design tensile strength of plain concrete, (12.1). */
    @Override
    public Resistance plainBending(double h) {
        double fctd = national.alphaCtPlain() * 0.7 * concrete.fctm() / national.gammaC();
        return new Resistance(fctd * WIDTH * h * h / 6 / 1e6, "EN 1992-1-1 12.3.1");
    }

    /** (6.2a), and not less than (6.2b) with the vmin of (6.3N). */
    @Override
    public Resistance shear(double d, double asl) {
        double k = Math.min(2, 1 + Math.sqrt(200 / d));
        double rho = Math.min(0.02, asl / (WIDTH * d));
        double v = 0.18 / national.gammaC() * k * Math.cbrt(100 * rho * concrete.fck());
        double vMin = 0.035 * k * Math.sqrt(k * concrete.fck());
        return new Resistance(Math.max(v, vMin) * WIDTH * d / 1000, "EN 1992-1-1 6.2.2");
    }

    /** (6.8) and (6.9) with z = 0.9 d and the flattest strut that holds; at least (9.5N); only from 200 mm, 9.3.2(1). */
    @Override
    public Optional<Links> links(double h, double d, double shearKn) {
        if (h < 200) {
            return Optional.empty();
        }
        double z = 0.9 * d;
        double strutKn = WIDTH * z * 0.6 * (1 - concrete.fck() / 250) * concrete.fck() / national.gammaC() / 1000;
        // The margin keeps rounding from leaving the strut a hair short of the shear that it was angled for.
        double sin2Theta = Math.min(1, 2.002 * shearKn / strutKn);
        double cot = Math.min(2.5, 1 / Math.tan(Math.asin(sin2Theta) / 2));
        double crushingKn = strutKn / (cot + 1 / cot);
        double knPerArea = z * fyd() * cot / 1e6;
        double needed =
                Math.max(Math.min(shearKn, crushingKn) / knPerArea, 0.08 * Math.sqrt(concrete.fck()) / fyk * 1e6);
        double area = LINK_AREA_STEP * (Math.floor(needed / LINK_AREA_STEP) + 1);
        return Optional.of(
                new Links(area, new Resistance(Math.min(area * knPerArea, crushingKn), "EN 1992-1-1 6.2.3")));
    }

    /** (9.1N). */
    @Override
    public double leastAreaMm2(double d) {
        return Math.max(0.26 * concrete.fctm() / fyk, 0.0013) * WIDTH * d;
    }

    /** 9.2.1.1(3). */
    @Override
    public double mostAreaMm2(double h) {
        return 0.04 * WIDTH * h;
    }

    /** 9.3.1.1(3), for main bars at the greatest moment. */
    @Override
    public double widestSpacingMm(double h) {
        return Math.min(2 * h, 250);
    }

    private double fyd() {
        return fyk / national.gammaS();
    }
}
