package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.Punching;

/** Chooses the lightest practical reinforcement with which a slab holds, or else the one that comes nearest to it. */
final class Designer {
    private static final List<Bars> PRACTICAL = IntStream.of(8, 10, 12, 14, 16, 20, 25, 32)
            .boxed()
            .flatMap(diameter ->
                    IntStream.of(250, 200, 175, 150, 125, 100).mapToObj(spacing -> new Bars(diameter, spacing)))
            .sorted(Comparator.comparingDouble(Bars::areaMm2PerM).thenComparingDouble(Bars::diameterMm))
            .toList();
    /** Each rung of a ladder of heavier bars has this much more steel. */
    private static final double RUNG = 1.12;
    /** Rather than more than this many times the bars that bending needs, a column gets links. */
    private static final double BARS_BEFORE_LINKS = 1.5;

    private static final int PLACES_TRIED = 4;
    private static final double THICKEST_COVER_MM = 75;

    private final SlabChecks checks;
    private final Freedom freedom;
    private final Reinforcement start;

    /** The ladders come back to the same bars again and again. */
    private final Map<Trial, Double> layerUses = new HashMap<>();

    private record Trial(Reinforcement bars, Layer layer) {}

    /**
     * What may be chosen.
     *
     * @param kept the free layers whose starting bars stay if they will do, and are otherwise made no lighter
     */
    record Freedom(Set<Layer> layers, Set<Layer> kept, boolean links, boolean cover) {}

    Designer(SlabChecks checks, Freedom freedom, Reinforcement start) {
        this.checks = checks;
        this.freedom = freedom;
        this.start = start;
    }

    /** For all but deflection. */
    Reinforcement forStrength() {
        Reinforcement bars = withCompressionBars(eachLayer(start));
        while (freedom.cover()
                && needsCover(bars)
                && bars.coverMm() < THICKEST_COVER_MM
                && bars.withCover(bars.coverMm() + 5).fits(checks.layers.thinnestMm())) {
            bars = withCompressionBars(eachLayer(bars.withCover(5 * Math.floor(bars.coverMm() / 5) + 5)));
        }
        bars = forShear(forShear(bars, false), true);
        // The second round catches places that were not among the worst few.
        return repaired(forPunching(forPunching(bars)));
    }

    Reinforcement forDeflection(Reinforcement bars, Deflections deflections) {
        ToDoubleFunction<Reinforcement> use = tried -> Placed.worst(checks.deflection(tried, deflections));
        if (use.applyAsDouble(bars) <= 1) {
            return bars;
        }
        double most = Arrays.stream(Layer.values())
                .mapToDouble(checks.layers::greatestMoment)
                .max()
                .orElseThrow();
        List<Layer> busy = Arrays.stream(Layer.values())
                .filter(layer -> checks.layers.greatestMoment(layer) > 0.3 * most)
                .toList();
        List<Reinforcement> rungs = ladder(
                bars, List.of(busy.stream().filter(layer -> !layer.top).toList(), busy, List.of(Layer.values())));
        // Deflection falls steadily as steel is added, so the heaviest bars show whether any will do.
        Reinforcement heaviest = rungs.get(rungs.size() - 1);
        if (use.applyAsDouble(heaviest) > 1) {
            // With the busy bars given, heavy ones elsewhere would cure nothing and only puzzle the reader.
            return busy.stream().anyMatch(layer -> !heaviest.bars(layer).equals(bars.bars(layer))) ? heaviest : bars;
        }
        // Thicker bars lie less deep, which can cost a margin that the strength had.
        return forPunching(forShear(forShear(lightest(rungs, use), false), true));
    }

    private boolean needsCover(Reinforcement bars) {
        return Stream.concat(
                        checks.fire(bars).stream(),
                        Arrays.stream(Layer.values())
                                .flatMap(layer -> checks.layers.whereBare(bars, layer, false).stream()))
                .map(Placed::comparison)
                .anyMatch(check -> !check.holds()
                        && (check.id().equals("detailing.cover") || check.id().equals("fire.axisDistance")));
    }

    /** Outer layers go first, because they set the depth of the inner ones. A second pass settles what depends on later ones. */
    private Reinforcement eachLayer(Reinforcement from) {
        Reinforcement bars = from;
        List<Layer> order = freedom.layers().stream()
                .sorted(Comparator.comparing((Layer layer) -> layer.top).thenComparing(layer -> !start.isOuter(layer)))
                .toList();
        for (int pass = 0; pass < 2; pass++) {
            for (Layer layer : order) {
                bars = lightest(candidates(bars, layer, 0), tried -> layerUse(tried, layer));
            }
        }
        return bars;
    }

    /** Top bars that are past the ductility limit can do more if the bottom bars under them are heavier. */
    private Reinforcement withCompressionBars(Reinforcement from) {
        Reinforcement bars = from;
        for (Layer top : List.of(Layer.TOP_X, Layer.TOP_Y)) {
            if (freedom.layers().contains(top)
                    && layerUse(bars, top) > 1
                    && checks.rules.shear().mayHaveLinks(CrossSection.slab(checks.layers.thinnestMm()))) {
                List<Reinforcement> rungs = ladder(bars, List.of(List.of(top.opposite()))).stream()
                        .map(rung -> repaired(lightest(candidates(rung, top, 0), tried -> layerUse(tried, top))))
                        .toList();
                bars = lightest(rungs, tried -> layerUse(tried, top));
            }
        }
        return bars;
    }

    private double layerUse(Reinforcement bars, Layer layer) {
        return layerUses.computeIfAbsent(new Trial(bars, layer), trial -> worstOfLayer(bars, layer));
    }

    private double worstOfLayer(Reinforcement bars, Layer layer) {
        boolean chosen = !(freedom.kept().contains(layer) && bars.bars(layer).equals(start.bars(layer)));
        // Too little cover is no fault of the bars, unless they are thicker than it.
        return Placed.worst(checks.layers.whereBare(bars, layer, chosen).stream()
                .filter(check -> !check.comparison().id().equals("detailing.cover"))
                .toList());
    }

    private List<Reinforcement> candidates(Reinforcement bars, Layer layer, double leastArea) {
        boolean kept = freedom.kept().contains(layer);
        double least = Math.max(leastArea, kept ? start.bars(layer).areaMm2PerM() : 0);
        double thinnest = checks.layers.thinnestMm();
        double thickest = Math.min(Math.max(10, thinnest / 8), Math.max(8, bars.coverMm()));
        List<Reinforcement> all =
                new ArrayList<>(kept && leastArea == 0 ? List.of(bars.with(layer, start.bars(layer))) : List.of());
        for (Bars each : PRACTICAL) {
            if (each.areaMm2PerM() >= least && each.diameterMm() <= thickest) {
                Reinforcement tried = bars.with(layer, each);
                if (tried.fits(thinnest) && hasCover(bars, each)) {
                    all.add(tried);
                }
            }
        }
        return all.isEmpty() ? List.of(bars) : all;
    }

    /** Bars that would need more cover than thin ones do are not chosen if the slab lacks it. */
    private boolean hasCover(Reinforcement bars, Bars each) {
        DetailingRules rules = checks.rules.detailing();
        return rules.cover(each.diameterMm()).value()
                <= Math.max(bars.coverMm(), rules.cover(8).value());
    }

    private Reinforcement forShear(Reinforcement bars, boolean top) {
        ToDoubleFunction<Reinforcement> use =
                tried -> Placed.worst(checks.shear.check(checks.modelled.orElse(tried), tried.links(), top));
        if (use.applyAsDouble(bars) <= 1) {
            return bars;
        }
        Layer x = Layer.of(top, Axis.X);
        Reinforcement heavier =
                lightest(ladder(bars, List.of(List.of(x), List.of(x.crossing()), List.of(x, x.crossing()))), use);
        if (use.applyAsDouble(heavier) <= 1 || !freedom.links()) {
            return heavier;
        }
        return checks.shear
                .links(checks.modelled.orElse(bars), bars.links())
                .map(bars::with)
                .orElse(heavier);
    }

    private Reinforcement forPunching(Reinforcement bars) {
        if (freedom.layers().isEmpty() && !freedom.links()) {
            return bars;
        }
        Punching worst = checks.punching.failing(checks.modelled.orElse(bars), bars.punchingLinks(), PLACES_TRIED);
        ToDoubleFunction<Reinforcement> use =
                tried -> Placed.worst(worst.check(checks.modelled.orElse(tried), tried.punchingLinks()));
        if (use.applyAsDouble(bars) <= 1) {
            return bars;
        }
        List<Layer> layers = Arrays.stream(Layer.values())
                .filter(layer -> layer.top || worst.hasLoads())
                .toList();
        List<Reinforcement> rungs = ladder(bars, List.of(layers));
        double modest = bars.areaMm2PerM()
                + (BARS_BEFORE_LINKS - 1)
                        * layers.stream()
                                .mapToDouble(layer -> bars.bars(layer).areaMm2PerM())
                                .sum();
        Reinforcement unlinked = lightest(rungs, use);
        if (!freedom.links() || (use.applyAsDouble(unlinked) <= 1 && unlinked.areaMm2PerM() <= modest)) {
            return unlinked;
        }
        Reinforcement nearest = worst.strongestLinks(checks.modelled.orElse(unlinked))
                .map(unlinked::with)
                .filter(linked -> use.applyAsDouble(linked) < use.applyAsDouble(unlinked))
                .orElse(unlinked);
        for (Reinforcement rung : rungs) {
            // Links are sought only for bars with which the strongest would do.
            if (use.applyAsDouble(rung.with(nearest.punchingLinks())) <= 1) {
                Optional<PunchingLinks> links = worst.links(checks.modelled.orElse(rung), bars.punchingLinks());
                if (links.isPresent()) {
                    return rung.with(links.get());
                }
            }
        }
        return use.applyAsDouble(unlinked) <= 1 ? unlinked : nearest;
    }

    /** The given bars, and ever heavier ones in each family of layers, the lightest first. */
    private List<Reinforcement> ladder(Reinforcement bars, List<List<Layer>> families) {
        Set<Reinforcement> rungs = new LinkedHashSet<>(List.of(bars));
        double heaviest = PRACTICAL.get(PRACTICAL.size() - 1).areaMm2PerM();
        for (List<Layer> family : families) {
            List<Layer> free = family.stream()
                    .filter(freedom.layers()::contains)
                    .filter(layer -> !checks.modelled.shows(layer))
                    .toList();
            Reinforcement rung = bars;
            for (double factor = RUNG;
                    !free.isEmpty() && factor * PRACTICAL.get(0).areaMm2PerM() < heaviest;
                    factor *= RUNG) {
                for (Layer layer : free) {
                    rung = heavier(
                            rung,
                            layer,
                            factor
                                    * Math.max(
                                            bars.bars(layer).areaMm2PerM(),
                                            PRACTICAL.get(0).areaMm2PerM()));
                }
                rungs.add(repaired(rung));
            }
        }
        return rungs.stream()
                .sorted(Comparator.comparingDouble(Reinforcement::areaMm2PerM))
                .toList();
    }

    private Reinforcement heavier(Reinforcement bars, Layer layer, double area) {
        return bars.bars(layer).areaMm2PerM() >= area
                ? bars
                : candidates(bars, layer, area).stream()
                        .filter(tried -> layerUse(tried, layer) <= 1)
                        .findFirst()
                        .orElse(bars);
    }

    /** Heavier bars push the inner layer inward, and ask more of the secondary one. */
    private Reinforcement repaired(Reinforcement rung) {
        Reinforcement bars = rung;
        for (Layer layer : freedom.layers()) {
            if (layerUse(bars, layer) > 1) {
                bars = heavier(bars, layer, bars.bars(layer).areaMm2PerM() + 1);
            }
        }
        return bars;
    }

    /** The first that holds, or else the lightest of those that come nearest. */
    private static Reinforcement lightest(List<Reinforcement> candidates, ToDoubleFunction<Reinforcement> use) {
        Reinforcement best = candidates.get(0);
        double least = Double.MAX_VALUE;
        for (Reinforcement tried : candidates) {
            double own = use.applyAsDouble(tried);
            if (own <= 1) {
                return tried;
            }
            if (own < 0.995 * least) {
                best = tried;
                least = own;
            }
        }
        return best;
    }
}
