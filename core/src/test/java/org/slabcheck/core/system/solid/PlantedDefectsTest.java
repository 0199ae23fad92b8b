package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;

/** Each defect is planted in a slab that is sound without it, under both codes. */
class PlantedDefectsTest {
    /** The family is that of a check which must fail. */
    private record Defect(
            String name, String sound, String fails, Function<String[], TestFloor> floor, String... settings) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final Map<String, Function<String[], TestFloor>> SOUND = new LinkedHashMap<>();

    static {
        SOUND.put("one-way", more -> oneWay(5, 0.2, List.of(), more));
        SOUND.put("two-way", more -> twoWay(0.2, Plan.empty(), more));
        SOUND.put("continuous", more -> continuous(true, more));
        SOUND.put("cantilever", more -> cantilever(1.6, 0.2, List.of(), more));
        SOUND.put("flat", more -> flat(0.26, 0.5, Plan.empty(), true, more));
        SOUND.put("drops", more -> drops(true, more));
        SOUND.put("on beams", more -> onBeams(0.6, more));
    }

    private static final List<Defect> DEFECTS = List.of(
            changed("few bottom bars", "one-way", "bending.sagging.x", "bottomX=d8@200"),
            changed(
                    "main bars laid the wrong way",
                    "one-way",
                    "bending.sagging.x",
                    "bottomX=d8@200",
                    "bottomY=d12@125"),
            changed("no bottom bars", "one-way", "bending.sagging.x", "bottom=none"),
            changed("no secondary bars", "one-way", "bending.sagging.y|detailing.secondarySteel", "bottomY=none"),
            changed("heavy store room", "one-way", "bending.sagging.x", "imposedKnM2=15", "category=storage"),
            changed("earth on the roof", "one-way", "bending.sagging.x", "superimposedDeadKnM2=14"),
            changed("mild steel", "one-way", "bending.sagging.x", "steel=CB240-T"),
            changed("bars far apart", "one-way", "detailing.spacing", "bottomX=d25@450"),
            changed(
                    "bars crowded",
                    "one-way",
                    "detailing.maximumSteel|detailing.clearGap|detailing.cover",
                    "bottomX=d32@64"),
            changed("little cover by the sea", "one-way", "detailing.cover", "exposure=XS3"),
            changed("cover too thin for any room", "one-way", "detailing.cover", "coverMm=10"),
            changed("four hours of fire", "one-way", "fire.axisDistance", "fireRating=REI 240"),
            new Defect(
                    "thin slab", "one-way", "deflection", more -> oneWay(5, 0.12, List.of(), more), "bottomX=d16@100"),
            new Defect(
                    "long span", "one-way", "deflection", more -> oneWay(8, 0.2, List.of(), more), "bottomX=d20@100"),
            new Defect("thin slab with no bars given", "one-way", "deflection", more -> span(7, 0.13, List.of(), more)),
            new Defect(
                    "heavy wall on the span",
                    "one-way",
                    "bending.sagging.x",
                    more -> oneWay(5, 0.2, List.of(line(2.5, 35)), more)),
            new Defect(
                    "heavy wall near the support",
                    "one-way",
                    "shear",
                    more -> oneWay(5, 0.2, List.of(line(0.7, 130)), more),
                    "bottomX=d20@100"),
            new Defect(
                    "thin slab in fire",
                    "one-way",
                    "fire.thickness",
                    more -> oneWay(2, 0.1, List.of(), more),
                    "fireRating=REI 120"),
            new Defect(
                    "less than the least steel",
                    "one-way",
                    "detailing.minimumSteel",
                    more -> oneWay(2, 0.3, List.of(), more),
                    "bottomX=d6@200"),
            changed("few bars both ways", "two-way", "bending.sagging", "bottom=d6@200"),
            new Defect(
                    "column on a span",
                    "two-way",
                    "punching",
                    more -> twoWay(0.2, Plan.rectangle(2.85, 2.85, 3.15, 3.15), more)),
            new Defect(
                    "thin two-way slab",
                    "two-way",
                    "deflection",
                    more -> twoWay(0.11, Plan.empty(), more),
                    "bottom=d12@100"),
            changed("no top steel over a wall", "continuous", "bending.hogging.x", "top=none"),
            changed("few top bars over a wall", "continuous", "bending.hogging.x", "top=d8@200"),
            new Defect("lost wall", "continuous", "bending.sagging.x", more -> continuous(false, more)),
            changed("cantilever with its bars at the bottom", "cantilever", "bending.hogging.x", "top=none"),
            changed("top bars trodden down", "cantilever", "bending.hogging.x", "coverMm=110", "top=d8@175"),
            new Defect(
                    "long cantilever",
                    "cantilever",
                    "deflection",
                    more -> cantilever(4.2, 0.2, List.of(), more),
                    "top=d20@100"),
            new Defect(
                    "parapet on the tip",
                    "cantilever",
                    "bending.hogging.x",
                    more -> cantilever(1.6, 0.2, List.of(line(6.5, 25)), more)),
            changed("few top bars at columns", "flat", "bending.hogging", "top=d10@200"),
            changed("weak concrete at columns", "flat", "punching", "concrete=C12/15"),
            changed("archive on a flat slab", "flat", "punching", "imposedKnM2=12"),
            new Defect("slender columns", "flat", "punching", more -> flat(0.26, 0.15, Plan.empty(), true, more)),
            new Defect("thin flat slab", "flat", "punching", more -> flat(0.15, 0.5, Plan.empty(), true, more)),
            new Defect(
                    "opening beside a column",
                    "flat",
                    "punching",
                    more -> flat(
                            0.26,
                            0.5,
                            Plan.union(List.of(Plan.rectangle(6.3, 5.5, 6.9, 6.5), Plan.rectangle(5.1, 5.5, 5.7, 6.5))),
                            true,
                            more)),
            new Defect("lost column", "flat", "bending.sagging", more -> flat(0.26, 0.5, Plan.empty(), false, more)),
            new Defect("drop panel left out", "drops", "punching", more -> drops(false, more)),
            new Defect("beam too shallow to carry", "on beams", "bending", more -> onBeams(0.2, more)));

    static Stream<Arguments> soundSlabs() {
        return Stream.of("en", "tcvn").flatMap(code -> SOUND.keySet().stream().map(name -> Arguments.of(code, name)));
    }

    static Stream<Arguments> defects() {
        return Stream.of("en", "tcvn").flatMap(code -> DEFECTS.stream().map(defect -> Arguments.of(code, defect)));
    }

    @ParameterizedTest
    @MethodSource("soundSlabs")
    void aSoundTwinPasses(String code, String name) {
        SlabResult result = SOUND.get(name).apply(materials(code)).code(code).result();

        assertThat(result.status()).as("%s", result.reason()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @MethodSource("defects")
    void aDefectFailsForItsReasonAndGetsARemedy(String code, Defect defect) {
        assertThat(SOUND).containsKey(defect.sound());
        SlabResult result = defect.floor()
                .apply(both(defect.settings(), materials(code)))
                .code(code)
                .result();

        List<Check> failed =
                result.checks().stream().filter(check -> !check.holds()).toList();
        assertThat(result.status()).as("%s", result.reason()).isEqualTo(Status.FAIL);
        assertThat(failed).extracting(Check::id).anyMatch(id -> id.matches("(" + defect.fails() + ").*"));
        assertThat(failed).allMatch(check -> check.remedy().isPresent());
    }

    private static Defect changed(String name, String sound, String fails, String... settings) {
        return new Defect(name, sound, fails, SOUND.get(sound), settings);
    }

    private static String[] materials(String code) {
        return code.equals("en") ? new String[0] : new String[] {"concrete=B35", "steel=CB400-V"};
    }

    /** Of two values for one key, the first counts. */
    private static String[] both(String[] first, String... second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(String[]::new);
    }

    private static Load line(double x, double knPerM) {
        return new Load(Plan.line(x, 0, x, 3), knPerM, Action.PERMANENT);
    }

    private static TestFloor span(double length, double h, List<Load> loads, String... settings) {
        return new TestFloor()
                .slab(List.of(new Slab.Zone(Plan.rectangle(0, 0, length, 3), h, 0)), loads, settings)
                .wall(0, 0, 0, 3)
                .wall(length, 0, length, 3);
    }

    private static TestFloor oneWay(double length, double h, List<Load> loads, String... more) {
        boolean ownBottom = Stream.of(more).anyMatch(setting -> setting.startsWith("bottom="));
        return span(
                length,
                h,
                loads,
                ownBottom ? both(more, "top=d8@200") : both(more, "bottomX=d12@150", "bottomY=d10@150", "top=d8@200"));
    }

    /** A column that stands on it brings 450 kN. */
    private static TestFloor twoWay(double h, Geometry column, String... more) {
        List<Load> loads =
                column.isEmpty() ? List.of() : List.of(new Load(column, 450 / column.getArea(), Action.PERMANENT));
        return new TestFloor()
                .slab(
                        List.of(new Slab.Zone(Plan.rectangle(0, 0, 6, 6), h, 0)),
                        loads,
                        both(more, "bottom=d10@150", "top=d10@150"))
                .wallsRound(6, 6);
    }

    private static TestFloor continuous(boolean middleWall, String... more) {
        TestFloor floor = new TestFloor()
                .slab(Plan.rectangle(0, 0, 10, 3), 0.2, both(more, "bottom=d10@150", "top=d12@150"))
                .wall(0, 0, 0, 3)
                .wall(10, 0, 10, 3);
        return middleWall ? floor.wall(5, 0, 5, 3) : floor;
    }

    private static TestFloor cantilever(double reach, double h, List<Load> loads, String... more) {
        return new TestFloor()
                .slab(
                        List.of(new Slab.Zone(Plan.rectangle(0, 0, 5 + reach, 3), h, 0)),
                        loads,
                        both(more, "bottom=d12@125", "top=d12@200"))
                .wall(0, 0, 0, 3)
                .wall(5, 0, 5, 3);
    }

    /** Two bays of 6 m each way, and half a metre beyond the outer columns. */
    private static TestFloor flat(double h, double column, Geometry openings, boolean middleColumn, String... more) {
        TestFloor floor = new TestFloor()
                .slab(
                        Plan.difference(Plan.rectangle(-0.5, -0.5, 12.5, 12.5), openings),
                        h,
                        both(more, "bottom=d10@150", "top=d16@125"));
        for (int i = 0; i < 9; i++) {
            if (i != 4 || middleColumn) {
                floor.column(6 * (i % 3), 6 * (i / 3), column, 3, Material.CONCRETE);
            }
        }
        return floor;
    }

    private static TestFloor drops(boolean withDrop, String... more) {
        Geometry drop = Plan.rectangle(4.8, 4.8, 7.2, 7.2);
        Geometry whole = Plan.rectangle(0, 0, 12, 12);
        List<Slab.Zone> zones = withDrop
                ? List.of(new Slab.Zone(Plan.difference(whole, drop), 0.2, 0), new Slab.Zone(drop, 0.36, 0))
                : List.of(new Slab.Zone(whole, 0.2, 0));
        return new TestFloor()
                .slab(zones, List.of(), both(more, "bottom=d12@150", "top=d16@125"))
                .wallsRound(12, 12)
                .column(6, 6, 0.35, 3, Material.CONCRETE);
    }

    private static TestFloor onBeams(double depthM, String... more) {
        return new TestFloor()
                .slab(Plan.rectangle(0, 0, 8, 7), 0.15, both(more, "bottom=d10@175", "top=d10@125"))
                .wallsRound(8, 7)
                .beam(4, 0, 4, 7, depthM);
    }
}
