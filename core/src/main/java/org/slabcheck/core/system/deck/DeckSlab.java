package org.slabcheck.core.system.deck;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.spec.composite.DeckKeys;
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
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** One section of a slab on steel sheeting, with all its checks. */
final class DeckSlab implements Composite {
    private static final Catalog TEXT = Catalog.of(DeckSlab.class);
    private static final double[] GAUGES_MM = {0.75, 0.9, 1.0, 1.2, 1.5};
    private static final int[] RIB_BARS_MM = {8, 10, 12, 16, 20};

    private final OneWaySlab slab;
    private final DeckSection section;
    private final Panel panel;

    DeckSlab(OneWaySlab slab, Slab.Zone zone) {
        this.slab = slab;
        section = DeckInputs.read(slab, slab.depthMm(zone));
        panel = slab.panel(zone, section.toppingMm(), section.sheetDepthMm(), section.stiffness());
    }

    @Override
    public Panel panel() {
        return panel;
    }

    @Override
    public Casting cast(Formwork formwork) {
        return Propping.choose(slab, new WetStage(slab, section, formwork)::with);
    }

    @Override
    public Appraisal inUse(Demands demands, Casting casting) {
        Bending bending = new Bending(slab, panel, demands);
        DeckDetailing detailing = new DeckDetailing(slab, section, demands, panel.middle());
        TopBars.Choice along = TopBars.choose(
                slab,
                slab.along,
                bars -> Stream.of(
                                bending.hogging(
                                        bars,
                                        section.inHogging(),
                                        section::hoggingResistance,
                                        TEXT.text("hoggingNote")),
                                bending.cracking(bars, section.inHogging()),
                                detailing.againstCracks(bars, casting.props() > 0),
                                detailing.mesh(bars, slab.along))
                        .flatMap(List::stream)
                        .toList());
        TopBars.Choice across =
                TopBars.choose(slab, slab.along.other(), bars -> detailing.mesh(bars, slab.along.other()));
        Function<DeckSection, List<Check>> checks = trial -> new DeckChecks(slab, trial, bending, along.bars()).all();
        List<Check> found = checks.apply(section);
        Appraisal appraisal = Appraisal.of(Appraisal.remedied(found, check -> remedy(check, checks)))
                .plus(along.appraisal())
                .plus(across.appraisal())
                .plus(Sideways.appraise(slab, demands, across.bars(), section.toppingMm()))
                .plus(detailing.sizes(along.bars()))
                .with(DeckDetails.of(slab, section, casting, along.bars()));
        return withDoubts(appraisal, bending);
    }

    private Appraisal withDoubts(Appraisal found, Bending bending) {
        Appraisal appraisal = found;
        List<Check> methods = new Connection(slab, section, bending).checks();
        if (!Connection.isTested(slab.log)) {
            appraisal = appraisal.lacking("shear.longitudinal", TEXT.text("untested"));
        } else if (methods.size() > 1) {
            appraisal = appraisal.noting(TEXT.text(
                    "otherMethod",
                    methods.get(1).title(),
                    Numbers.fixed(methods.get(1).utilisation(), 2)));
        }
        double exact = section.sagging().exact(section.steel()).momentNmm() / 1e6;
        if (found.checks().stream()
                .anyMatch(check -> check.id().matches("bending\\.(sagging.*|pointLoad)")
                        && check.holds()
                        && check.demand() > exact * (1 + 1e-6))) {
            appraisal = appraisal.lacking("bending.exact", TEXT.text("aboveExact", exact));
        }
        boolean ownMomentCounts = section.sagging().axisInSheeting()
                || slab.log.useIfGiven(DeckKeys.TAU).isPresent();
        if (ownMomentCounts && slab.log.useIfGiven(DeckKeys.PLASTIC_MOMENT).isEmpty()) {
            appraisal = appraisal.with(new Sourced<>(
                            DeckKeys.PLASTIC_MOMENT,
                            section.sheet().plasticMomentNmm() / 1e6,
                            Source.DEFAULT,
                            TEXT.text("grossProfile"))
                    .shown());
        }
        double gross = section.profile().steel(1000).area();
        // Stiffeners add some steel to a plain trapezoid, but not a fifth.
        if (section.sheet().areaMm2() > 1.2 * gross) {
            appraisal = appraisal.lacking(
                    "materials.deck", TEXT.text("areaTooLarge", section.sheet().areaMm2(), gross));
        }
        List<Demands.Force> forces = bending.demands().forces();
        double heaviest = Math.max(
                slab.concentratedKn(),
                forces.stream().mapToDouble(Demands.Force::forceKn).max().orElse(0));
        if (heaviest > 7.5 * slab.factor(Action.IMPOSED)
                || (!forces.isEmpty() && section.profile().depthMm() > 0.6 * section.depthMm())) {
            appraisal = appraisal.lacking("bending.distribution", TEXT.text("distribution"));
        }
        return appraisal;
    }

    /** The first change with which the check holds under the same effects. */
    private Text remedy(Check failing, Function<DeckSection, List<Check>> checks) {
        Predicate<DeckSection> cures = trial ->
                checks.apply(trial).stream().anyMatch(check -> check.id().equals(failing.id()) && check.holds());
        Optional<Text> gauge = Arrays.stream(GAUGES_MM)
                .filter(thickness ->
                        thickness > section.profile().thicknessMm() && cures.test(section.withThickness(thickness)))
                .mapToObj(thickness -> TEXT.text("thicker", failing.title(), thickness))
                .findFirst();
        Optional<Text> bars = Arrays.stream(RIB_BARS_MM)
                .mapToObj(diameter -> RibBars.of(1, diameter))
                .filter(trial ->
                        trial.areaMm2() > section.ribBars().areaMm2() && cures.test(section.withRibBars(trial)))
                .map(trial -> TEXT.text("ribBars", failing.title(), trial.toString()))
                .findFirst();
        List<Text> ways = Stream.of(gauge, bars).flatMap(Optional::stream).toList();
        return ways.isEmpty() ? TEXT.text("nothingHelps", failing.title()) : Text.sentences(ways);
    }
}
