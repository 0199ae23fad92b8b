package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.FireMember;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Flexibility;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.Punching;
import org.slabcheck.core.system.plate.Sections;
import org.slabcheck.core.system.plate.SlabEffects;

/** All the checks of one solid slab, for whatever reinforcement is tried. */
final class SlabChecks {
    final LayerChecks layers;
    final Shear shear;
    final Punching punching;
    final ModelledBars modelled;
    final ConcreteRules rules;

    private final List<Demand> demands;
    private final Optional<FireRating> rating;
    private final Map<Sagging, List<Placed>> sags = new HashMap<>();

    private record Sagging(Reinforcement bars, Deflections deflections) {}

    SlabChecks(SlabEffects effects, ConcreteRules rules, ModelledBars modelled, Optional<FireRating> rating) {
        this.rules = rules;
        this.modelled = modelled;
        this.rating = rating;
        demands = effects.demands();
        layers = new LayerChecks(demands, rules, modelled);
        shear = new Shear(demands, rules.shear());
        punching = new Punching(effects, rules.punching());
    }

    Flexibility flexibility(Reinforcement bars) {
        return new Flexibility(modelled.orElse(bars), rules.service());
    }

    List<Placed> deflection(Reinforcement bars, Deflections deflections) {
        return sags.computeIfAbsent(new Sagging(bars, deflections), key -> deflections.check(flexibility(bars)));
    }

    /** Layers that were designed meet the limits on their area and spacing, so those are not listed. */
    List<Check> all(Reinforcement bars, Set<Layer> designed, Deflections deflections) {
        Sections sections = modelled.orElse(bars);
        List<Placed> all = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            layers.everywhere(bars, layer).stream()
                    .filter(check -> !designed.contains(layer)
                            || modelled.shows(layer)
                            || !isBarLimit(check)
                            || !check.comparison().holds())
                    .forEach(all::add);
        }
        all.addAll(shear.check(sections, bars.links(), false));
        all.addAll(shear.check(sections, bars.links(), true));
        all.addAll(punching.check(sections, bars.punchingLinks()));
        all.addAll(deflection(bars, deflections));
        all.addAll(fire(bars));
        List<String> order = List.of("bending", "shear", "punching", "deflection", "cracking", "detailing", "fire");
        return Placed.checks(all).stream()
                .sorted(Comparator.comparingInt(check -> order.indexOf(check.family())))
                .toList();
    }

    /** The ratio of the spans of a panel on four edges is about the root of the ratio of its moments, or less. */
    List<Placed> fire(Reinforcement bars) {
        List<Placed> checks = new ArrayList<>();
        double x = layers.greatestMoment(Layer.BOTTOM_X);
        double y = layers.greatestMoment(Layer.BOTTOM_Y);
        double ratio = Math.min(x, y) / Math.max(1e-9, Math.max(x, y));
        double aspect = ratio > 0.75 ? 1.5 : ratio > 0.55 ? 2 : Double.POSITIVE_INFINITY;
        Layer main = x >= y ? Layer.BOTTOM_X : Layer.BOTTOM_Y;
        boolean continuous = layers.greatestMoment(main.opposite()) > 0.9 * Math.max(x, y);
        for (Demand demand : rating.isPresent() ? demands : List.<Demand>of()) {
            demand.moment(main).ifPresent(peak -> {
                double h = demand.panel().thicknessMm();
                Sections sections = modelled.orElse(bars);
                double axis = h - sections.at(demand.panel(), main, peak.at()).depthMm();
                CrossSection across = sections.at(demand.panel(), main.crossing(), peak.at());
                // The tables for slabs that span both ways go by the lower layer.
                double lowest = across.tension().areaMm2() > 0 ? Math.min(axis, h - across.depthMm()) : axis;
                FireMember member = punching.isFlatSlab()
                        ? FireMember.flat(h, lowest)
                        : FireMember.twoWay(h, aspect > 2 ? axis : lowest, continuous, aspect);
                rules.detailing()
                        .fire(rating.orElseThrow(), member)
                        .forEach(check ->
                                checks.add(new Placed(check, demand.panel().onTop(peak.at()))));
            });
        }
        return checks;
    }

    private static boolean isBarLimit(Placed check) {
        return check.comparison().id().startsWith("detailing")
                && !check.comparison().id().endsWith("cover");
    }
}
