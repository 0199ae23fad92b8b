package org.slabcheck.core.code.tcvn;

import java.util.List;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ShearRules;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.result.Step;

/** Shear on inclined sections, TCVN 5574:2018 8.1.3, in N and mm, with no axial force. */
record TcvnShear(ConcreteClass concrete, double rsw) implements ShearRules {
    /** The concrete's share falls with the projection of the section until that is 3 h0. */
    @Override
    public List<Double> controlDepths() {
        return List.of(1.0, 2.0, 3.0);
    }

    /**
     * The least of (89) over the inclined sections that fit between the support and this place. With no links it is (93)
     * with its factor near a support, which is the more cautious.
     */
    @Override
    public Resistance resistance(CrossSection section, ShearLinks links, double fromSupportMm) {
        double b = section.webMm();
        double h0 = section.depthMm();
        double unit = concrete.rbt() * b * h0 / 1000;
        double strut = crushingKn(section);
        double near = Math.max(1, Math.min(5, 2.5 * h0 / fromSupportMm));
        double alone = Math.min(0.5 * unit * near, strut);
        double qsw = rsw * links.areaMm2PerMm(b);
        if (qsw >= 0.25 * concrete.rbt() * b
                && links.spacingMm() <= widestLinkSpacing(section).value()) {
            double longest = Math.max(0.6 * h0, Math.min(fromSupportMm, 3 * h0));
            double turning = Math.min(longest, Math.max(h0, Math.sqrt(2 * concrete.rbt() * b * h0 * h0 / qsw)));
            double c = inclinedKn(section, qsw, turning) < inclinedKn(section, qsw, longest) ? turning : longest;
            double value = Math.min(inclinedKn(section, qsw, c), strut);
            if (value > alone) {
                return new Resistance(
                        value,
                        "TCVN 5574:2018 8.1.3.3",
                        () -> List.of(
                                Step.of("q_sw", qsw, "N/mm", "R_sw A_sw / s_w", "{} × {}", rsw, links.areaMm2PerMm(b))
                                        .by("TCVN 5574:2018 (92)"),
                                Step.given("C", c, "mm"),
                                Step.of(
                                                "Q_u",
                                                value,
                                                "kN",
                                                "min(1.5 R_bt b h_0² / C + 0.75 q_sw min(C, 2 h_0), 0.3 R_b b h_0)",
                                                "min((1.5 × {} × {} × {}² / {} + 0.75 × {} × {}) / 1000, {})",
                                                concrete.rbt(),
                                                b,
                                                h0,
                                                c,
                                                qsw,
                                                Math.min(c, 2 * h0),
                                                strut)
                                        .by("TCVN 5574:2018 (88)-(91)")));
            }
        }
        return new Resistance(
                alone,
                "TCVN 5574:2018 8.1.3.3",
                () -> List.of(
                        near > 1
                                ? Step.of(
                                        "Q_b,1",
                                        alone,
                                        "kN",
                                        "0.5 R_bt b h_0 × 2.5 / (a / h_0)",
                                        "0.5 × {} × {} × {} × {} / 1000",
                                        concrete.rbt(),
                                        b,
                                        h0,
                                        near)
                                : Step.of(
                                        "Q_b,1",
                                        alone,
                                        "kN",
                                        "0.5 R_bt b h_0",
                                        "0.5 × {} × {} × {} / 1000",
                                        concrete.rbt(),
                                        b,
                                        h0)));
    }

    @Override
    public Resistance crushing(CrossSection section) {
        return new Resistance(
                crushingKn(section),
                "TCVN 5574:2018 8.1.3.2",
                () -> List.of(Step.of(
                        "Q_u",
                        crushingKn(section),
                        "kN",
                        "0.3 R_b b h_0",
                        "0.3 × {} × {} × {} / 1000",
                        concrete.rb(),
                        section.webMm(),
                        section.depthMm())));
    }

    /** 8.1.7.3 (143). */
    @Override
    public double combined(double utilisationX, double utilisationY) {
        return utilisationX + utilisationY;
    }

    @Override
    public boolean mayHaveLinks(CrossSection section) {
        return true;
    }

    /** 10.3.4.3: a ribbed slab of 300 mm or more. */
    @Override
    public boolean mustHaveLinks(CrossSection section) {
        return !section.isSlab() && section.heightMm() > 299.5;
    }

    /** (89) solved for qsw at the longest and at the weakest section, and at least (96). */
    @Override
    public double linksNeededMm2PerMm(CrossSection section, double shearKn) {
        double h0 = section.depthMm();
        double rbtB = concrete.rbt() * section.webMm();
        double q = 1000 * Math.min(shearKn, crushingKn(section));
        double longest = (q - 0.5 * rbtB * h0) / (1.5 * h0);
        double weakest = q < 1.5 * rbtB * h0
                ? 0
                : q < 3 * rbtB * h0 ? q * q / (4.5 * rbtB * h0 * h0) : (q - 1.5 * rbtB * h0) / (0.75 * h0);
        return Math.max(0.25 * rbtB, Math.max(longest, weakest)) / rsw;
    }

    @Override
    public Resistance widestLinkSpacing(CrossSection section) {
        double spacing = Math.min(0.5 * section.depthMm(), 300);
        return new Resistance(
                spacing,
                "TCVN 5574:2018 10.3.4.3",
                () -> List.of(Step.of(
                        "s_w,max", spacing, "mm", "min(0.5 h_0, 300)", "min(0.5 × {}, 300)", section.depthMm())));
    }

    private double inclinedKn(CrossSection section, double qsw, double c) {
        double h0 = section.depthMm();
        return (1.5 * concrete.rbt() * section.webMm() * h0 * h0 / c + 0.75 * qsw * Math.min(c, 2 * h0)) / 1000;
    }

    private double crushingKn(CrossSection section) {
        return 0.3 * concrete.rb() * section.webMm() * section.depthMm() / 1000;
    }
}
