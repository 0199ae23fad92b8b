package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.system.strip.Appraisal;
import org.slabcheck.core.system.strip.Composite;
import org.slabcheck.core.system.strip.Formwork;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The bare sheet under wet concrete, by EN 1994-1-1 9.3.2, 9.5 and 9.6. */
final class WetStage {
    private static final Catalog TEXT = Catalog.of(WetStage.class);
    private static final String STRENGTH = "EN 1993-1-3 ";
    private static final double SPAN_OVER_SAG = 180;

    private final OneWaySlab slab;
    private final DeckSection section;
    private final Formwork formwork;
    private final Optional<Boolean> continuous;

    /** The maker's values, and in place of those not given the least and the most that the profile can have. */
    private final BareSheet least;

    private final BareSheet most;

    WetStage(OneWaySlab slab, DeckSection section, Formwork formwork) {
        this.slab = slab;
        this.section = section;
        this.formwork = formwork;
        continuous = slab.log.useIfGiven(DeckKeys.CONTINUOUS);
        least = withMakers(BareSheet.plain(section.profile(), section.sheet().yieldMpa()));
        most = withMakers(BareSheet.gross(section.profile(), section.sheet().yieldMpa()));
    }

    /** Sheets that span one bay are tried first, unless the user says how they are laid. */
    Composite.Casting with(int props) {
        if (continuous.isPresent() || !formwork.hasSeveralSpans()) {
            return bounded(props, continuous.orElse(false));
        }
        Composite.Casting single = bounded(props, false);
        if (!Appraisal.allHold(single.appraisal().checks())) {
            Composite.Casting running = bounded(props, true);
            if (Appraisal.allHold(running.appraisal().checks())) {
                return adding(
                        running,
                        found -> found.with(
                                new Sourced<>(DeckKeys.CONTINUOUS, true, Source.DESIGNED, TEXT.text("mustRunOn"))
                                        .shown()));
            }
        }
        return adding(
                single,
                found -> found.with(
                        new Sourced<>(DeckKeys.CONTINUOUS, false, Source.DEFAULT, TEXT.text("singleSheets")).shown()));
    }

    /** What holds with the least holds, what fails with the most fails, and what lies between needs the maker's values. */
    private Composite.Casting bounded(int props, boolean runsOn) {
        Composite.Casting safe = stage(props, runsOn, least);
        List<String> doubts = safe.appraisal().checks().stream()
                .filter(check -> !check.holds())
                .map(check -> keyFor(check.id()))
                .distinct()
                .toList();
        if (doubts.isEmpty()) {
            return safe;
        }
        Composite.Casting hopeful = stage(props, runsOn, most);
        return Appraisal.allHold(hopeful.appraisal().checks())
                ? adding(hopeful, found -> found.lacking("construction.buckling", TEXT.text("buckling", doubts)))
                : hopeful;
    }

    private Composite.Casting stage(int props, boolean runsOn, BareSheet sheet) {
        double stiffness = BareSheet.MODULUS_MPA * sheet.inertiaMm4() / 1e9;
        List<Formwork.Peak> sags =
                formwork.analyse(props, runsOn, new Formwork.Loads(0, 0, 0)).deflections();
        double perLoad =
                1000 * sags.stream().mapToDouble(Formwork.Peak::value).max().orElse(0) / stiffness;
        double first = perLoad * (section.sheetKnM2() + slab.wetKnM2(section.meanConcreteMm()));
        double ponding = first > section.depthMm() / 10 ? 0.7 * first : 0;
        double concrete = section.meanConcreteMm() + ponding;
        Formwork.Loads loads = slab.whileCasting(section.sheetKnM2(), concrete);
        double dead = slab.factor(Action.PERMANENT);
        double live = slab.factor(Action.IMPOSED);
        Formwork.Peaks peaks = formwork.analyse(
                props,
                runsOn,
                new Formwork.Loads(dead * loads.permanent(), live * loads.variable(), live * loads.working()));
        Step load = Step.of(
                        "w_d",
                        dead * loads.permanent() + live * loads.variable(),
                        "kN/m2",
                        "γ_G * g_p + γ_Q * (q_cf + q_ca)",
                        "{} * {} + {} * ({} + {})",
                        dead,
                        loads.permanent(),
                        live,
                        slab.wetKnM2(concrete),
                        loads.variable() - slab.wetKnM2(concrete))
                .by("EN 1991-1-6 4.11.2");
        List<Check> checks = new ArrayList<>(strength(peaks, sheet, load, props));
        double weight = section.sheetKnM2() + slab.wetKnM2(concrete);
        sags.stream()
                .max(Comparator.comparingDouble(sag -> sag.value() / sag.spanM()))
                .ifPresent(sag -> checks.add(deflection(sag, weight, sheet, ponding)));
        Details details = Details.NONE.withFigures(List.of(
                new Figure("sheetDeflectionMm", TEXT.text("sheetDeflection"), perLoad * weight, "mm"),
                new Figure("pondingMm", TEXT.text("ponding"), ponding, "mm")));
        return new Composite.Casting(
                props,
                section.sheetKnM2() + slab.code.concreteWeightKnM3() * concrete / 1000,
                Appraisal.of(checks).with(details));
    }

    private List<Check> strength(Formwork.Peaks peaks, BareSheet sheet, Step load, int props) {
        List<Check> checks = new ArrayList<>();
        BiFunction<InputKey<Double>, Check, Check> sourced = (key, check) -> {
            Text origin = slab.log.useIfGiven(key).isPresent()
                    ? TEXT.text("makers", key.name())
                    : sheet.equals(least) ? TEXT.text("plainSheet") : TEXT.text("grossSheet");
            return new Check(
                            check.id(),
                            check.title(),
                            check.clause(),
                            check.demand(),
                            check.resistance(),
                            check.unit(),
                            check.at(),
                            Text.sentences(List.of(TEXT.text("rows", props), origin)))
                    .withWorking(Stream.concat(Stream.of(load), check.working().stream())
                            .toList());
        };
        checks.add(sourced.apply(
                DeckKeys.SAGGING,
                peak(
                        "construction.sagging",
                        TEXT.text("wetSagging"),
                        "6.1.4",
                        peaks.sagging(),
                        sheet.saggingKnm(),
                        "M")));
        if (peaks.hogging().value() > 0.1) {
            checks.add(sourced.apply(
                    DeckKeys.HOGGING,
                    peak(
                            "construction.hogging",
                            TEXT.text("wetHogging"),
                            "6.1.4",
                            peaks.hogging(),
                            sheet.hoggingKnm(),
                            "M")));
        }
        sheet.shearKn()
                .ifPresent(shear -> checks.add(sourced.apply(
                        DeckKeys.SHEAR,
                        peak("construction.shear", TEXT.text("wetShear"), "6.1.5", peaks.shear(), shear, "V"))));
        if (peaks.endReaction().value() > 0) {
            sheet.endReactionKn()
                    .ifPresent(reaction -> checks.add(sourced.apply(
                            DeckKeys.END_REACTION,
                            peak(
                                    "construction.endReaction",
                                    TEXT.text("wetEnd"),
                                    "6.1.7",
                                    peaks.endReaction(),
                                    reaction,
                                    "F"))));
        }
        sheet.innerReactionKn()
                .ifPresent(reaction -> peaks.passages().stream()
                        .map(passage -> passage(passage, sheet.hoggingKnm(), reaction))
                        .max(Comparator.comparingDouble(Check::utilisation))
                        .ifPresent(check -> checks.add(sourced.apply(DeckKeys.INNER_REACTION, check))));
        return checks;
    }

    private static Check peak(
            String id, Text title, String clause, Formwork.Peak peak, double resistance, String symbol) {
        String unit = symbol.equals("M") ? "kNm/m" : "kN/m";
        return new Check(id, title, STRENGTH + clause, peak.value(), resistance, unit, peak.at(), Comparison.NO_NOTE)
                .withWorking(List.of(
                        Step.given("L", peak.spanM(), "m"),
                        Step.given(symbol + "_Ed", peak.value(), unit),
                        Step.given(symbol + "_Rd", resistance, unit)));
    }

    /** The reaction alone, or together with the moment, which leaves less of the webs' resistance. */
    private static Check passage(Formwork.Passage passage, double momentKnm, double reactionKn) {
        double left = reactionKn * Math.max(0.25, Math.min(1, 1.25 - passage.momentKnm() / momentKnm));
        return new Check(
                        "construction.innerReaction",
                        TEXT.text("wetInner"),
                        STRENGTH + "6.1.7, 6.1.11",
                        passage.reactionKn(),
                        left,
                        "kN/m",
                        passage.at(),
                        Comparison.NO_NOTE)
                .withWorking(List.of(
                        Step.given("F_Ed", passage.reactionKn(), "kN/m"),
                        Step.of(
                                "F_Rd",
                                left,
                                "kN/m",
                                "R_w,Rd * min(1, 1.25 - min(1, M_Ed / M_Rd))",
                                "{} * min(1, 1.25 - min(1, {} / {}))",
                                reactionKn,
                                passage.momentKnm(),
                                momentKnm)));
    }

    private static Check deflection(Formwork.Peak sag, double weightKnM2, BareSheet sheet, double pondingMm) {
        double stiffness = BareSheet.MODULUS_MPA * sheet.inertiaMm4() / 1e9;
        double millimetres = 1000 * sag.value() * weightKnM2 / stiffness;
        double limit = 1000 * sag.spanM() / SPAN_OVER_SAG;
        Text note = pondingMm > 0 ? TEXT.text("ponds", pondingMm) : TEXT.text("noPonding");
        return new Check(
                        "construction.deflection",
                        TEXT.text("wetDeflection"),
                        DeckSection.CODE + "9.6",
                        millimetres,
                        limit,
                        "mm",
                        sag.at(),
                        note)
                .withWorking(List.of(
                        Step.of(
                                "EI",
                                stiffness,
                                "kNm2/m",
                                "E * I_p",
                                "{} * {} / 10^9",
                                BareSheet.MODULUS_MPA,
                                sheet.inertiaMm4()),
                        Step.of(
                                "δ_s",
                                millimetres,
                                "mm",
                                "c * w * L^4 / EI",
                                "{} * {} * {}^4 / {} * 1000",
                                sag.value() / Math.pow(sag.spanM(), 4),
                                weightKnM2,
                                sag.spanM(),
                                stiffness),
                        Step.of("δ_s,max", limit, "mm", "L / 180", "{} / 180", 1000 * sag.spanM())));
    }

    private BareSheet withMakers(BareSheet sheet) {
        InputLog log = slab.log;
        BiFunction<InputKey<Double>, OptionalDouble, OptionalDouble> or =
                (key, value) -> log.useIfGiven(key).map(OptionalDouble::of).orElse(value);
        return new BareSheet(
                log.useIfGiven(DeckKeys.SAGGING).orElse(sheet.saggingKnm()),
                log.useIfGiven(DeckKeys.HOGGING).orElse(sheet.hoggingKnm()),
                log.useIfGiven(DeckKeys.INERTIA).orElse(sheet.inertiaMm4()),
                or.apply(DeckKeys.END_REACTION, sheet.endReactionKn()),
                or.apply(DeckKeys.INNER_REACTION, sheet.innerReactionKn()),
                or.apply(DeckKeys.SHEAR, sheet.shearKn()));
    }

    private static String keyFor(String check) {
        return switch (check) {
            case "construction.sagging" -> DeckKeys.SAGGING.name();
            case "construction.hogging" -> DeckKeys.HOGGING.name();
            case "construction.shear" -> DeckKeys.SHEAR.name();
            case "construction.endReaction" -> DeckKeys.END_REACTION.name();
            case "construction.innerReaction" -> DeckKeys.INNER_REACTION.name();
            default -> DeckKeys.INERTIA.name();
        };
    }

    private static Composite.Casting adding(Composite.Casting casting, UnaryOperator<Appraisal> more) {
        return new Composite.Casting(casting.props(), casting.weightKnM2(), more.apply(casting.appraisal()));
    }
}
