package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;

/** What must hold on any floor, tried on seeded ones. */
class PropertiesTest {
    private static final List<String> NEEDED = List.of(
            "concrete=C30/37",
            "steel=B500B",
            "coverMm=25",
            "superimposedDeadKnM2=1",
            "imposedKnM2=2",
            "bottomX=d12@100",
            "bottomY=d12@100",
            "topX=d16@100",
            "topY=d16@100");

    /** Two or three spans, on walls or on columns. */
    private static TestFloor floor(long seed, Function<Geometry, TestFloor> slab) {
        Random random = new Random(seed);
        double span = 3 + 2 * random.nextDouble();
        double width = 3 + 2 * random.nextDouble();
        int spans = 2 + random.nextInt(2);
        TestFloor floor = slab.apply(Plan.rectangle(-0.3, -0.3, spans * span + 0.3 + random.nextDouble(), width + 0.3));
        for (int i = 0; i <= spans; i++) {
            if (random.nextBoolean()) {
                floor.wall(i * span, -0.3, i * span, width + 0.3);
            } else {
                floor.column(i * span, 0, 0.4, 3, Material.CONCRETE).column(i * span, width, 0.4, 3, Material.CONCRETE);
            }
        }
        return floor.code(seed % 2 == 0 ? "en" : "tcvn");
    }

    private static double strength(SlabResult result) {
        return result.checks().stream()
                .filter(check -> check.id().matches("(bending|shear|punching).*"))
                .mapToDouble(Check::utilisation)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void scalingAllLoadsUpNeverLowersTheStrengthUtilisation(long seed) {
        List<Double> uses = new ArrayList<>();
        for (double factor : new double[] {1, 1.05, 1.5}) {
            // The added dead load also makes up the growth of the slab's own 5.5 kN/m2.
            String[] settings = {
                "superimposedDeadKnM2=" + (6.5 * factor - 5.5),
                "imposedKnM2=" + 2 * factor,
                "bottom=d12@100",
                "top=d16@100"
            };
            uses.add(strength(floor(seed, area -> new TestFloor().slab(area, 0.22, settings))
                    .result()));
        }

        assertThat(uses).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void takingAnInputAwayNeverYieldsPass(long seed) {
        assertThat(floor(seed, area -> new TestFloor().bareSlab(area, 0.22, NEEDED))
                        .result()
                        .status())
                .isEqualTo(Status.PASS);
        for (String taken : NEEDED) {
            List<String> rest =
                    NEEDED.stream().filter(setting -> !setting.equals(taken)).toList();
            SlabResult result = floor(seed, area -> new TestFloor().bareSlab(area, 0.22, rest))
                    .result();

            assertThat(result.status()).as(taken).isEqualTo(Status.PROVISIONAL);
            assertThat(result.reason().toString()).contains(taken.substring(0, taken.indexOf('=')));
        }
    }
}
