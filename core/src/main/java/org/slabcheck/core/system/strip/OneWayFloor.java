package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Takes the slabs of a one-way composite floor from their inputs to their outcomes. */
public final class OneWayFloor {
    private static final Catalog TEXT = Catalog.of(OneWayFloor.class);

    /** A zone with less than this share of its slab is a chamfer or a drip, and takes the main depth. */
    private static final double DETAIL = 0.01;

    private record Part(OneWaySlab slab, Composite section) {}

    private final Floor floor;
    private final DesignCode code;
    private final Map<ElementRef, Outcome> outcomes = new LinkedHashMap<>();
    private final List<Reaction> reactions = new ArrayList<>();

    private OneWayFloor(Floor floor, DesignCode code) {
        this.floor = floor;
        this.code = code;
    }

    /** The maker of sections throws {@link AnalysisException} for a slab whose inputs make none. */
    public static FloorOutcome check(
            Floor floor, DesignCode code, BiFunction<OneWaySlab, Slab.Zone, Composite> sections) {
        OneWayFloor run = new OneWayFloor(floor, code);
        List<List<Part>> fields = new ArrayList<>();
        for (Slab slab : floor.slabs()) {
            try {
                OneWaySlab oneWay = new OneWaySlab(slab, floor.supports(), code);
                List<Part> parts = zones(slab)
                        .map(zone -> new Part(oneWay, sections.apply(oneWay, zone)))
                        .toList();
                fields.stream()
                        .filter(field -> actTogether(field.get(0).slab, oneWay))
                        .findFirst()
                        .ifPresentOrElse(field -> field.addAll(parts), () -> fields.add(new ArrayList<>(parts)));
            } catch (AnalysisException e) {
                run.outcomes.put(slab.element(), new Outcome.Unchecked(e.reason()));
            }
        }
        fields.forEach(run::settle);
        return new FloorOutcome(run.outcomes, run.reactions);
    }

    private static Stream<Slab.Zone> zones(Slab slab) {
        Slab.Zone main = Collections.max(
                slab.zones(), Comparator.comparingDouble(zone -> zone.area().getArea()));
        Map<Boolean, List<Slab.Zone>> own = slab.zones().stream()
                .collect(Collectors.partitioningBy(zone -> !zone.equals(main)
                        && zone.area().getArea() > DETAIL * main.area().getArea()));
        Geometry rest = Plan.union(
                own.getOrDefault(false, List.of()).stream().map(Slab.Zone::area).toList());
        return Stream.concat(
                Stream.of(new Slab.Zone(rest, main.thicknessM(), main.topM())),
                own.getOrDefault(true, List.of()).stream());
    }

    private static boolean actTogether(OneWaySlab a, OneWaySlab b) {
        return Math.abs(Math.sin(a.angleRad() - b.angleRad())) < 0.01
                && Math.abs(a.slab.zones().get(0).topM() - b.slab.zones().get(0).topM()) < 0.05
                && continuity(a).equals(continuity(b));
    }

    private static Optional<CompositeKeys.Continuity> continuity(OneWaySlab slab) {
        return slab.log.useIfGiven(CompositeKeys.CONTINUITY);
    }

    /** A slab with no way to its supports is taken out, and the others go on without it. */
    private void settle(List<Part> field) {
        while (!field.isEmpty()) {
            try {
                analyse(field);
                return;
            } catch (StrandedException e) {
                outcomes.put(e.slab, new Outcome.Unchecked(e.reason()));
                field.removeIf(part -> part.slab.slab.element().equals(e.slab));
            } catch (AnalysisException e) {
                field.forEach(part -> outcomes.put(part.slab.slab.element(), new Outcome.Unchecked(e.reason())));
                return;
            }
        }
    }

    private void analyse(List<Part> parts) {
        List<OneWaySlab> slabs = parts.stream().map(Part::slab).distinct().toList();
        List<Load> loads =
                slabs.stream().flatMap(slab -> slab.loads.stream()).collect(Collectors.toCollection(ArrayList::new));
        List<Geometry> loaded =
                loads.stream().filter(Placing::isSpread).map(Load::where).toList();
        Layout layout = new Layout(
                parts.stream().map(part -> part.section.panel()).toList(),
                floor.supports(),
                slabs.get(0).angleRad(),
                loaded);
        List<Shedding.Route> routes = Shedding.of(layout);
        List<Composite.Casting> castings = new ArrayList<>();
        List<Load> weights = new ArrayList<>();
        List<Load> lockedIn = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Formwork formwork = new Formwork(layout, i);
            Panel panel = layout.panels.get(i);
            if (formwork.isEmpty()) {
                formwork = wholeSlab(layout, panel);
            }
            Composite.Casting casting = parts.get(i).section.cast(formwork);
            castings.add(casting);
            weights.add(new Load(panel.zone().area(), casting.weightKnM2(), Action.PERMANENT));
            (casting.props() == 0 ? lockedIn : loads).add(weights.get(i));
        }
        boolean barsVary = slabs.stream()
                .anyMatch(slab -> !slab.slab.features(BarZone.class).isEmpty());
        Field field = new Field(layout, routes, loads, lockedIn, code, barsVary);
        Solution solution = solve(field, parts, castings);
        Effects effects = field.effects(solution.continuous);
        List<Reaction> found = field.reactions(solution.continuous);
        Set<ElementRef> adrift = layout.bearers.adrift();
        for (OneWaySlab slab : slabs) {
            List<Integer> own = IntStream.range(0, parts.size())
                    .filter(i -> parts.get(i).slab.equals(slab))
                    .boxed()
                    .toList();
            Summary summary =
                    new Summary(slab, own.stream().map(solution.demands::get).toList(), solution.note);
            outcomes.put(
                    slab.slab.element(),
                    new Outcome.Checked(summary.findings(
                            own.stream()
                                    .map(i -> castings.get(i).appraisal().plus(solution.appraisals.get(i)))
                                    .toList(),
                            own.stream().map(weights::get).toList(),
                            effects,
                            found,
                            adrift)));
        }
        reactions.addAll(found);
    }

    /** A zone that only hangs sideways is cast on the same formwork as the rest of its slab. */
    private static Formwork wholeSlab(Layout layout, Panel panel) {
        return IntStream.range(0, layout.panels.size())
                .filter(i -> layout.panels.get(i).slab().equals(panel.slab()))
                .mapToObj(i -> new Formwork(layout, i))
                .filter(formwork -> !formwork.isEmpty())
                .findFirst()
                .orElseThrow(() -> new StrandedException(
                        panel.slab(), TEXT.text("noSpan", Numbers.fixed(Math.toDegrees(layout.frame.angleRad()), 0))));
    }

    private record Solution(boolean continuous, List<Demands> demands, List<Appraisal> appraisals, Text note) {
        double worstFailure() {
            return appraisals.stream()
                    .mapToDouble(Appraisal::worstFailure)
                    .max()
                    .orElse(0);
        }
    }

    /** Unless the user chooses, a floor that does not hold as continuous may still hold as simple spans. */
    private static Solution solve(Field field, List<Part> parts, List<Composite.Casting> castings) {
        BiFunction<Boolean, Text, Solution> as = (continuous, note) -> {
            List<Demands> demands = field.demands(continuous);
            List<Appraisal> appraisals = IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).section.inUse(demands.get(i), castings.get(i)))
                    .toList();
            return new Solution(continuous, demands, appraisals, note);
        };
        Optional<CompositeKeys.Continuity> given = continuity(parts.get(0).slab);
        if (given.equals(Optional.of(CompositeKeys.Continuity.SIMPLE))) {
            return as.apply(false, TEXT.text("simple"));
        }
        Solution continuous = as.apply(true, TEXT.text("continuous"));
        if (given.isPresent()
                || continuous.worstFailure() == 0
                || continuous.demands.stream().noneMatch(Demands::hasInnerSupports)) {
            return continuous;
        }
        Solution simple = as.apply(false, TEXT.text("simpleInstead", Numbers.fixed(continuous.worstFailure(), 2)));
        return simple.worstFailure() < continuous.worstFailure() ? simple : continuous;
    }
}
