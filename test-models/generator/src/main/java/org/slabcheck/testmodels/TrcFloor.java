package org.slabcheck.testmodels;

import java.util.ArrayList;
import java.util.List;

/**
 * Two floors cast on textile-reinforced planks, between masonry walls. With its settings the lower one, continuous over
 * two spans, holds; the upper one has a single long span, in which the textile ruptures.
 */
public final class TrcFloor {
    private static final double HEIGHT = 3;
    private static final double DEPTH = 0.12;
    private static final double FLANGE = 0.02;
    private static final double WIDTH = 3.6;

    private TrcFloor() {}

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("TRC floors").unit(LengthUnit.MILLIMETRE);
        Storey first = walls(model, 1, 0, 3, 6);
        first.slab("T1 Flat", Outline.rectangle(-0.1, 0, 6.1, WIDTH), DEPTH - FLANGE)
                .material("Concrete C30/37");
        for (int i = 0; i < 6; i++) {
            Xyz from = new Xyz(i < 3 ? -0.1 : 3, i % 3 * 1.2, HEIGHT - DEPTH);
            first.part(
                            "IfcSlab",
                            "Plank " + (i + 1),
                            Body.swept(plank(4), from, new Xyz(from.x() + 3.1, from.y(), from.z())))
                    .predefinedType("FLOOR")
                    .material("Textile-reinforced concrete");
        }
        walls(model, 2, 0, 6)
                .slab("T2 Loft", Outline.rectangle(-0.1, 0, 6.1, WIDTH), DEPTH)
                .layers(new Layer("Concrete C30/37", DEPTH - FLANGE), new Layer("TRC plank", FLANGE))
                .lengthProperty("Plank", "RibSpacing", 0.3)
                .lengthProperty("Plank", "RibWidth", 0.1)
                .lengthProperty("Plank", "RibHeight", 0.05);
        return model;
    }

    /** Modules of 300 mm, each with a dovetail rib 50 mm high that is 100 mm wide at its top and 70 at its root. */
    public static Outline plank(int modules) {
        List<Outline.Corner> corners = new ArrayList<>(List.of(
                new Outline.Corner(0, FLANGE),
                new Outline.Corner(0, 0),
                new Outline.Corner(0.3 * modules, 0),
                new Outline.Corner(0.3 * modules, FLANGE)));
        for (int i = modules - 1; i >= 0; i--) {
            double middle = 0.3 * i + 0.15;
            corners.add(new Outline.Corner(middle + 0.035, FLANGE));
            corners.add(new Outline.Corner(middle + 0.05, FLANGE + 0.05));
            corners.add(new Outline.Corner(middle - 0.05, FLANGE + 0.05));
            corners.add(new Outline.Corner(middle - 0.035, FLANGE));
        }
        return new Outline(corners);
    }

    private static Storey walls(IfcBuilder model, int level, double... places) {
        Storey storey = model.storey("Level " + level, level * HEIGHT);
        for (int i = 0; i < places.length; i++) {
            storey.wall(
                            "W" + level + "." + (i + 1),
                            places[i],
                            0,
                            places[i],
                            WIDTH,
                            0.2,
                            (level - 1) * HEIGHT,
                            level * HEIGHT - DEPTH)
                    .material("Brick masonry")
                    .property("Pset_WallCommon", "LoadBearing", true);
        }
        return storey;
    }
}
