package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ServicePeak;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.Sections;

/** Everything that one layer of bars must satisfy by itself: bending, crack width and detailing. */
final class LayerChecks {
    /** Bars that take less than this share of the moment across them are secondary, as in a one-way slab. */
    private static final double TWO_WAY = 0.3;
    /** As a capacity: enough to keep any strip that has modelled bars from governing. */
    private static final double AMPLE = 1e6;

    private final List<Demand> demands;
    private final ConcreteRules rules;
    private final ModelledBars modelled;
    private final Flexure flexure;
    private final Detailing detailing;
    private final Map<Layer, Double> greatest = new EnumMap<>(Layer.class);
    private final Map<Layer, List<Strip>> bare = new EnumMap<>(Layer.class);

    /** A layer's governing strips in one panel. */
    private record Strip(Panel panel, Peak ultimate, Optional<ServicePeak> service) {}

    LayerChecks(List<Demand> demands, ConcreteRules rules, ModelledBars modelled) {
        this.demands = demands;
        this.rules = rules;
        this.modelled = modelled;
        flexure = new Flexure(rules);
        detailing = new Detailing(rules.detailing());
    }

    /** In kNm/m; zero if no panel has a section for the layer. */
    double greatestMoment(Layer layer) {
        return greatest.computeIfAbsent(
                layer,
                key -> demands.stream()
                        .flatMap(demand -> demand.moment(layer).stream())
                        .mapToDouble(Peak::knmPerM)
                        .max()
                        .orElse(0));
    }

    boolean hasSection(Layer layer) {
        return demands.stream().anyMatch(demand -> demand.moment(layer).isPresent());
    }

    double thinnestMm() {
        return demands.stream()
                .mapToDouble(demand -> demand.panel().thicknessMm())
                .min()
                .orElseThrow();
    }

    /**
     * Of the given bars alone, wherever the model shows none.
     *
     * @param asMain whether to detail the layer as main bars too, whatever its moment
     */
    List<Placed> whereBare(Reinforcement bars, Layer layer, boolean asMain) {
        Sections sections = ModelledBars.NONE.orElse(bars);
        return bare.computeIfAbsent(layer, this::bareStrips).stream()
                .flatMap(strip -> check(bars, sections, layer, strip, asMain).stream())
                .toList();
    }

    /** With the modelled bars too. */
    List<Placed> everywhere(Reinforcement bars, Layer layer) {
        if (!modelled.shows(layer)) {
            return whereBare(bars, layer, false);
        }
        Sections sections = modelled.orElse(bars);
        List<Placed> checks = new ArrayList<>();
        for (Demand demand : demands) {
            Map<CrossSection, Double> known = new HashMap<>();
            ToDoubleFunction<Coordinate> capacity = at -> known.computeIfAbsent(
                    sections.at(demand.panel(), layer, at),
                    section -> flexure.resistance(section, layer).value());
            demand.moment(layer, capacity)
                    .map(peak -> new Strip(demand.panel(), peak, demand.service(layer, capacity)))
                    .ifPresent(strip -> checks.addAll(flexural(bars, sections, layer, strip)));
            // The rules of detailing are written for the greatest moment, not for the strip where bars run out.
            demand.moment(layer)
                    .map(peak -> new Strip(demand.panel(), peak, Optional.empty()))
                    .ifPresent(strip -> checks.addAll(detailed(sections, layer, strip, duty(layer, strip), true)));
        }
        return checks;
    }

    private List<Strip> bareStrips(Layer layer) {
        List<Strip> strips = new ArrayList<>();
        ToDoubleFunction<Coordinate> capacity = at -> modelled.at(layer, at).isPresent() ? AMPLE : 1;
        Predicate<Peak> isBare =
                peak -> peak.strip().stream().mapToDouble(capacity).allMatch(each -> each < AMPLE);
        for (Demand demand : demands) {
            if (modelled.shows(layer)) {
                demand.moment(layer, capacity)
                        .filter(isBare)
                        .ifPresent(peak -> strips.add(new Strip(
                                demand.panel(),
                                peak,
                                demand.service(layer, capacity).filter(service -> isBare.test(service.total())))));
            } else {
                demand.moment(layer)
                        .ifPresent(peak -> strips.add(new Strip(demand.panel(), peak, demand.service(layer))));
            }
        }
        return strips;
    }

    private List<Placed> check(Reinforcement bars, Sections sections, Layer layer, Strip strip, boolean asMain) {
        List<Placed> checks = flexural(bars, sections, layer, strip);
        if (!modelled.shows(layer) || !bars.bars(layer).isNone()) {
            boolean holds = checks.get(0).comparison().holds();
            Detailing.Duty duty = duty(layer, strip);
            checks.addAll(detailed(modelled.orElse(bars), layer, strip, duty, holds));
            if (asMain && duty != Detailing.Duty.MAIN) {
                checks.addAll(detailed(modelled.orElse(bars), layer, strip, Detailing.Duty.MAIN, holds));
            }
        }
        return checks;
    }

    private List<Placed> flexural(Reinforcement bars, Sections sections, Layer layer, Strip strip) {
        CrossSection section =
                sections.over(strip.panel(), layer, strip.ultimate().strip());
        List<Placed> checks = new ArrayList<>(List.of(flexure.bending(
                strip.panel(), layer, section, strip.ultimate(), Flexure.describe(bars, layer, section))));
        strip.service().ifPresent(peak -> {
            CrossSection there =
                    sections.over(strip.panel(), layer, peak.total().strip());
            // With no bars the bending check already asks for an uncracked section.
            if (there.tension().areaMm2() > 0) {
                checks.addAll(
                        flexure.cracking(strip.panel(), layer, there, peak, Flexure.describe(bars, layer, there)));
            }
        });
        return checks;
    }

    /** Bars that are missing and fail in bending need not fail a second time. */
    private List<Placed> detailed(
            Sections sections, Layer layer, Strip strip, Detailing.Duty duty, boolean bendingHolds) {
        CrossSection section =
                sections.at(strip.panel(), layer, strip.ultimate().at());
        if (section.tension().areaMm2() == 0 && (!bendingHolds || modelled.shows(layer))) {
            return List.of();
        }
        double main = sections.at(
                        strip.panel(), layer.crossing(), strip.ultimate().at())
                .tension()
                .areaMm2();
        Point3 at = strip.panel().onTop(strip.ultimate().at());
        List<Placed> checks = new ArrayList<>(detailing.bars(layer, duty, section, main, at));
        checks.addAll(detailing.cover(layer, section, at));
        return checks;
    }

    private Detailing.Duty duty(Layer layer, Strip strip) {
        Layer busiest = Collections.max(List.of(Layer.values()), Comparator.comparingDouble(this::greatestMoment));
        double moment = greatestMoment(layer);
        boolean cracks = strip.ultimate().knmPerM()
                > rules.plainBending(CrossSection.slab(strip.panel().thicknessMm()))
                        .value();
        if (layer == busiest || (cracks && moment > TWO_WAY * greatestMoment(layer.crossing()))) {
            return Detailing.Duty.MAIN;
        }
        boolean crossesMain = layer.crossing() == busiest
                || (!layer.top && greatestMoment(layer.crossing()) > TWO_WAY * greatestMoment(busiest));
        // Over a support, bars across the main ones are not asked for; EN 1992-1-1 9.3.1.1(2).
        boolean overSupport = layer.top
                && greatestMoment(Layer.of(false, layer.axis.other())) > TWO_WAY * greatestMoment(layer.crossing());
        return crossesMain && !overSupport ? Detailing.Duty.SECONDARY : Detailing.Duty.NOMINAL;
    }
}
