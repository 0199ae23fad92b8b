package org.slabcheck.core.system.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Text;

/** Strips under 1 kN/m2 of own weight and 2 kN/m2 imposed: 1.35 and 3 when factored. */
class OneWayFloorTest {
    private static final ElementRef SLAB = new ElementRef(1, "", "IfcSlab", "S");
    private static final double ALL = 4.35;

    private final List<Support> supports = new ArrayList<>();
    private final List<Load> standing = new ArrayList<>();
    private final Map<String, String> settings =
            new TreeMap<>(Map.of("superimposedDeadKnM2", "0", "imposedKnM2", "2", "spanDirection", "X"));
    private final Probe probe = new Probe();
    private double turnRad;

    /** A section that only keeps what it is asked to resist. */
    private static final class Probe {
        final List<Demands> demands = new ArrayList<>();
        final List<Formwork> formwork = new ArrayList<>();

        Composite section(OneWaySlab slab, Slab.Zone zone) {
            return new Composite() {
                @Override
                public Panel panel() {
                    return slab.panel(zone, 75, 100, 1000);
                }

                @Override
                public Casting cast(Formwork spans) {
                    formwork.add(spans);
                    return new Casting(0, 1, Appraisal.of(List.of()));
                }

                @Override
                public Appraisal inUse(Demands found, Casting casting) {
                    demands.add(found);
                    return Appraisal.of(List.of());
                }
            };
        }
    }

    private Geometry turned(Geometry shape) {
        return AffineTransformation.rotationInstance(turnRad).transform(shape);
    }

    private ElementRef next() {
        return new ElementRef(10 + supports.size(), "", "IfcWall", "");
    }

    private Geometry footprint(double x0, double y0, double x1, double y1) {
        return turned(Plan.line(x0, y0, x1, y1).buffer(0.05, 1, 2));
    }

    private void wall(double x0, double y0, double x1, double y1) {
        supports.add(new Support.Wall(next(), footprint(x0, y0, x1, y1), 3, Material.CONCRETE));
    }

    private void beam(double x0, double y0, double x1, double y1, double top) {
        supports.add(new Support.Beam(
                next(), footprint(x0, y0, x1, y1), Plan.rectangle(0, top - 0.3, 0.1, top), Material.STEEL));
    }

    private void walls(double width, double... places) {
        Arrays.stream(places).forEach(x -> wall(x, 0, x, width));
    }

    private FloorOutcome run(Geometry plan) {
        List<Sourced<?>> given = new ArrayList<>();
        settings.forEach((key, value) -> given.add(Keys.named(key).read(value, Source.SETTINGS, Text.verbatim(""))));
        Slab slab = new Slab(
                SLAB,
                List.of(new Slab.Zone(turned(plan), 0.15, 3)),
                turnRad,
                new Inputs(List.of(given)),
                standing,
                List.of(),
                List.of());
        return OneWayFloor.check(new Floor(List.of(slab), supports), Eurocode.RECOMMENDED, probe::section);
    }

    private static Findings findings(FloorOutcome outcome) {
        assertThat(outcome.slabs().get(SLAB)).isInstanceOf(Outcome.Checked.class);
        return ((Outcome.Checked) Objects.requireNonNull(outcome.slabs().get(SLAB))).findings();
    }

    private double most(ToDoubleFunction<Station.Forces> effect) {
        return effect.applyAsDouble(probe.demands
                .get(0)
                .worst((bay, station) -> effect.applyAsDouble(station.ultimate()))
                .orElseThrow()
                .station()
                .ultimate());
    }

    private static double reaction(FloorOutcome outcome, int support) {
        return outcome.reactions().stream()
                .filter(each -> each.support().id() == 10 + support)
                .map(Reaction::load)
                .mapToDouble(Load::totalKn)
                .sum();
    }

    /** Three equal spans: 0.4 and 0.45 at the end, 0.1 and 7/60 over a support, 0.6 and 37/60 beside it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 2.1})
    void theImposedLoadIsPatterned(double turn) {
        turnRad = turn;
        walls(4, 0, 3, 6, 9);
        FloorOutcome outcome = run(Plan.rectangle(0, 0, 9, 4));

        double end = 3 * (0.4 * 1.35 + 0.45 * 3);
        assertThat(most(Station.Forces::sagging)).isCloseTo(end * end / (2 * ALL), withinPercentage(0.1));
        assertThat(most(Station.Forces::hogging)).isCloseTo(9 * (0.135 + 3 * 7.0 / 60), withinPercentage(0.1));
        assertThat(most(Station.Forces::shear)).isCloseTo(3 * (0.81 + 3 * 37.0 / 60), withinPercentage(0.1));
        assertThat(findings(outcome).effects().maxHoggingKnmPerM()).isCloseTo(0.9 * ALL, withinPercentage(0.1));
        assertThat(reaction(outcome, 1)).isCloseTo(1.1 * 3 * 3 * 4, withinPercentage(0.1));
    }

    @Test
    void simpleSpansKeepTheMomentOfACantilever() {
        settings.put("continuity", "simple");
        walls(4, 0, 3, 6);
        run(Plan.rectangle(0, 0, 7.2, 4));

        assertThat(most(Station.Forces::sagging)).isCloseTo(9 * ALL / 8, withinPercentage(0.1));
        assertThat(most(Station.Forces::hogging)).isCloseTo(0.72 * ALL, withinPercentage(0.1));
    }

    /** With only the cantilever loaded: 4.35 x 2^2 / 2 / 1.5 less 1.35 x 0.75. */
    @Test
    void aShortBackSpanMustBeHeldDown() {
        walls(4, 0, 1.5);

        assertThat(findings(run(Plan.rectangle(0, 0, 3.5, 4))).missing())
                .singleElement()
                .asString()
                .contains("4.78");
    }

    /** At midspan of 4 m the width is 0.2 + 2 for bending and 0.2 + 1 for shear. */
    @Test
    void aPointLoadSpreadsOverTheEffectiveWidth() {
        walls(8, 0, 4);
        standing.add(new Load(Plan.point(new Coordinate(2, 4)), 10, Action.IMPOSED));
        run(Plan.rectangle(0, 0, 4, 8));

        assertThat(most(Station.Forces::sagging)).isCloseTo(2 * ALL + 15 / 2.2, withinPercentage(0.1));
        assertThat(most(Station.Forces::shear)).isCloseTo(2 * ALL + 7.5 / 1.2, withinPercentage(0.1));
        assertThat(probe.demands.get(0).forces())
                .extracting(Demands.Force::forceKn)
                .containsExactly(15.0);
    }

    @Test
    void aLineAcrossTheWholeFloorStaysEvenAndOneOnAWallGoesIntoIt() {
        walls(8, 0, 4);
        standing.add(new Load(Plan.line(2, 0, 2, 8), 4, Action.PERMANENT));
        standing.add(new Load(Plan.line(0.02, 0, 0.02, 8), 50, Action.PERMANENT));
        FloorOutcome outcome = run(Plan.rectangle(0, 0, 4, 8));

        assertThat(most(Station.Forces::sagging)).isCloseTo(2 * ALL + 5.4, withinPercentage(0.5));
        assertThat(reaction(outcome, 0)).isCloseTo(8 * (6 + 2 + 50), withinPercentage(0.1));
    }

    @Test
    void aLineAlongTheSpanIsSharedAsAtMidspan() {
        walls(8, 0, 4);
        standing.add(new Load(Plan.line(0, 4, 4, 4), 4, Action.PERMANENT));
        run(Plan.rectangle(0, 0, 4, 8));

        assertThat(most(Station.Forces::sagging)).isCloseTo(2 * (ALL + 5.4 / 2.2), withinPercentage(0.5));
    }

    /** Each side takes half the width of the hole on 1 m, so its moment rises by less than 30 %. */
    @Test
    void ribsThatAHoleCutsHangOnTheirNeighbours() {
        walls(6, 0, 4);
        Findings findings =
                findings(run(Plan.difference(Plan.rectangle(0, 0, 4, 6), Plan.rectangle(1.7, 2.7, 2.3, 3.3))));

        assertThat(most(Station.Forces::sagging) / (2 * ALL)).isBetween(1.15, 1.3);
        assertThat(findings.effects().maxHoggingKnmPerM()).isCloseTo(0, within(1e-6));
        assertThat(findings.effects().totalReactionKn()).isCloseTo(ALL * (24 - 0.36), withinPercentage(0.01));
    }

    /** The inner beam stops at the edge beam, and the rim beyond it is no span of 6 m. */
    @Test
    void aRimHangsFromItsEdgeBeam() {
        wall(0, -0.6, 0, 4);
        wall(6, -0.6, 6, 4);
        beam(3, 0.05, 3, 4, 2.85);
        beam(0.05, 0, 5.95, 0, 2.85);
        run(Plan.rectangle(0, -0.6, 6, 4));

        assertThat(most(Station.Forces::hogging)).isCloseTo(9 * ALL / 8, withinPercentage(0.1));
        assertThat(probe.demands.get(0).rims().stream()
                        .mapToDouble(Demands.Rim::momentKnm)
                        .max()
                        .orElseThrow())
                .isCloseTo(ALL * 0.55 * 0.55 / 2, withinPercentage(2));
    }

    @Test
    void aGirderUnderTheBeamsIsNoSupport() {
        beam(0, 0, 0, 4, 2.85);
        beam(4, 0, 4, 4, 2.85);
        beam(-0.2, 0, 4.2, 4, 2.55);
        Findings findings = findings(run(Plan.rectangle(0, 0, 4, 4)));

        assertThat(most(Station.Forces::sagging)).isCloseTo(2 * ALL, withinPercentage(0.1));
        assertThat(findings.missing()).extracting(MissingCheck::id).contains("loading.beams");
    }

    @Test
    void theShorterWayIsTakenAsADefaultAndTheOnlyWayIsNone() {
        settings.remove("spanDirection");
        walls(3, 0, 5);
        Function<FloorOutcome, List<String>> direction = outcome -> findings(outcome).inputs().stream()
                .filter(input -> input.name().equals("spanDirection"))
                .map(input -> input.value() + " " + input.source())
                .toList();
        assertThat(direction.apply(run(Plan.rectangle(0, 0, 5, 3)))).containsExactly("X MODEL");
        wall(0, 0, 5, 0);
        wall(0, 3, 5, 3);
        assertThat(direction.apply(run(Plan.rectangle(0, 0, 5, 3)))).containsExactly("Y DEFAULT");
    }

    @Test
    void whatReachesNoSupportIsNotChecked() {
        wall(0, 0, 0, 6);
        assertThat(run(Plan.rectangle(-0.2, 0, 0.2, 6)).slabs().get(SLAB))
                .asString()
                .contains("no supports in its direction");
        wall(3, 0, 3, 3);
        assertThat(run(Plan.rectangle(0, 0, 3, 6)).slabs().get(SLAB)).asString().contains("Part of it has no supports");
    }

    /** One prop makes two spans of 2 m: 0.096 with one of them loaded, 1/8 and 1.25 over the prop, and w L^4 / 185. */
    @Test
    void aPropIsASupportOfTheFormwork() {
        walls(3, 0, 4, 8);
        run(Plan.rectangle(0, 0, 8, 3));
        Formwork.Peaks peaks = probe.formwork.get(0).analyse(1, false, new Formwork.Loads(0, 1, 0));

        assertThat(peaks.sagging().value()).isCloseTo(4 * 49.0 / 512, withinPercentage(0.2));
        assertThat(peaks.hogging().value()).isCloseTo(0.5, withinPercentage(0.01));
        assertThat(peaks.passages())
                .allSatisfy(prop -> assertThat(prop.reactionKn()).isCloseTo(2.5, withinPercentage(0.01)));
        assertThat(peaks.deflections())
                .allSatisfy(sag -> assertThat(sag.value()).isCloseTo(16.0 / 185, withinPercentage(0.5)));
    }

    @Test
    void anyOutlineIsInBalance() {
        Random random = new Random(6);
        for (int trial = 0; trial < 25; trial++) {
            supports.clear();
            standing.clear();
            turnRad = 6 * random.nextDouble();
            for (int i = 0; i < 4; i++) {
                wall(3 * i + random.nextDouble(), -1, 3 * i + random.nextDouble(), 8);
            }
            Geometry plan = Plan.polygon(
                    0,
                    random.nextDouble(),
                    10,
                    random.nextDouble(),
                    10 + random.nextDouble(),
                    7,
                    -random.nextDouble(),
                    6);
            Geometry hole = Plan.point(new Coordinate(2 + 6 * random.nextDouble(), 3.5))
                    .buffer(0.1 + 0.5 * random.nextDouble());
            plan = Plan.difference(plan, hole);
            standing.add(new Load(turned(Plan.line(1, 1.5, 9, 1.5 + random.nextDouble())), 3, Action.PERMANENT));
            FloorOutcome outcome = run(plan);

            assertThat(outcome.reactions().stream()
                            .map(Reaction::load)
                            .mapToDouble(Load::totalKn)
                            .sum())
                    .as("trial %d: %s", trial, outcome.slabs().get(SLAB) instanceof Outcome.Unchecked why ? why : "")
                    .isCloseTo(3 * plan.getArea() + standing.get(0).totalKn(), withinPercentage(0.05));
        }
    }
}
