package org.slabcheck.testmodels;

/** The twin of {@link Waffle}, with its ribs drawn as beams. Its settings load it until the ribs fail in shear. */
public final class WaffleShear {
    private WaffleShear() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Waffle slab with no links").unit(LengthUnit.MILLIMETRE);
        Storey level = Waffle.walls(model);
        level.slab("S1", Waffle.PLAN, Waffle.TOPPING).material(Waffle.CONCRETE);
        double end = Waffle.RIB / 2;
        for (int i = 0; i <= 8; i++) {
            rib(level, "RY" + i, i * Waffle.SPACING, -end, i * Waffle.SPACING, 9 + end);
        }
        for (int j = 0; j <= 6; j++) {
            rib(level, "RX" + j, -end, j * Waffle.SPACING, 12 + end, j * Waffle.SPACING);
        }
        return model;
    }

    private static void rib(Storey level, String name, double x0, double y0, double x1, double y1) {
        level.beam(name, x0, y0, x1, y1, Waffle.RIB, Waffle.DEPTH, Waffle.TOP).material(Waffle.CONCRETE);
    }
}
