package org.slabcheck.testmodels;

/** Three planks, 2400 x 60 mm, under 140 mm of topping, over 5 m between the centres of two walls. */
public final class Filigree {
    private Filigree() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Filigree floor").unit(LengthUnit.MILLIMETRE);
        Storey ground = model.storey("Ground", 0);
        Storey first = model.storey("Level 1", 3);
        ground.wall("West wall", 0, 0, 0, 7.2, 0.2, 0, 2.8).material("Concrete C30/37");
        ground.wall("East wall", 5, 0, 5, 7.2, 0.2, 0, 2.8).material("Concrete C30/37");
        for (int i = 0; i < 3; i++) {
            first.slab("Filigree plank " + (i + 1), Outline.rectangle(0.06, 2.4 * i, 4.94, 2.4 * (i + 1)), 0.06)
                    .top(2.86)
                    .material("Concrete C35/45");
        }
        first.slab("Topping", Outline.rectangle(-0.1, 0, 5.1, 7.2), 0.14).material("Concrete C30/37");
        return model;
    }
}
