package org.slabcheck.core.system.trc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.section.Bisection;
import org.slabcheck.core.section.LayeredSection;
import org.slabcheck.core.system.strip.Appraisal;
import org.slabcheck.core.system.strip.Bending;
import org.slabcheck.core.system.strip.Composite;
import org.slabcheck.core.system.strip.Demands;
import org.slabcheck.core.system.strip.Formwork;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.system.strip.Panel;
import org.slabcheck.core.system.strip.Propping;
import org.slabcheck.core.system.strip.Sideways;
import org.slabcheck.core.system.strip.TopBars;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One section of a slab on textile-reinforced planks, with all its checks. */
final class TrcSlab implements Composite {
    private static final Catalog TEXT = Catalog.of(TrcSlab.class);
    private static final String SOURCE = "Nguyen and Nguyen (2025) ";

    private final OneWaySlab slab;
    private final TrcInputs inputs;
    private final TrcSection section;
    private final Panel panel;

    TrcSlab(OneWaySlab slab, Slab.Zone zone) {
        this.slab = slab;
        double depth = slab.depthMm(zone);
        inputs = TrcInputs.read(slab, depth);
        section = inputs.section();
        double stiffness = slab.rules.strengths().ecm() * Math.pow(depth, 3) / 12 / 1e6;
        panel = slab.panel(zone, toppingMm(), depth - inputs.textileMm(), stiffness);
    }

    @Override
    public Panel panel() {
        return panel;
    }

    @Override
    public Casting cast(Formwork formwork) {
        Plank plank = inputs.plank();
        double perArea = slab.code.concreteWeightKnM3() / 1000;
        double plankKnM2 = perArea * plank.fineConcrete().area() / plank.moduleMm();
        double castMm = plank.castConcrete(section.depthMm()).area() / plank.moduleMm();
        Formwork.Loads loads = slab.whileCasting(plankKnM2, castMm);
        Step load = Step.of(
                        "w_k",
                        loads.permanent() + loads.variable(),
                        "kN/m2",
                        "g_p + q_cf + q_ca",
                        "{} + {} + {}",
                        plankKnM2,
                        slab.wetKnM2(castMm),
                        loads.variable() - slab.wetKnM2(castMm))
                .by("EN 1991-1-6 4.11.2");
        double centroid = plank.fineConcrete().centroid();
        return Propping.choose(slab, props -> {
            Formwork.Peaks peaks = formwork.analyse(props, false, loads);
            List<Check> checks = new ArrayList<>(List.of(uncracked(
                    "construction.sagging",
                    TEXT.text("plankSagging"),
                    peaks.sagging(),
                    plank.saggingCrackNmm(inputs.tensileMpa()),
                    centroid,
                    load,
                    props)));
            if (peaks.hogging().value() > 0.1) {
                checks.add(uncracked(
                        "construction.hogging",
                        TEXT.text("plankHogging"),
                        peaks.hogging(),
                        plank.hoggingCrackNmm(inputs.tensileMpa()),
                        plank.heightMm() - centroid,
                        load,
                        props));
            }
            return new Casting(props, plankKnM2 + perArea * castMm, Appraisal.of(checks));
        });
    }

    @Override
    public Appraisal inUse(Demands demands, Casting casting) {
        Bending bending = new Bending(slab, panel, demands);
        TrcSection.Failure sagging = inputs.sagging(1);
        List<Check> checks = bending.sagging(resistance(sagging), TrcDetails.describe(sagging));
        Appraisal appraisal = Appraisal.of(Appraisal.remedied(checks, this::moreTextile));
        Optional<TopBars> top = Optional.empty();
        Optional<TrcSection.Failure> hogging = Optional.empty();
        if (bending.hogs()) {
            TopBars.Choice choice = TopBars.choose(slab, slab.along, bars -> hogging(bending, bars));
            appraisal = appraisal.plus(choice.appraisal());
            top = Optional.of(choice.bars());
            hogging = choice.appraisal().checks().stream()
                    .findFirst()
                    .map(check -> choice.bars().at(check.at(), section.depthMm()))
                    .filter(bars -> bars.areaMm2() > 0)
                    .map(this::hogging);
        }
        if (Sideways.isNeeded(demands)) {
            TopBars.Choice across = TopBars.choose(slab, slab.along.other(), bars -> List.of());
            appraisal = appraisal
                    .plus(across.appraisal())
                    .plus(Sideways.appraise(slab, demands, across.bars(), toppingMm()));
        }
        if (slab.log
                .useIfGiven(InputKeys.FIRE_RATING)
                .filter(rating -> !rating.isNone())
                .isPresent()) {
            appraisal = appraisal.lacking("fire", TEXT.text("fire"));
        }
        return appraisal
                .lacking("shear.interface", TEXT.text("interface"))
                .lacking("shear.vertical", TEXT.text("shear"))
                .lacking("detailing.anchorage", TEXT.text("anchorage"))
                .lacking("construction.lockedIn", TEXT.text("lockedIn"))
                .lacking("deflection", TEXT.text("deflection"))
                .with(TrcDetails.of(inputs, casting, sagging, hogging, top));
    }

    private List<Check> hogging(Bending bending, TopBars bars) {
        CrossSection concrete = CrossSection.slab(section.depthMm());
        return Stream.concat(
                        bending
                                .hogging(bars, concrete, layer -> resistance(hogging(layer)), TEXT.text("hoggingNote"))
                                .stream(),
                        bending.cracking(bars, concrete).stream())
                .toList();
    }

    private TrcSection.Failure hogging(BarLayer bars) {
        return section.hogging(
                bars.areaMm2() / inputs.perMetre(),
                bars.depthMm(),
                Strengths.STEEL_MODULUS,
                slab.rules.strengths().fyk());
    }

    private Resistance resistance(TrcSection.Failure failure) {
        LayeredSection.State state = failure.state();
        double area = failure.section().reinforcement().get(0).areaMm2();
        double pull = area * state.stressMpa() / 1e3;
        double nominal = state.momentNmm() / 1e6;
        return new Resistance(
                inputs.resistanceKnm(failure),
                SOURCE + "(13)-(75)",
                () -> List.of(
                        Step.given("c", state.axisDepthMm(), "mm"),
                        Step.given("ε_0", state.faceStrain(), ""),
                        Step.given("ε_r", state.strain(), ""),
                        Step.of("T", pull, "kN", "A_r * σ_r", "{} * {} / 1000", area, state.stressMpa()),
                        Step.of("M_n", nominal, "kNm", "T * z", "{} * {} / 1000", pull, 1e3 * nominal / pull),
                        Step.of(
                                "M_Rd",
                                inputs.resistanceKnm(failure),
                                "kNm/m",
                                "φ * M_n / b_f",
                                "{} * {} / {}",
                                inputs.factor(),
                                nominal,
                                1 / inputs.perMetre())));
    }

    private Check uncracked(
            String id, Text title, Formwork.Peak peak, double crackNmm, double toFaceMm, Step load, int props) {
        double resistance = crackNmm * inputs.perMetre() / 1e6;
        return new Check(
                        id,
                        title,
                        SOURCE + "(7)-(12)",
                        peak.value(),
                        resistance,
                        "kNm/m",
                        peak.at(),
                        TEXT.text("plankNote", props))
                .withWorking(List.of(
                        load,
                        Step.given("L", peak.spanM(), "m"),
                        Step.given("M_k", peak.value(), "kNm/m"),
                        Step.of(
                                "M_cr",
                                resistance,
                                "kNm/m",
                                "f_cr * I_g / (y * b_f)",
                                "{} * {} / ({} * {}) / 1000",
                                inputs.tensileMpa(),
                                inputs.plank().fineConcrete().inertia(),
                                toFaceMm,
                                inputs.plank().moduleMm())));
    }

    /** In steps of 10 mm2/m, up to five times the textile that is there. */
    private Text moreTextile(Check failing) {
        DoubleUnaryOperator reserve = multiple -> inputs.resistanceKnm(inputs.sagging(multiple)) - failing.demand();
        if (reserve.applyAsDouble(5) < 0) {
            return TEXT.text("noTextileHelps", failing.title());
        }
        return TEXT.text(
                "moreTextile",
                failing.title(),
                10 * Math.ceil(Bisection.root(1, 5, reserve) * inputs.textileMm2() * inputs.perMetre() / 10));
    }

    private double toppingMm() {
        return section.depthMm() - inputs.plank().heightMm();
    }
}
