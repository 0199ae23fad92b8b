package org.slabcheck.testmodels;

/**
 * A steel frame of 9 x 6 m with four composite floors, each drawn in another way. With its settings the first two
 * pass, the second with its neutral axis in the sheeting; the third fails in longitudinal shear; and the fourth fails
 * during construction until it is propped.
 */
public final class DeckFloor {
    public static final Trapezoid PROFILE = new Trapezoid(0.3, 0.13, 0.11, 0.06);

    private static final String CONCRETE = "Concrete C30/37";
    private static final double HEIGHT = 3.5;
    private static final double LENGTH = 9;
    private static final double WIDTH = 6;

    /** From the outer grid lines to the slab's edge: half the flange of a beam. */
    private static final double EDGE = 0.075;

    private DeckFloor() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Deck floors").unit(LengthUnit.MILLIMETRE);
        Outline plan = Outline.rectangle(-EDGE, 0, LENGTH + EDGE, WIDTH);

        Storey first = frame(model, 1, 0.13, 3);
        first.slab("D1 Office", plan, 0.07).material(CONCRETE);
        for (int i = 0; i < 5; i++) {
            Xyz from = new Xyz(-EDGE, 1.2 * i, HEIGHT - 0.13);
            Body sheet = Body.swept(PROFILE.sheet(4, 0.001), from, new Xyz(LENGTH + EDGE, from.y(), from.z()));
            first.part("IfcPlate", "Sheet " + (i + 1), sheet).material("Steel S350GD");
        }

        frame(model, 2, 0.1, 4)
                .slab("D2 Gallery", plan, 0.1)
                .typeName("Heavy deck 100")
                .layers(new Layer("Concrete C20/25", 0.04), new Layer("Metal deck", 0.06));

        Xyz corner = new Xyz(-EDGE, 0, 3 * HEIGHT - 0.13);
        frame(model, 3, 0.13, 3)
                .part(
                        "IfcSlab",
                        "D3 Archive",
                        Body.swept(PROFILE.concrete(20, 0.13), corner, new Xyz(LENGTH + EDGE, 0, corner.z())))
                .predefinedType("FLOOR")
                .material(CONCRETE);

        frame(model, 4, 0.16, 2)
                .slab("D4 Studio", plan, 0.16)
                .typeName("160mm Concrete With 60mm Metal Deck")
                .material(CONCRETE);
        return model;
    }

    /** A storey with columns at its corners, a girder along each long side, and beams across between them. */
    public static Storey frame(IfcBuilder model, int level, double slabDepth, int spans) {
        Storey storey = model.storey("Level " + level, level * HEIGHT);
        double top = level * HEIGHT - slabDepth;
        for (int i = 0; i < 4; i++) {
            Xyz foot = new Xyz(i % 2 * LENGTH, i < 2 ? 0 : WIDTH, (level - 1) * HEIGHT);
            storey.part(
                            "IfcColumn",
                            "C" + level + "." + (i + 1),
                            Body.steel(SteelSection.HEB_200, foot, new Xyz(foot.x(), foot.y(), level * HEIGHT)))
                    .material("Steel S355");
        }
        storey.steelBeam("G" + level + ".1", 0.1, 0, LENGTH - 0.1, 0, SteelSection.IPE_400, top);
        storey.steelBeam("G" + level + ".2", 0.1, WIDTH, LENGTH - 0.1, WIDTH, SteelSection.IPE_400, top);
        for (int i = 0; i <= spans; i++) {
            double x = i * LENGTH / spans;
            storey.steelBeam("B" + level + "." + (i + 1), x, 0.1, x, WIDTH - 0.1, SteelSection.IPE_300, top);
        }
        return storey;
    }
}
