package org.slabcheck.core.system.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.system.precast.field.Carried;
import org.slabcheck.core.system.precast.field.Field;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.text.Text;

/** Fields of 1.2 m units over a clear span along x, on walls with bearings of 100 mm. */
class FieldTest {
    private static final double WEIGHT = 3;

    private final List<Slab> slabs = new ArrayList<>();
    private final List<Support> walls = new ArrayList<>();

    /** Units are whole, holed or trimmed, or the floor is one piece; loads stand anywhere, walls at any angle. */
    @RepeatedTest(100)
    void theUnitsCarryAtLeastTheLoadAndTheSupportsExactlyIt(RepetitionInfo info) {
        Random random = new Random(7919L * info.getCurrentRepetition());
        int count = 1 + random.nextInt(8);
        double span = 3 + 8 * random.nextDouble();
        List<String> settings = new ArrayList<>(List.of("spanDirection=X"));
        settings.addAll(List.of(
                        List.<String>of(),
                        List.of("structuralToppingMm=50", "top=d8@200"),
                        List.of("distributionFactors=0.3, 0.2"),
                        List.of("groutedJoints=false"))
                .get(random.nextInt(4)));
        List<Geometry> plans = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean trimmed = i % 2 == 1 && i < count - 1 && random.nextInt(3) == 0;
            Geometry plan =
                    Plan.rectangle(-0.1, 1.2 * i, trimmed ? span - 1 - random.nextDouble() : span + 0.1, 1.2 * (i + 1));
            plans.add(
                    random.nextInt(4) == 0
                            ? Plan.difference(plan, Plan.rectangle(0.4, 1.2 * i + 0.4, 0.8, 1.2 * i + 0.7))
                            : plan);
        }
        double applied = 0;
        for (Geometry plan : random.nextBoolean() ? plans : List.of(Plan.union(plans))) {
            Envelope box = plan.getEnvelopeInternal();
            Supplier<Coordinate> anywhere = () -> new Coordinate(
                    box.getMinX() + box.getWidth() * random.nextDouble(),
                    box.getMinY() + box.getHeight() * random.nextInt(13) / 12);
            List<Load> loads = List.of(
                    new Load(Plan.point(anywhere.get()), 30 * random.nextDouble(), Action.IMPOSED),
                    new Load(Plan.line(anywhere.get(), anywhere.get()), 9 * random.nextDouble(), Action.PERMANENT));
            slab(plan, SystemKind.HOLLOW_CORE, loads, settings.toArray(String[]::new));
            applied += loads.stream().mapToDouble(Load::totalKn).sum()
                    + plan.getArea() * (WEIGHT + 3 + (settings.size() == 3 ? 1.25 : 0));
        }
        Field field = field(span, count);
        double carried = units(field).stream()
                .flatMap(unit -> unit.loads().stream())
                .filter(load -> load.origin().trimmed().isEmpty())
                .mapToDouble(load -> load.part().kn())
                .sum();
        assertThat(carried).isGreaterThan(0.9999 * applied);
        assertThat(field.reactions().stream()
                        .mapToDouble(reaction -> reaction.load().totalKn())
                        .sum())
                .isCloseTo(applied, withinPercentage(0.01));
    }

    @Test
    void aWallAcrossTheWholeRunStaysOnEachUnit() {
        slab(
                Plan.rectangle(-0.1, 0, 8.1, 6),
                SystemKind.HOLLOW_CORE,
                List.of(new Load(Plan.line(3, 0, 3, 6), 10, Action.PERMANENT)));
        assertThat(standing(field(8, 5))).containsExactly(12.0, 12.0, 12.0, 12.0, 12.0);
    }

    @Test
    void aWallAlongAnEndUnitLosesNothing() {
        slab(
                Plan.rectangle(-0.1, 0, 9.1, 4.8),
                SystemKind.HOLLOW_CORE,
                List.of(new Load(Plan.line(0, 0.6, 9, 0.6), 10, Action.PERMANENT)));
        assertThat(standing(field(9, 4))).containsExactly(54.0, 36.0, 0.0, 0.0);
    }

    @Test
    void aUsersFactorsReplaceThePanels() {
        slab(
                Plan.rectangle(-0.1, 0, 9.1, 6),
                SystemKind.HOLLOW_CORE,
                List.of(point(4, 3)),
                "distributionFactors=0.4, 0.2, 0.1");
        assertThat(standing(field(9, 5))).containsExactly(6.0, 12.0, 24.0, 12.0, 6.0);
    }

    @Test
    void doubleTeesShareOnlyThroughAReinforcedTopping() {
        Geometry plan = Plan.rectangle(-0.1, 0, 14.1, 7.2);
        slab(plan, SystemKind.DOUBLE_TEE, List.of(point(7, 3.6)), "structuralToppingMm=60");
        assertThat(standing(field(14, 6))).containsExactly(0.0, 60.0, 0.0);
        slabs.clear();
        slab(plan, SystemKind.DOUBLE_TEE, List.of(point(7, 3.6)), "structuralToppingMm=60", "top=d8@200");
        // A spread of 14.15 / 4 m makes panels of 4.74, 7.08 and 4.74 m.
        assertThat(standing(field(14, 6))).containsExactly(30.4, 20.4, 30.4);
    }

    /** The trimmed unit spans from -0.05 to 5.96 m and weighs 3.6 kN/m, so its trimmer takes 10.96 kN. */
    @Test
    void theWeightOnATrimmerStaysOnTheTwoUnitsBesideIt() {
        for (int i = 0; i < 5; i++) {
            slab(Plan.rectangle(-0.1, 1.2 * i, i == 2 ? 6 : 9.1, 1.2 * (i + 1)), SystemKind.HOLLOW_CORE, List.of());
        }
        assertThat(sums(field(9, 5), load -> load.origin().stage() == Carried.Stage.WET))
                .containsExactly(0.0, 5.5, 0.0, 5.5, 0.0);
    }

    private static Load point(double x, double y) {
        return new Load(Plan.point(new Coordinate(x, y)), 60, Action.PERMANENT);
    }

    private static List<Double> standing(Field field) {
        return sums(field, load -> load.origin().load().where().getDimension() < 2);
    }

    private static List<Double> sums(Field field, Predicate<Carried> counted) {
        return units(field).stream()
                .sorted(Comparator.comparingDouble(unit -> field.place(unit, 0).y()))
                .map(unit -> Math.rint(10
                                * unit.beam(load -> counted.test(load) ? 1 : 0).totalKn())
                        / 10)
                .toList();
    }

    private static List<Unit> units(Field field) {
        return field.makes().stream()
                .flatMap(make -> field.units(make).stream())
                .toList();
    }

    private void slab(Geometry plan, SystemKind kind, List<Load> standing, String... settings) {
        List<Sourced<?>> given = new ArrayList<>();
        Stream.concat(
                        Stream.of(settings),
                        Stream.of("unitWeightKnM2=" + WEIGHT, "superimposedDeadKnM2=1", "imposedKnM2=2"))
                .forEach(setting -> given.add(Keys.named(setting.substring(0, setting.indexOf('=')))
                        .read(setting.substring(setting.indexOf('=') + 1), Source.SETTINGS, Text.verbatim("test"))));
        slabs.add(new Slab(
                new ElementRef(slabs.size() + 10, "", "IfcSlab", ""),
                List.of(new Slab.Zone(plan, 0.3, 0)),
                0,
                new Inputs(List.of(given)),
                standing,
                List.of(),
                List.of(),
                kind,
                List.of()));
    }

    private Field field(double span, int count) {
        walls.clear();
        for (double x : new double[] {-0.2, span}) {
            walls.add(new Support.Wall(
                    new ElementRef(walls.size(), "", "IfcWall", ""),
                    Plan.rectangle(x, 0, x + 0.2, 1.2 * count),
                    3,
                    Material.CONCRETE));
        }
        return Field.of(new Floor(slabs, walls), Eurocode.RECOMMENDED).fields().get(0);
    }
}
