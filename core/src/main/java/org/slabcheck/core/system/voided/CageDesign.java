package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Completes a cage: what was given is kept, and the rest gets the lightest practical bars that hold. */
final class CageDesign {
    private static final Catalog TEXT = Catalog.of(CageDesign.class);

    private static final List<Bars> MESHES = IntStream.of(6, 8, 10, 12, 16, 20, 25)
            .boxed()
            .flatMap(diameter ->
                    IntStream.of(250, 200, 175, 150, 125, 100).mapToObj(spacing -> new Bars(diameter, spacing)))
            .sorted(Comparator.comparingDouble(Bars::areaMm2PerM).thenComparingDouble(Bars::diameterMm))
            .toList();
    private static final List<RibBars> IN_RIBS = IntStream.of(10, 12, 16, 20, 25, 32)
            .boxed()
            .flatMap(diameter -> IntStream.of(1, 2, 3, 4, 6).mapToObj(count -> RibBars.of(count, diameter)))
            .sorted(Comparator.comparingDouble(RibBars::areaMm2).thenComparingInt(RibBars::count))
            .toList();

    private static final double[] HEAVIER = {1.2, 1.5, 1.9, 2.5, 3.5};

    /** TCVN 5574 10.3.3.4, and good practice anywhere: a wider rib has two bars. */
    private static final double WIDEST_FOR_ONE_BAR_MM = 150;

    private final ConcreteRules rules;
    private final Flexure flexure;
    private final Topping topping;
    private final Cage given;
    private final List<Layer> free = new ArrayList<>();
    private final boolean linksFree;

    CageDesign(Cells cells, InputLog log, ConcreteRules rules, Flexure flexure, Topping topping) {

        this.rules = rules;
        this.flexure = flexure;
        this.topping = topping;
        Axis busier = flexure.knmPerM(Layer.BOTTOM_Y) > 1.001 * flexure.knmPerM(Layer.BOTTOM_X) ? Axis.Y : Axis.X;
        Axis outer = cells.isTwoWay()
                ? log.useIfGiven(InputKeys.OUTER_LAYER).orElse(busier)
                : cells.ribs().firstKey();
        Optional<ShearLinks> links = log.useIfGiven(InputKeys.LINKS);
        Cage cage = new Cage(cells, log.use(InputKeys.COVER), outer, Map.of(), links.orElse(ShearLinks.none()));
        for (Axis axis : List.of(outer, outer.other())) {
            for (Layer layer : List.of(Layer.of(false, axis), Layer.of(true, axis))) {
                if (cage.resisting(layer) == layer) {
                    Optional<Steel> steel = read(cage, layer, log);
                    cage = cage.with(layer, steel.orElse(Steel.NONE));
                    if (steel.isEmpty()) {
                        free.add(layer);
                    }
                }
            }
        }
        given = cage;
        // A slab whose bars were given is checked as it is.
        linksFree = links.isEmpty() && free.size() == cage.layers().size();
    }

    private CageDesign(CageDesign bound) {
        rules = bound.rules;
        flexure = bound.flexure;
        topping = bound.topping;
        given = bound.given;
        linksFree = true;
        given.layers().keySet().stream()
                .sorted(Comparator.comparing(layer -> layer.axis != given.outer()))
                .forEach(free::add);
    }

    /** A design that may replace given bars with heavier ones, and add links. */
    CageDesign unbound() {
        return new CageDesign(this);
    }

    static InputKey<Bars> meshKey(Layer layer) {
        return switch (layer) {
            case BOTTOM_X -> InputKeys.BOTTOM_X;
            case BOTTOM_Y -> InputKeys.BOTTOM_Y;
            case TOP_X -> InputKeys.TOP_X;
            case TOP_Y -> InputKeys.TOP_Y;
        };
    }

    /** Under open coffers, bars that are given per metre can only be those of the ribs, so they do not add to them. */
    private static Optional<Steel> read(Cage cage, Layer layer, InputLog log) {
        Optional<RibBars> rib =
                cage.hasRib(layer.axis) ? log.useIfGiven(VoidedKeys.bars(layer.top, layer.axis)) : Optional.empty();
        boolean flange = layer.top || cage.cells().isClosed();
        Optional<Bars> mesh = flange || rib.isEmpty() ? log.useIfGiven(meshKey(layer)) : Optional.empty();
        return rib.isEmpty() && (mesh.isEmpty() || (!flange && isSlabOnBeams(cage, layer, mesh.get())))
                ? Optional.empty()
                : Optional.of(new Steel(mesh.orElse(Bars.NONE), rib.orElse(RibBars.NONE)));
    }

    /** Light bars in a thick topping over ribs that are far apart are the slab's own, and say nothing of the ribs'. */
    private static boolean isSlabOnBeams(Cage cage, Layer layer, Bars mesh) {
        return cage.hasRib(layer.axis)
                && !mesh.isNone()
                && mesh.diameterMm() <= 10
                && cage.widthM(layer.axis) > 1.19
                && CellStiffness.section(cage.cells(), layer.axis).topFlangeMm() > 79;
    }

    /** The layers that are not as they were given. */
    List<Layer> designed(Cage cage) {
        return Arrays.stream(Layer.values())
                .filter(layer -> !cage.steel(layer).equals(given.steel(layer)))
                .toList();
    }

    /** For everything but shear and deflection. */
    Cage lightest() {
        return bars(given, (cage, layer) -> 0);
    }

    /** With bars made heavier in steps until the slab is stiff enough; as it was, if none will do. */
    Cage stiffened(Cage start, Predicate<Cage> stiffEnough) {
        if (free.isEmpty() || stiffEnough.test(start)) {
            return start;
        }
        for (double factor : HEAVIER) {
            Cage cage = start;
            for (Layer layer : free) {
                double wanted = factor * start.areaMm2(layer);
                if (flexure.needsBars(start, layer) && !start.isTopping(layer)) {
                    cage = lightest(cage, layer, (trial, same) -> wanted / trial.areaMm2(same));
                }
            }
            if (stiffEnough.test(cage)) {
                return cage;
            }
        }
        return start;
    }

    /** With no links but the given ones, and with heavier bars if those are enough for the shear. */
    Cage withoutNewLinks(RibShear shear) {
        Cage light = lightest();
        if (shear.use(light) <= 1) {
            return light;
        }
        Cage heavy = bars(given, shear::use);
        return shear.use(heavy) <= 1 ? heavy : light;
    }

    Cage complete(RibShear shear) {
        Cage plain = withoutNewLinks(shear);
        if (!linksFree
                || (shear.use(plain) <= 1
                        && !(mustHaveLinks(plain) && plain.links().isNone()))) {
            return plain;
        }
        // Links push the bars inward, and other bars may then need other links.
        Cage linked = plain;
        for (int round = 0; round < 3 && (round == 0 || shear.use(linked) > 1); round++) {
            Optional<ShearLinks> links = shear.links(linked);
            if (links.isEmpty()) {
                return plain;
            }
            linked = bars(given.with(links.get()), (cage, layer) -> 0);
        }
        return linked;
    }

    boolean mustHaveLinks(Cage cage) {
        Layer sagging = Layer.of(false, cage.cells().ribs().firstKey());
        return !cage.cells().isClosed() && rules.shear().mustHaveLinks(cage.section(sagging));
    }

    private Cage bars(Cage start, ToDoubleBiFunction<Cage, Layer> also) {
        Cage cage = start;
        for (Layer layer : free) {
            cage = cage.with(layer, choices(cage, layer).get(0));
        }
        // The second round allows for the depths and the compression bars that the first has settled.
        for (int round = 0; round < 2; round++) {
            for (Layer layer : free) {
                cage = lightest(cage, layer, also);
            }
        }
        return cage;
    }

    /** The one that comes nearest, if none holds. */
    private Cage lightest(Cage start, Layer layer, ToDoubleBiFunction<Cage, Layer> also) {
        Cage best = start;
        double bestUse = Double.POSITIVE_INFINITY;
        for (Steel steel : choices(start, layer)) {
            Cage cage = start.with(layer, steel);
            double use = Math.max(flexure.use(cage, layer), also.applyAsDouble(cage, layer));
            if (layer.top) {
                use = Math.max(use, topping.use(cage.with(layer.crossing(), heavierMesh(cage, layer))));
            }
            if (use <= 1) {
                return cage;
            }
            if (use < bestUse - 1e-6) {
                best = cage;
                bestUse = use;
            }
        }
        return best;
    }

    /** The topping needs its mesh both ways, and each way is chosen in turn. */
    private Steel heavierMesh(Cage cage, Layer layer) {
        Steel crossing = cage.steel(layer.crossing());
        boolean lighter =
                crossing.mesh().areaMm2PerM() < cage.steel(layer).mesh().areaMm2PerM();
        return lighter && free.contains(layer.crossing()) ? cage.steel(layer) : crossing;
    }

    /** Given bars, and then the heavier ones that are practical. */
    private List<Steel> choices(Cage cage, Layer layer) {
        Steel own = given.steel(layer);
        double spacing = 1000 * cage.widthM(layer.axis);
        return Stream.concat(
                        Stream.of(own).filter(steel -> !steel.isNone()),
                        practical(cage, layer).stream().filter(steel -> steel.areaMm2(spacing) > own.areaMm2(spacing)))
                .toList();
    }

    /** The lightest first. Both layers of a mesh stay within their flange, so further bars go into the ribs. */
    private static List<Steel> practical(Cage cage, Layer layer) {
        Rib rib = CellStiffness.section(cage.cells(), layer.axis);
        if (!layer.top && !cage.cells().isClosed()) {
            List<Steel> fitting = IN_RIBS.stream()
                    .filter(bars -> bars.count() > 1 || rib.webMm() <= WIDEST_FOR_ONE_BAR_MM)
                    .filter(bars -> bars.diameterMm()
                            <= Math.max(12, cage.coverMm() + (cage.links().isNone() ? 0 : 6)))
                    .map(bars -> new Steel(Bars.NONE, bars))
                    .filter(steel -> cage.with(layer, steel).rows(layer) <= 2)
                    .toList();
            return fitting.isEmpty() ? List.of(new Steel(Bars.NONE, IN_RIBS.get(0))) : fitting;
        }
        double flange = layer.top ? rib.topFlangeMm() : rib.bottomFlangeMm();
        double thickest = Math.min(cage.coverMm(), Math.max(8, (flange - cage.coverMm()) / 2));
        List<Steel> choices = MESHES.stream()
                .filter(mesh -> mesh.diameterMm() <= Math.max(6, thickest)
                        && (cage.cells().isClosed() || mesh.spacingMm() <= 200))
                .map(mesh -> new Steel(mesh, RibBars.NONE))
                .collect(Collectors.toCollection(ArrayList::new));
        Steel heaviest = choices.get(choices.size() - 1);
        if (cage.hasRib(layer.axis)) {
            IN_RIBS.stream()
                    .filter(bars -> bars.count() <= (cage.cells().isClosed() ? 2 : 4)
                            && bars.diameterMm() <= Math.max(12, cage.coverMm()))
                    .forEach(bars -> choices.add(new Steel(heaviest.mesh(), bars)));
        }
        return choices;
    }

    /** What was chosen here, as inputs. */
    List<Input> changes(Cage cage) {
        List<Input> changes = new ArrayList<>();
        Text why = TEXT.text("barsDesigned");
        for (Layer layer : designed(cage)) {
            Steel steel = cage.steel(layer);
            if (!steel.mesh().isNone()) {
                changes.add(new Sourced<>(meshKey(layer), steel.mesh(), Source.DESIGNED, why).shown());
            }
            if (!steel.rib().isNone()) {
                changes.add(new Sourced<>(VoidedKeys.bars(layer.top, layer.axis), steel.rib(), Source.DESIGNED, why)
                        .shown());
            }
        }
        if (!cage.links().equals(given.links())) {
            changes.add(
                    new Sourced<>(InputKeys.LINKS, cage.links(), Source.DESIGNED, TEXT.text("linksDesigned")).shown());
        }
        return changes;
    }
}
