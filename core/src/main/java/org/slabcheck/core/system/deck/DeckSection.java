package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.section.Band;
import org.slabcheck.core.section.Bisection;
import org.slabcheck.core.section.Stack;

/** A metre's width of the finished slab. Lengths are in mm, and resistances in kN and kNm. */
record DeckSection(
        Profile profile,
        Sheet sheet,
        double depthMm,
        Strengths strengths,
        double gammaC,
        RibBars ribBars,
        double coverMm) {
    static final String CODE = "EN 1994-1-1 ";

    /** The deepest block of stress, over the effective depth, at which top bars still yield. */
    private static final double BLOCK_LIMIT = 0.45;

    double toppingMm() {
        return depthMm - profile.depthMm();
    }

    /** dp, down to the sheet's centroid. */
    double sheetDepthMm() {
        return depthMm - sheet.centroidMm();
    }

    /** The depth of a solid slab with the same concrete. */
    double meanConcreteMm() {
        return concrete().area() / 1000;
    }

    double sheetKnM2() {
        return Material.STEEL.weightKnM3() * profile.steel(1000).area() / 1e6;
    }

    /** The sum of b0 in a metre. */
    double ribsMm() {
        return 1000 * profile.ribWidthMm() / profile.pitchMm();
    }

    /** Upside down, with no bars yet. */
    CrossSection inHogging() {
        return CrossSection.rectangle(ribsMm(), depthMm).withTensionFlange(1000, toppingMm());
    }

    DeckSection withRibBars(RibBars bars) {
        return new DeckSection(profile, sheet, depthMm, strengths, gammaC, bars, coverMm);
    }

    /** The same profile in another gauge. */
    DeckSection withThickness(double thicknessMm) {
        double ratio = thicknessMm / profile.thicknessMm();
        return new DeckSection(
                new Profile(
                        profile.pitchMm(), profile.topFlatMm(), profile.bottomFlatMm(), profile.depthMm(), thicknessMm),
                new Sheet(
                        ratio * sheet.areaMm2(),
                        sheet.centroidMm(),
                        sheet.plasticAxisMm(),
                        sheet.yieldMpa(),
                        ratio * sheet.plasticMomentNmm()),
                depthMm,
                strengths,
                gammaC,
                ribBars,
                coverMm);
    }

    Sagging sagging() {
        return new Sagging(sheet, 1000, depthMm, toppingMm(), fcd(), ribBarsMm2() * strengths.fyd(), ribBarsHeightMm());
    }

    /** The profile, thinned to the sheet's effective area. */
    Stack steel() {
        Stack gross = profile.steel(1000);
        return gross.widened(sheet.areaMm2() / gross.area());
    }

    Resistance saggingResistance() {
        Sagging sagging = sagging();
        Sagging.Resistance full = sagging.full();
        List<Step> steps = new ArrayList<>(List.of(
                Step.of(
                        "N_p",
                        sheet.capacityN() / 1e3,
                        "kN/m",
                        "A_pe * f_yp,d",
                        "{} * {} / 1000",
                        sheet.areaMm2(),
                        sheet.yieldMpa()),
                Step.of(
                        "N_c,f",
                        sagging.concreteCapacityN() / 1e3,
                        "kN/m",
                        "0.85 * f_ck / γ_c * b * h_c",
                        "0.85 * {} / {} * {}",
                        strengths.fck(),
                        gammaC,
                        toppingMm())));
        steps.addAll(working(full));
        return new Resistance(
                full.momentNmm() / 1e6, CODE + (sagging.axisInSheeting() ? "9.7.2(6)" : "9.7.2(5)"), () -> steps);
    }

    /** From the force in the concrete to the moment. */
    List<Step> working(Sagging.Resistance state) {
        double force = state.sheetForceN() / 1e3;
        double bars = Math.min(sagging().barsN(), sagging().concreteCapacityN()) / 1e3;
        double capacity = sheet.capacityN() / 1e3;
        double own = sheet.plasticMomentNmm() / 1e6;
        double moment = state.momentNmm() / 1e6;
        return List.of(
                Step.given("N_c", force, "kN/m"),
                Step.of(
                        "x_pl",
                        state.blockMm(),
                        "mm",
                        bars > 0 ? "(N_c + N_s) / (0.85 * f_cd * b)" : "N_c / (0.85 * f_cd * b)",
                        "{} / (0.85 * {})",
                        force + bars,
                        fcd()),
                Step.of(
                        "z",
                        state.leverMm(),
                        "mm",
                        "h - x_pl / 2 - e_p + (e_p - e) * N_c / N_p",
                        "{} - {} / 2 - {} + ({} - {}) * {} / {}",
                        depthMm,
                        state.blockMm(),
                        sheet.plasticAxisMm(),
                        sheet.plasticAxisMm(),
                        sheet.centroidMm(),
                        force,
                        capacity),
                Step.of(
                        "M_pr",
                        state.sheetMomentNmm() / 1e6,
                        "kNm/m",
                        "M_pa * min(1, 1.25 * (1 - N_c / N_p))",
                        "{} * min(1, 1.25 * (1 - {} / {}))",
                        own,
                        force,
                        capacity),
                bars > 0
                        ? Step.of(
                                "M_Rd",
                                moment,
                                "kNm/m",
                                "N_c * z + M_pr + N_s * z_s",
                                "{} * {} / 1000 + {} + {} * {} / 1000",
                                force,
                                state.leverMm(),
                                state.sheetMomentNmm() / 1e6,
                                bars,
                                depthMm - state.blockMm() / 2 - ribBarsHeightMm())
                        : Step.of(
                                "M_Rd",
                                moment,
                                "kNm/m",
                                "N_c * z + M_pr",
                                "{} * {} / 1000 + {}",
                                force,
                                state.leverMm(),
                                state.sheetMomentNmm() / 1e6));
    }

    /** The top bars against the concrete of the ribs. The sheet is left out, since it may be cut over the support. */
    Resistance hoggingResistance(BarLayer bars) {
        double stress = 0.85 * fcd();
        double pull = bars.areaMm2() * strengths.fyd();
        double block = Bisection.root(
                0,
                BLOCK_LIMIT * bars.depthMm(),
                x -> stress * concrete().below(x).area() - pull);
        Stack pressed = concrete().below(block);
        double force = stress * pressed.area() / 1e3;
        double moment = force * (bars.depthMm() - pressed.centroid()) / 1e3;
        return new Resistance(
                moment,
                CODE + "9.7.2(7)",
                () -> List.of(
                        Step.of(
                                "N_s",
                                pull / 1e3,
                                "kN/m",
                                "A_s * f_sd",
                                "{} * {} / 1000",
                                bars.areaMm2(),
                                strengths.fyd()),
                        Step.given("x_pl", block, "mm"),
                        Step.of(
                                "N_c",
                                force,
                                "kN/m",
                                "0.85 * f_cd * A_cc",
                                "0.85 * {} * {} / 1000",
                                fcd(),
                                pressed.area()),
                        Step.of(
                                "M_Rd",
                                moment,
                                "kNm/m",
                                "N_c * (d - y_c)",
                                "{} * ({} - {}) / 1000",
                                force,
                                bars.depthMm(),
                                pressed.centroid())));
    }

    /** In sagging, where the steel in tension is the sheet's bottom flats and any bars in the ribs. */
    Resistance shearResistance() {
        double flats = sheet.areaMm2()
                * profile.steel(1000).bands().get(0).moment(0, 0)
                / profile.steel(1000).area();
        return shearResistance(BarLayer.of(flats + ribBarsMm2(), sheetDepthMm()));
    }

    Resistance shearResistance(BarLayer tension) {
        double d = tension.depthMm();
        double k = Math.min(2, 1 + Math.sqrt(200 / d));
        double ratio = Math.min(0.02, tension.areaMm2() / (ribsMm() * d));
        double stress = Math.max(0.18 / gammaC * k * Math.cbrt(100 * ratio * strengths.fck()), leastShearMpa(k));
        return new Resistance(
                stress * ribsMm() * d / 1e3,
                CODE + "9.7.5",
                () -> List.of(
                        Step.of(
                                "ρ_l",
                                ratio,
                                "",
                                "min(A_sl / (b_0 * d), 0.02)",
                                "min({} / ({} * {}), 0.02)",
                                tension.areaMm2(),
                                ribsMm(),
                                d),
                        Step.of(
                                        "v_Rd,c",
                                        stress,
                                        "MPa",
                                        "max(0.18 / γ_c * k * (100 * ρ_l * f_ck)^(1/3), v_min)",
                                        "max(0.18 / {} * {} * (100 * {} * {})^(1/3), {})",
                                        gammaC,
                                        k,
                                        ratio,
                                        strengths.fck(),
                                        leastShearMpa(k))
                                .by("EN 1992-1-1 6.2.2"),
                        Step.of(
                                "V_v,Rd",
                                stress * ribsMm() * d / 1e3,
                                "kN/m",
                                "v_Rd,c * b_0 * d",
                                "{} * {} * {} / 1000",
                                stress,
                                ribsMm(),
                                d)));
    }

    /** Of the concrete above the sheet round a square, with no help from bars or finishes. */
    Resistance punchingResistance(double sideMm) {
        double hc = toppingMm();
        double perimeter = 2 * Math.PI * hc + 4 * sideMm + 4 * (sheetDepthMm() - hc);
        double stress = leastShearMpa(Math.min(2, 1 + Math.sqrt(200 / hc)));
        return new Resistance(
                stress * perimeter * hc / 1e3,
                CODE + "9.7.6",
                () -> List.of(
                        Step.of(
                                "c_p",
                                perimeter,
                                "mm",
                                "2 * π * h_c + 4 * b_p + 4 * (d_p - h_c)",
                                "2 * π * {} + 4 * {} + 4 * ({} - {})",
                                hc,
                                sideMm,
                                sheetDepthMm(),
                                hc),
                        Step.of(
                                "V_p,Rd",
                                stress * perimeter * hc / 1e3,
                                "kN",
                                "v_min * c_p * h_c",
                                "{} * {} * {} / 1000",
                                stress,
                                perimeter,
                                hc)));
    }

    /** EI in kNm2: the mean of the cracked and the uncracked section, with half the concrete's modulus for creep. */
    double stiffness() {
        double height = ribBarsHeightMm();
        return meanStiffness(
                concrete(), steel().plus(Stack.of(Band.rectangle(height - 0.5, height + 0.5, ribBarsMm2()))));
    }

    /** The same in hogging, without the sheet. */
    double stiffness(BarLayer top) {
        double height = depthMm - top.depthMm();
        return meanStiffness(
                concrete().flipped(depthMm),
                Stack.of(Band.rectangle(height - 0.5, height + 0.5, Math.max(1, top.areaMm2()))));
    }

    double ribBarsHeightMm() {
        return coverMm + ribBars.diameterMm() / 2;
    }

    private double meanStiffness(Stack concrete, Stack steel) {
        Stack transformed = concrete.widened(strengths.ecm() / 2 / BareSheet.MODULUS_MPA);
        return BareSheet.MODULUS_MPA
                * (transformed.plus(steel).inertia()
                        + transformed.cracked(steel).inertia())
                / 2
                / 1e9;
    }

    private Stack concrete() {
        return profile.ribs(1000).plus(Stack.of(Band.rectangle(profile.depthMm(), depthMm, 1000)));
    }

    private double ribBarsMm2() {
        return ribBars.areaMm2() * 1000 / profile.pitchMm();
    }

    private double fcd() {
        return strengths.fck() / gammaC;
    }

    private double leastShearMpa(double k) {
        return 0.035 * Math.pow(k, 1.5) * Math.sqrt(strengths.fck());
    }
}
