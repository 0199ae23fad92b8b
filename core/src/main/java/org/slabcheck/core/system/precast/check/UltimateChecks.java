package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.precast.prestress.Formulas;
import org.slabcheck.core.system.precast.prestress.Grades;
import org.slabcheck.core.system.precast.prestress.Pretensioned;
import org.slabcheck.core.system.precast.prestress.Profile;
import org.slabcheck.core.text.Catalog;

/** Bending and shear of a unit with known strands. Formulas work in N and mm, and checks in kN and metres. */
final class UltimateChecks {
    private static final Catalog TEXT = Catalog.of(UltimateChecks.class);
    /** EN 1168 lowers the web's resistance in units deeper than this, in mm. */
    private static final double DEEP_MM = 450;

    private static final double FLATTEST_COT = 2.5;

    private final Actions actions;
    private final Pretensioned unit;
    private final Grades grades;
    private final double shearFactor;
    private final OptionalDouble linkForcePerMm;

    /**
     * The shear factor allows for a flexible support.
     *
     * @param linkForcePerMm Asw fywd / s of a double-tee's links over all its ribs; empty if they may be chosen
     */
    UltimateChecks(Actions actions, Pretensioned unit, double shearFactor, OptionalDouble linkForcePerMm) {
        this.actions = actions;
        this.unit = unit;
        this.grades = unit.grades();
        this.shearFactor = shearFactor;
        this.linkForcePerMm = linkForcePerMm;
    }

    Check bending() {
        Station at = actions.worst(any -> true, station -> station.ultimateKnm() / Math.max(1, bending(station)))
                .orElseThrow();
        Pretensioned.Ultimate state = unit.bending(at.place(), last(at), true);
        double resistance = bending(at) / 1e6;
        boolean uncracked = resistance > state.moment() / 1e6 + 1e-9;
        double lever = state.moment() / Math.max(1, state.force());
        return actions.check(
                        "bending.sagging",
                        TEXT.text("bending"),
                        "EN 1992-1-1 6.1, 8.10.2.3",
                        at.ultimateKnm(),
                        resistance,
                        "kNm",
                        at,
                        uncracked ? TEXT.text("bendingUncracked") : TEXT.text("bendingNote"))
                .withWorking(List.of(
                        Step.given("M_Ed", at.ultimateKnm(), "kNm"),
                        Step.given(
                                "A_p", unit.layers().get(0).area() * at.place().uncut(), "mm2"),
                        Step.of(
                                "f_pd",
                                grades.fpd(),
                                "MPa",
                                "0.86 f_pk / γ_s",
                                "0.86 × {} / {}",
                                grades.fpk(),
                                grades.gammaS()),
                        Step.given("σ_pm∞", last(at).bottom(), "MPa").by("EN 1992-1-1 (5.46)"),
                        Step.given("d", unit.effectiveDepth(), "mm"),
                        Step.given("x", state.axis(), "mm"),
                        Step.given("F_p", state.force() / 1000, "kN"),
                        uncracked
                                ? Step.given("M_Rd", resistance, "kNm")
                                : Step.of(
                                        "M_Rd",
                                        resistance,
                                        "kNm",
                                        "F_p z",
                                        "{} × {}",
                                        state.force() / 1000,
                                        lever / 1000)));
    }

    /** Each section takes the formula for its state: uncracked or cracked in bending. */
    List<Check> shear() {
        List<Check> checks = new ArrayList<>();
        actions.worst(at -> !isCracked(at) && !needsLinks(at), at -> at.shearKn() / web(at))
                .map(this::webCheck)
                .ifPresent(checks::add);
        actions.worst(at -> isCracked(at) && !needsLinks(at), at -> at.shearKn() / flexural(at))
                .map(this::flexuralCheck)
                .ifPresent(checks::add);
        actions.worst(at -> needsLinks(at), at -> at.shearKn() / linked(at))
                .map(this::linkCheck)
                .ifPresent(checks::add);
        return checks;
    }

    /** An overhang relies on top strands, or else on the top staying uncracked. */
    Check hogging(int end) {
        Station near = actions.stations.get(end == 0 ? 0 : actions.stations.size() - 1);
        Profile profile = near.alone().profile();
        double developed = Math.min(1, 1000 * actions.unit.end(end).overhangM() / (1.2 * unit.transmission()));
        Pretensioned.Stresses stresses = unit.atLast(0, 0);
        double top = Math.min(
                unit.concreteStress(profile, stresses, developed, 0, profile.depth()),
                unit.concreteStress(profile, stresses, 1, 0, profile.depth()));
        double uncracked = (grades.fctd() + top) * profile.topModulus();
        double strands = unit.layers().stream()
                .skip(1)
                .mapToDouble(layer -> developed * layer.area() * stresses.bottom() * 0.8 * layer.height())
                .sum();
        double resistance = Math.max(uncracked, strands) / 1e6;
        return actions.check(
                        "bending.hogging",
                        TEXT.text("hogging"),
                        "EN 1992-1-1 6.1",
                        actions.hoggingKnm(end),
                        resistance,
                        "kNm",
                        near,
                        TEXT.text("hoggingNote"))
                .withWorking(List.of(
                        Step.of(
                                "M_cr",
                                uncracked / 1e6,
                                "kNm",
                                "(f_ctd + σ_cp,top) W_t",
                                "({} + {}) × {} / 1000",
                                grades.fctd(),
                                top,
                                profile.topModulus() / 1000),
                        Step.given("M_p,top", strands / 1e6, "kNm"),
                        Step.of(
                                "M_Rd",
                                resistance,
                                "kNm",
                                "max(M_cr, M_p,top)",
                                "max({}, {})",
                                uncracked / 1e6,
                                strands / 1e6)));
    }

    /** Anchorage matters only where the section cracks, 8.10.2.3(1). */
    private double bending(Station at) {
        double anchored = unit.bending(at.place(), last(at), true).moment();
        double cracking = cracking(at);
        return anchored >= cracking
                ? anchored
                : Math.min(cracking, unit.bending(at.place(), last(at), false).moment());
    }

    private double cracking(Station at) {
        return unit.momentAtTension(at.place(), last(at), 1e6 * at.wetKnm(), grades.fctd());
    }

    private boolean isCracked(Station at) {
        return 1e6 * at.ultimateKnm() > cracking(at);
    }

    private boolean needsLinks(Station at) {
        return actions.unit.make().isTee()
                && linkForcePerMm.orElse(1) > 0
                && Math.min(1000 * at.shearKn(), linked(at)) > (isCracked(at) ? flexural(at) : web(at));
    }

    private double sigmaCp(Station at) {
        return unit.developed(at.place())
                * unit.force(last(at))
                / at.place().profile().area();
    }

    /** The simple form of EN 1168 for hollow cores has 0.8 on the whole and 0.9 on the prestress. */
    private double webFactor() {
        return actions.unit.make().isTee() ? 1 : shearFactor * 0.8 * (actions.unit.make().depthMm > DEEP_MM ? 0.9 : 1);
    }

    private double prestressFactor() {
        return actions.unit.make().isTee() ? 1 : 0.9;
    }

    private double web(Station at) {
        return webFactor()
                * Formulas.shearTension(
                        at.place().profile().shearArea(), grades.fctd(), prestressFactor() * sigmaCp(at));
    }

    private double flexural(Station at) {
        return Formulas.flexuralShear(
                at.place().profile().webWidth(),
                unit.effectiveDepth(),
                anchoredArea(at),
                grades.fck(),
                sigmaCp(at),
                grades.gammaC());
    }

    private double anchoredArea(Station at) {
        return unit.layers().get(0).area() * unit.developed(at.place());
    }

    /** (6.8) and (6.9) at the best angle. Links that may be chosen let the struts govern. */
    private double linked(Station at) {
        double z = 0.9 * unit.effectiveDepth();
        double strut = 2
                * Formulas.crushingStress(grades.fck(), grades.gammaC())
                * at.place().profile().webWidth();
        if (linkForcePerMm.isEmpty()) {
            return strut * z / 2;
        }
        double links = linkForcePerMm.getAsDouble();
        double cot = Math.max(1, Math.min(FLATTEST_COT, Math.sqrt(Math.max(0, strut / links - 1))));
        return z * Math.min(links * cot, strut / (cot + 1 / cot));
    }

    private Check webCheck(Station at) {
        double area = at.place().profile().shearArea();
        String clause =
                actions.unit.make().isTee() ? "EN 1992-1-1 6.2.2(2)" : "EN 1992-1-1 6.2.2(2), EN 1168 4.3.3.2.2";
        return actions.check(
                        "shear.tension",
                        TEXT.text("shearTension"),
                        clause,
                        at.shearKn(),
                        web(at) / 1000,
                        "kN",
                        at,
                        TEXT.text("shearTensionNote"))
                .withWorking(List.of(
                        Step.given("V_Ed", at.shearKn(), "kN"),
                        Step.of("l_pt2", 1.2 * unit.transmission(), "mm", "1.2 l_pt", "1.2 × {}", unit.transmission())
                                .by("EN 1992-1-1 (8.16), (8.18)"),
                        Step.given("α_l", unit.developed(at.place()), ""),
                        Step.of(
                                "α_l σ_cp",
                                sigmaCp(at),
                                "MPa",
                                "α_l P_m∞ / A_c",
                                "{} × {} / {}",
                                unit.developed(at.place()),
                                unit.force(last(at)),
                                at.place().profile().area()),
                        Step.given("I b_w / S", area, "mm2"),
                        Step.of(
                                "V_Rd,c",
                                web(at) / 1000,
                                "kN",
                                "k (I b_w / S) √(f_ctd^2 + β α_l σ_cp f_ctd)",
                                "{} × {} × √({}^2 + {} × {} × {}) / 1000",
                                webFactor(),
                                area,
                                grades.fctd(),
                                prestressFactor(),
                                sigmaCp(at),
                                grades.fctd())));
    }

    private Check flexuralCheck(Station at) {
        double bw = at.place().profile().webWidth();
        double d = unit.effectiveDepth();
        return actions.check(
                        "shear.flexural",
                        TEXT.text("shearFlexural"),
                        "EN 1992-1-1 6.2.2(1)",
                        at.shearKn(),
                        flexural(at) / 1000,
                        "kN",
                        at,
                        TEXT.text("shearFlexuralNote"))
                .withWorking(List.of(
                        Step.given("V_Ed", at.shearKn(), "kN"),
                        Step.of(
                                "ρ_l",
                                anchoredArea(at) / (bw * d),
                                "",
                                "A_p / (b_w d)",
                                "{} / ({} × {})",
                                anchoredArea(at),
                                bw,
                                d),
                        Step.given("σ_cp", sigmaCp(at), "MPa"),
                        Step.of(
                                "V_Rd,c",
                                flexural(at) / 1000,
                                "kN",
                                "[max(C_Rd,c k (100 ρ_l f_ck)^(1/3), v_min) + 0.15 σ_cp] b_w d",
                                "{} × {} × {} / 1000",
                                flexural(at) / (bw * d),
                                bw,
                                d)));
    }

    private Check linkCheck(Station at) {
        double z = 0.9 * unit.effectiveDepth();
        return actions.check(
                        "shear.links",
                        TEXT.text("shearLinks"),
                        "EN 1992-1-1 6.2.3",
                        at.shearKn(),
                        linked(at) / 1000,
                        "kN",
                        at,
                        linkForcePerMm.isEmpty() ? TEXT.text("linksNeeded") : TEXT.text("linksGiven"))
                .withWorking(List.of(
                        Step.given("V_Ed", at.shearKn(), "kN"),
                        Step.of("z", z, "mm", "0.9 d", "0.9 × {}", unit.effectiveDepth()),
                        Step.given("b_w", at.place().profile().webWidth(), "mm"),
                        Step.given(
                                linkForcePerMm.isEmpty() ? "V_Rd,max" : "min(V_Rd,s, V_Rd,max)",
                                linked(at) / 1000,
                                "kN")));
    }

    private Pretensioned.Stresses last(Station at) {
        return unit.atLast(1e6 * at.ownKnm(), 1e6 * at.lastingKnm());
    }
}
