package org.slabcheck.testmodels;

/**
 * The published waffle slab: 12 x 9 m between the centres of four walls, with ribs of 200 x 500 mm at 1.5 m under a
 * topping of 70 mm. The coffers are recesses in the slab.
 */
public final class Waffle {
    static final String CONCRETE = "Concrete C25/30";
    static final double TOP = 4;
    static final double DEPTH = 0.5;
    static final double TOPPING = 0.07;
    static final double RIB = 0.2;
    static final double SPACING = 1.5;
    static final Outline PLAN = Outline.rectangle(-RIB / 2, -RIB / 2, 12 + RIB / 2, 9 + RIB / 2);

    private Waffle() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Waffle slab").unit(LengthUnit.MILLIMETRE);
        Part slab = walls(model)
                .part("IfcSlab", "S1", Body.prism(PLAN, TOP - DEPTH, TOP))
                .predefinedType("FLOOR")
                .material(CONCRETE);
        for (double x = RIB / 2; x < 12; x += SPACING) {
            for (double y = RIB / 2; y < 9; y += SPACING) {
                slab.recess(Body.box(x, y, TOP - DEPTH - 0.05, x + SPACING - RIB, y + SPACING - RIB, TOP - TOPPING));
            }
        }
        return model;
    }

    /** Returns the storey on top of them. */
    static Storey walls(IfcBuilder model) {
        Storey ground = model.storey("Ground", 0);
        double top = TOP - DEPTH;
        ground.wall("W1", -RIB / 2, 0, 12 + RIB / 2, 0, RIB, 0, top).material(CONCRETE);
        ground.wall("W2", -RIB / 2, 9, 12 + RIB / 2, 9, RIB, 0, top).material(CONCRETE);
        ground.wall("W3", 0, RIB / 2, 0, 9 - RIB / 2, RIB, 0, top).material(CONCRETE);
        ground.wall("W4", 12, RIB / 2, 12, 9 - RIB / 2, RIB, 0, top).material(CONCRETE);
        return model.storey("Level 1", TOP);
    }
}
