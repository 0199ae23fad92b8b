package org.slabcheck.testmodels;

/** Four double-tees, 2400 x 500 mm and exported as beams, over a clear span of 12 m between two beams on columns. */
public final class DoubleTee {
    private static final String CONCRETE = "Concrete C45/55";
    private static final double SOFFIT = 4;
    private static final double WIDTH = 2.4;

    private DoubleTee() {}

    public static IfcBuilder model() {
        return model("Double-tee floor", false);
    }

    /** The hole cuts one rib of the third unit, at midspan. */
    static IfcBuilder model(String name, boolean hole) {
        IfcBuilder model = new IfcBuilder().project(name).schema(Schema.IFC2X3).unit(LengthUnit.MILLIMETRE);
        Storey ground = model.storey("Ground", 0);
        Storey first = model.storey("Level 1", SOFFIT + 0.5);
        for (int side = 0; side < 2; side++) {
            double x = 12.4 * side - 0.2;
            first.beam("Beam " + (side + 1), x, 0, x, 4 * WIDTH, 0.4, 0.8, SOFFIT)
                    .material(CONCRETE);
            for (int row = 0; row < 3; row++) {
                ground.column("Column " + (3 * side + row + 1), x, 0.2 + 4.6 * row, 0.4, 0.4, 0, SOFFIT - 0.8)
                        .material(CONCRETE);
            }
        }
        Outline section = Outline.polygon(
                0, 0.5, 0, 0.44, 0.51, 0.44, 0.53, 0, 0.67, 0, 0.69, 0.44, 1.71, 0.44, 1.73, 0, 1.87, 0, 1.89, 0.44,
                WIDTH, 0.44, WIDTH, 0.5);
        for (int i = 0; i < 4; i++) {
            Part unit = first.part(
                            "IfcBeam",
                            "Unit " + (i + 1),
                            Body.swept(section, new Xyz(-0.2, i * WIDTH, SOFFIT), new Xyz(12.2, i * WIDTH, SOFFIT)))
                    .material(CONCRETE);
            if (hole && i == 2) {
                unit.opening(Body.box(5.6, 2 * WIDTH + 0.3, SOFFIT - 1, 6.4, 2 * WIDTH + 0.9, SOFFIT + 1));
            }
        }
        return model;
    }
}
