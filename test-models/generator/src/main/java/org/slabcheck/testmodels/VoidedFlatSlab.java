package org.slabcheck.testmodels;

/**
 * A flat slab of 2 x 2 bays of 8 m, 320 mm deep, with box voids at 500 mm and ribs of 90 mm. The slab is drawn
 * solid, and the formers are proxies that nothing relates to it.
 */
public final class VoidedFlatSlab {
    static final double TOP = 3.5;
    static final double DEPTH = 0.32;

    private static final double BAY = 8;
    private static final double MODULE = 0.5;
    private static final double EDGE = 0.3;
    private static final double HEAD = 1.5;

    private VoidedFlatSlab() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Voided flat slab").unit(LengthUnit.MILLIMETRE);
        Storey level = frame(model);
        slab(level, "S1");
        for (double x = MODULE / 2; x < 2 * BAY; x += MODULE) {
            for (double y = MODULE / 2; y < 2 * BAY; y += MODULE) {
                if (Math.abs(Math.IEEEremainder(x, BAY)) > HEAD || Math.abs(Math.IEEEremainder(y, BAY)) > HEAD) {
                    level.part("IfcBuildingElementProxy", "Plastic void former", former(x, y));
                }
            }
        }
        return model;
    }

    static Storey frame(IfcBuilder model) {
        Storey ground = model.storey("Ground", 0);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                ground.column("C" + (i + 1) + (j + 1), i * BAY, j * BAY, 2 * EDGE, 2 * EDGE, 0, TOP - DEPTH)
                        .material("Concrete C30/37");
            }
        }
        return model.storey("Level 1", TOP);
    }

    static Slab slab(Storey level, String name) {
        return level.slab(name, Outline.rectangle(-EDGE, -EDGE, 2 * BAY + EDGE, 2 * BAY + EDGE), DEPTH)
                .material("Concrete C30/37");
    }

    private static Body former(double x, double y) {
        double half = 0.205;
        return Body.box(x - half, y - half, TOP - DEPTH + 0.06, x + half, y + half, TOP - 0.06);
    }
}
