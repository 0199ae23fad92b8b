package org.slabcheck.core.code.tcvn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.Perimeter;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.PunchingSite;
import org.slabcheck.core.code.Titles;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Punching by TCVN 5574:2018 8.1.6. Demands and resistances are forces in kN, the moments' share included. */
record TcvnPunching(double rbt, double rsw) implements PunchingRules {
    private static final Catalog TEXT = Catalog.of(TcvnPunching.class);
    private static final String CLAUSE = "TCVN 5574:2018 8.1.6";

    @Override
    public PunchingSite.Contour contour(double depthMm) {
        return new PunchingSite.Contour(depthMm / 2, false, 6 * depthMm, false);
    }

    @Override
    public List<Comparison> check(Joint joint, PunchingLinks links) {
        double h0 = joint.depthMm();
        // Legs are counted on the contour, in a band h0 wide.
        double whole = joint.site().isRound()
                ? joint.site().girthMm() + Math.PI * h0
                : joint.site().girthMm() + 4 * h0;
        double qsw = rsw * links.links().areaMm2PerMm(whole) * h0 / whole;
        boolean counts = 0.8 * qsw >= 0.25 * rbt * h0
                && links.links().spacingMm() <= Math.min(h0 / 2, 300)
                && links.reachMm() >= leastReachMm(h0);
        Text note = links.isNone()
                ? Comparison.NO_NOTE
                : counts ? TEXT.text("withLinks", links) : TEXT.text("linksIgnored", links);
        List<Comparison> checks = new ArrayList<>();
        worst(
                        joint,
                        contour(h0),
                        perimeter -> compare(
                                "punching.perimeter", Titles.punching(), joint, perimeter, counts ? qsw : 0, note))
                .ifPresent(checks::add);
        if (counts) {
            worst(
                            joint,
                            contour(h0).at(links.reachMm() + h0 / 2),
                            perimeter -> compare("punching.outer", Titles.beyondLinks(), joint, perimeter, 0, note))
                    .ifPresent(checks::add);
        }
        return checks;
    }

    /** 10.3.4.7. Given links may be h0/2 apart, and so may designed ones in a slab too thin for h0/3. */
    @Override
    public double widestLinkSpacingMm(Joint joint) {
        double h0 = joint.depthMm();
        return h0 < 150 ? h0 / 2 : Math.min(h0 / 3, 300);
    }

    @Override
    public double leastReachMm(double depthMm) {
        return 1.5 * depthMm;
    }

    private static Optional<Comparison> worst(
            Joint joint, PunchingSite.Contour contour, Function<Perimeter, Comparison> check) {
        return joint.site().perimeters(contour).stream()
                .map(check)
                .max(Comparator.comparingDouble(Comparison::utilisation));
    }

    /** Links spread evenly raise Fu and Mu alike, so (131) becomes F (1 + the moments' share) against Fu. */
    private Comparison compare(String id, Text title, Joint joint, Perimeter perimeter, double qsw, Text note) {
        double u = perimeter.lengthMm();
        double h0 = joint.depthMm();
        double concrete = rbt * u * h0 / 1000;
        double resistance = concrete + Math.min(concrete, 0.8 * qsw * u / 1000);
        Step share = momentShare(joint, perimeter);
        double demand = joint.forceKn() * (1 + share.value());
        return new Comparison(id, title, CLAUSE, demand, resistance, "kN", note, () -> {
            List<Step> steps = new ArrayList<>(List.of(
                    Step.given("u", u, "mm"),
                    share,
                    Step.of("F_eq", demand, "kN", "F (1 + m)", "{} × (1 + {})", joint.forceKn(), share.value()),
                    Step.of("F_b,u", concrete, "kN", "R_bt u h_0", "{} × {} × {} / 1000", rbt, u, h0)
                            .by("TCVN 5574:2018 (124)")));
            if (qsw > 0) {
                steps.add(Step.of(
                                "F_u",
                                resistance,
                                "kN",
                                "F_b,u + min(0.8 q_sw u, F_b,u)",
                                "{} + min(0.8 × {} × {} / 1000, {})",
                                concrete,
                                qsw,
                                u,
                                concrete)
                        .by("TCVN 5574:2018 (126)"));
            }
            return steps;
        });
    }

    /** Half the joint's moment, taken about the contour's centroid. An unknown one gets the upper bound. */
    private static Step momentShare(Joint joint, Perimeter perimeter) {
        if (joint.site().kind() == PunchingSite.Kind.WALL) {
            return Step.given("m", 0, "");
        }
        if (joint.moment().isEmpty()) {
            return Step.given("m", 0.5, "");
        }
        Vector2D offset = joint.eccentricityMm().multiply(0.5).subtract(perimeter.centroid());
        Vector2D first = joint.site().isRound() && offset.length() > 0 ? offset.normalize() : new Vector2D(1, 0);
        Vector2D second = first.rotateByQuarterCircle(1);
        double u = perimeter.lengthMm();
        double ex = Math.abs(offset.dot(first));
        double ey = Math.abs(offset.dot(second));
        double wx = Math.max(1, perimeter.elasticModulusMm2(first));
        double wy = Math.max(1, perimeter.elasticModulusMm2(second));
        return Step.of(
                        "m",
                        Math.min(0.5, u * (ex / wx + ey / wy)),
                        "",
                        "min(u (e_x / W_bx + e_y / W_by), 0.5)",
                        "min({} × ({} / {} + {} / {}), 0.5)",
                        u,
                        ex,
                        wx,
                        ey,
                        wy)
                .by("TCVN 5574:2018 (129)-(134)");
    }
}
