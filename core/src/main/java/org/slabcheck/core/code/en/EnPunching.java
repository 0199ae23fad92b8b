package org.slabcheck.core.code.en;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Joint;
import org.slabcheck.core.code.Perimeter;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.code.PunchingSite;
import org.slabcheck.core.code.Titles;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Punching by EN 1992-1-1 6.4, with vertical links. Demands and resistances are stresses in MPa. */
record EnPunching(EnShear shear) implements PunchingRules {
    private static final Catalog TEXT = Catalog.of(EnPunching.class);

    @Override
    public PunchingSite.Contour contour(double depthMm) {
        return new PunchingSite.Contour(2 * depthMm, true, 6 * depthMm, true);
    }

    /** A perimeter that runs out to the edge counts only if it is shorter than the closed one, 6.4.2(4). */
    @Override
    public List<Comparison> check(Joint joint, PunchingLinks links) {
        double d = joint.depthMm();
        List<Perimeter> basic = joint.site().perimeters(contour(d));
        List<Perimeter> uncut = joint.site().perimeters(contour(d).unshaded());
        List<Comparison> worst = List.of();
        for (int i = 0; i < basic.size(); i++) {
            if (i == 0 || basic.get(i).position() == Perimeter.Position.INNER) {
                List<Comparison> checks = check(joint, links, basic.get(i), uncut.get(i));
                worst = i == 0 || Comparison.worst(checks) > Comparison.worst(worst) ? checks : worst;
            }
        }
        return worst;
    }

    /** 9.4.3(1), and 9.3.2(1). */
    @Override
    public double widestLinkSpacingMm(Joint joint) {
        return shear.mayHaveLinks(CrossSection.slab(joint.thicknessMm())) ? 0.75 * joint.depthMm() : 0;
    }

    /** Two rings, the first 0.5 d from the face. */
    @Override
    public double leastReachMm(double depthMm) {
        return 1.25 * depthMm;
    }

    private List<Comparison> check(Joint joint, PunchingLinks links, Perimeter basic, Perimeter uncut) {
        double d = joint.depthMm();
        boolean flush = joint.site().kind() == PunchingSite.Kind.COLUMN
                && basic.position() != Perimeter.Position.INNER
                && joint.site().gapMm(contour(d)) < d;
        Step beta = new Beta(joint, uncut).step(flush);
        double u1 = basic.lengthMm();
        double concrete = shear.stressMpa(d, joint.rho());
        double area = linkArea(joint, links);
        double linked = 0.75 * concrete + 1.5 * area * linkStress(d) / u1;
        double ceiling = shear.national().get("punchingLinksFactor") * concrete;
        double resistance = Math.max(concrete, Math.min(linked, ceiling));
        Text note = links.isNone()
                ? Comparison.NO_NOTE
                : area > 0 ? TEXT.text("withLinks", links) : TEXT.text("linksIgnored", links);
        List<Comparison> checks = new ArrayList<>();
        checks.add(new Comparison(
                "punching.perimeter",
                Titles.punching(),
                area > 0 ? "EN 1992-1-1 6.4.5" : "EN 1992-1-1 6.4.4",
                stress(joint, beta, u1),
                resistance,
                "MPa",
                note,
                () -> {
                    List<Step> steps = demand(joint, beta, "u_1", u1);
                    steps.addAll(shear.stressWorking(d, joint.rho()));
                    if (area > 0) {
                        steps.add(Step.given("A_sw/s_r", area, "mm2/mm"));
                        steps.add(Step.of(
                                        "v_Rd,cs",
                                        linked,
                                        "MPa",
                                        "0.75 v_Rd,c + 1.5 (A_sw/s_r) f_ywd,ef / u_1",
                                        "0.75 × {} + 1.5 × {} × {} / {}",
                                        concrete,
                                        area,
                                        linkStress(d),
                                        u1)
                                .by("EN 1992-1-1 (6.52)"));
                        steps.add(Step.of(
                                "v_Rd",
                                resistance,
                                "MPa",
                                "max(v_Rd,c, min(v_Rd,cs, k_max v_Rd,c))",
                                "max({}, min({}, {}))",
                                concrete,
                                linked,
                                ceiling));
                    }
                    return steps;
                }));
        if (joint.site().kind() == PunchingSite.Kind.COLUMN) {
            checks.add(face(joint, beta, faceLength(joint, uncut, flush) * u1 / basic.uncutMm()));
        }
        if (resistance > concrete) {
            joint.site().perimeters(contour(d).at(links.reachMm() + 1.5 * d)).stream()
                    .findFirst()
                    .ifPresent(outer -> checks.add(new Comparison(
                            "punching.outer",
                            Titles.beyondLinks(),
                            "EN 1992-1-1 6.4.5(4)",
                            stress(joint, beta, outer.lengthMm()),
                            concrete,
                            "MPa",
                            note,
                            () -> {
                                List<Step> steps = demand(joint, beta, "u_out", outer.lengthMm());
                                steps.addAll(shear.stressWorking(d, joint.rho()));
                                return steps;
                            })));
        }
        return checks;
    }

    private Comparison face(Joint joint, Step beta, double u0) {
        double factor = shear.national().get("punchingFaceFactor");
        double most = factor * shear.strutMpa();
        return new Comparison(
                "punching.face",
                TEXT.text("face"),
                "EN 1992-1-1 6.4.5(3)",
                stress(joint, beta, u0),
                most,
                "MPa",
                Comparison.NO_NOTE,
                () -> {
                    List<Step> steps = demand(joint, beta, "u_0", u0);
                    steps.add(Step.of("v_Rd,max", most, "MPa", "k ν f_cd", "{} × {}", factor, shear.strutMpa()));
                    return steps;
                });
    }

    private static double faceLength(Joint joint, Perimeter perimeter, boolean flush) {
        PunchingSite site = joint.site();
        Vector2D in = Beta.inward(perimeter);
        double c1 = site.sizeMm(in);
        double c2 = site.sizeMm(in.rotateByQuarterCircle(1));

        if (!flush) {
            return site.girthMm();
        }
        double d = joint.depthMm();
        return Math.min(
                site.girthMm(),
                perimeter.position() == Perimeter.Position.EDGE
                        ? c2 + Math.min(3 * d, 2 * c1)
                        : Math.min(3 * d, c1 + c2));
    }

    /**
     * Asw/sr, measured on the ring at d from the face and for no more of the zone of 1.5 d than the links reach. Zero for
     * links that break 9.4.3.
     */
    private double linkArea(Joint joint, PunchingLinks given) {
        double d = joint.depthMm();
        ShearLinks links = given.links();
        List<Perimeter> rings =
                given.isNone() ? List.of() : joint.site().perimeters(contour(d).at(d));
        double widest = widestLinkSpacingMm(joint);
        if (rings.isEmpty()
                || widest == 0
                || links.spacingMm() > widest
                || given.reachMm() < 0.3 * d + links.spacingMm()) {
            return 0;
        }
        double whole = joint.site().girthMm() + 2 * Math.PI * d;
        double area = links.areaMm2PerMm(whole);
        if (links.acrossMm(whole) > 1.5 * d || 1.5 * area / whole < shear.leastLinkRatio()) {
            return 0;
        }
        double reached = Math.min(1, (given.reachMm() - 0.5 * d + links.spacingMm()) / (1.5 * d));
        return area * Math.min(1, rings.get(0).lengthMm() / whole) * Math.max(0, reached);
    }

    private double linkStress(double d) {
        return Math.min(250 + 0.25 * d, shear.strengths().fywd());
    }

    private static double stress(Joint joint, Step beta, double lengthMm) {
        return beta.value() * 1000 * joint.forceKn() / (lengthMm * joint.depthMm());
    }

    private static List<Step> demand(Joint joint, Step beta, String symbol, double lengthMm) {
        return new ArrayList<>(List.of(
                Step.given("V_Ed", joint.forceKn(), "kN"),
                Step.given(symbol, lengthMm, "mm"),
                beta,
                Step.of(
                                "v_Ed",
                                stress(joint, beta, lengthMm),
                                "MPa",
                                "β V_Ed / (" + symbol + " d)",
                                "{} × {} × 1000 / ({} × {})",
                                beta.value(),
                                joint.forceKn(),
                                lengthMm,
                                joint.depthMm())
                        .by("EN 1992-1-1 (6.38)")));
    }
}
