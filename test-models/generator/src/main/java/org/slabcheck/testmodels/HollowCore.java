package org.slabcheck.testmodels;

import java.util.stream.IntStream;

/**
 * The worked example of the panel rule: seven hollow-core units, 1200 x 300 mm, over a clear span of 9 m with bearings
 * of 100 mm. The second stops short at an opening, and the five beyond it are one run.
 */
public final class HollowCore {
    private static final double LEVEL = 3.3;
    private static final double DEPTH = 0.3;
    private static final double WIDTH = 1.2;

    private HollowCore() {}

    public static IfcBuilder model() {
        return model("Hollow-core floor", false);
    }

    /** The hole takes half of the width of unit 4, at midspan. */
    static IfcBuilder model(String name, boolean hole) {
        IfcBuilder model = new IfcBuilder().project(name).unit(LengthUnit.MILLIMETRE);
        Storey ground = model.storey("Ground", 0);
        Storey first = model.storey("Level 1", LEVEL);
        ground.wall("West wall", -0.1, 0, -0.1, 7 * WIDTH, 0.2, 0, LEVEL - DEPTH)
                .material("Concrete C30/37");
        ground.wall("East wall", 9.1, 0, 9.1, 7 * WIDTH, 0.2, 0, LEVEL - DEPTH).material("Concrete C30/37");
        unit(first, "Unit 1", 0, 9.1);
        unit(first, "Trimmed unit", 1, 7.5);
        for (int number = 2; number <= 6; number++) {
            Part unit = unit(first, "Unit " + number, number, 9.1);
            if (hole && number == 4) {
                unit.opening(Body.box(4.1, 4 * WIDTH + 0.3, LEVEL - 1, 4.9, 4 * WIDTH + 0.9, LEVEL + 1));
            }
        }
        return model;
    }

    private static Part unit(Storey storey, String name, int place, double end) {
        Outline[] cores = IntStream.range(0, 4)
                .mapToObj(i -> Outline.circle(0.15 + 0.3 * i, DEPTH / 2, 0.235, 12))
                .toArray(Outline[]::new);
        Body body = Body.swept(
                Outline.rectangle(0, 0, WIDTH, DEPTH),
                new Xyz(-0.1, place * WIDTH, LEVEL - DEPTH),
                new Xyz(end, place * WIDTH, LEVEL - DEPTH),
                cores);
        return storey.part("IfcSlab", name, body).predefinedType("FLOOR").material("Concrete C45/55");
    }
}
