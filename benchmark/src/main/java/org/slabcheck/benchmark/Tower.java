package org.slabcheck.benchmark;

import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Flat slabs of 1,570 m2 on 36 columns. Each has its stair opening in another place, so that no two are alike. */
final class Tower {
    private static final int BAYS = 5;
    private static final double BAY = 7.83;
    private static final double COLUMN = 0.6;
    private static final double DEPTH = 0.3;
    private static final double STOREY = 3.4;
    private static final String CONCRETE = "Concrete C30/37";

    private Tower() {}

    static IfcBuilder of(int floors) {
        IfcBuilder model = new IfcBuilder().project("Tower");
        Storey below = model.storey("Ground", 0);
        double far = BAYS * BAY + COLUMN / 2;
        for (int floor = 1; floor <= floors; floor++) {
            for (int i = 0; i <= BAYS; i++) {
                for (int j = 0; j <= BAYS; j++) {
                    below.column(
                                    "C" + i + j,
                                    i * BAY,
                                    j * BAY,
                                    COLUMN,
                                    COLUMN,
                                    (floor - 1) * STOREY,
                                    floor * STOREY - DEPTH)
                            .material(CONCRETE);
                }
            }
            below = model.storey("Level " + floor, floor * STOREY);
            double x = floor % BAYS * BAY + 2 + 0.03 * floor;
            double y = Math.floorDiv(floor, BAYS) % BAYS * BAY + 2.3;
            below.slab("S" + floor, Outline.rectangle(-COLUMN / 2, -COLUMN / 2, far, far), DEPTH)
                    .material(CONCRETE)
                    .opening(Outline.rectangle(x, y, x + 2.4, y + 3));
        }
        return model;
    }
}
