package org.slabcheck.testmodels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The example building: 18 x 12 m on a 6 m grid, with two floors and a roof above a slab on the ground. Slabs span on
 * to beams, gable walls and a stair core. Its settings give the first-floor balcony too little top steel.
 */
public final class Office {
    private static final String CONCRETE = "Concrete C30/37";
    private static final double HEIGHT = 3.5;
    private static final double SLAB = 0.22;
    private static final double WALL = 0.25;
    private static final double COLUMN = 0.4;

    /** From the outer grid lines to the slab's edge. */
    private static final double EDGE = 0.2;

    private Office() {}

    /** Writes the model to the file that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Name the file to write, such as test-models/office.ifc");
        }
        model().write(Path.of(arguments[0]));
    }

    public static IfcBuilder model() {
        IfcBuilder model = new IfcBuilder().project("Office").unit(LengthUnit.MILLIMETRE);
        Storey ground = model.storey("Ground", 0);
        Storey first = model.storey("Level 1", HEIGHT);
        Storey second = model.storey("Level 2", 2 * HEIGHT);
        Storey roof = model.storey("Roof", 3 * HEIGHT);

        ground.slab("Ground slab", Outline.rectangle(-EDGE, -EDGE, 18 + EDGE, 12 + EDGE), 0.15)
                .predefinedType("BASESLAB")
                .typeName("Slab on ground 150")
                .material("Concrete C25/30");
        List<Storey> storeys = List.of(ground, first, second, roof);
        for (int level = 1; level < storeys.size(); level++) {
            wallsAndColumns(storeys.get(level - 1), level - 1);
            beams(storeys.get(level), level);
        }
        floor(first, "S1.1 West bay", "S1.2 Middle bay", "S1.3 East bay");
        floor(second, "S2.1 West bay", "S2.2 Sàn phòng họp", "S2.3 Sàn văn phòng");
        first.slab("S1.4 Balcony", Outline.rectangle(6, -EDGE - 2, 12, -EDGE), 0.18)
                .typeName("Balcony 180")
                .material(CONCRETE)
                .property("Pset_SlabCommon", "IsExternal", true)
                .property("Pset_SlabCommon", "LoadBearing", true);
        roof.slab("S3.1 Roof", Outline.rectangle(-EDGE, -EDGE, 18 + EDGE, 12 + EDGE), SLAB)
                .predefinedType("ROOF")
                .typeName("Roof 220")
                .material(CONCRETE)
                .property("Pset_SlabCommon", "LoadBearing", true);
        return model;
    }

    private static void floor(Storey storey, String west, String middle, String east) {
        bay(storey, west, -EDGE, 6).opening(Outline.rectangle(WALL / 2, 7.4, 3 - WALL / 2, 11.8));
        bay(storey, middle, 6, 12);
        bay(storey, east, 12, 18 + EDGE);
    }

    private static Slab bay(Storey storey, String name, double x0, double x1) {
        return storey.slab(name, Outline.rectangle(x0, -EDGE, x1, 12 + EDGE), SLAB)
                .typeName("Floor 220")
                .material(CONCRETE)
                .property("Pset_SlabCommon", "LoadBearing", true);
    }

    /** From the top of one slab to the soffit of the next. */
    private static void wallsAndColumns(Storey storey, int level) {
        double bottom = level * HEIGHT;
        double top = bottom + HEIGHT - SLAB;
        bearing(storey.wall("W" + level + " West gable", 0, -EDGE, 0, 12 + EDGE, WALL, bottom, top));
        bearing(storey.wall("W" + level + " East gable", 18, -EDGE, 18, 12 + EDGE, WALL, bottom, top));
        bearing(storey.wall("W" + level + " Vách thang", 3, 6, 3, 12 + EDGE, WALL, bottom, top));
        for (int x = 6; x <= 12; x += 6) {
            String name = "C" + level + " " + (x == 6 ? "B" : "C");
            storey.column(name + "1", x, 0, COLUMN, COLUMN, bottom, top).material(CONCRETE);
            storey.roundColumn(name + "2", x, 6, 0.45, bottom, top).material(CONCRETE);
            storey.column(name + "3", x, 12, COLUMN, COLUMN, bottom, top).material(CONCRETE);
        }
    }

    private static void bearing(Member wall) {
        wall.material(CONCRETE).property("Pset_WallCommon", "LoadBearing", true);
    }

    /** Downstand beams, one to a span, with their tops flush with the slab's. */
    private static void beams(Storey storey, int level) {
        int count = 0;
        for (int y = 0; y <= 12; y += 6) {
            for (int x = 0; x < 18; x += 6) {
                count++;
                beam(storey, level, count, x, y, x + 6, y);
            }
        }
        for (int x = 6; x <= 12; x += 6) {
            for (int y = 0; y < 12; y += 6) {
                count++;
                beam(storey, level, count, x, y, x, y + 6);
            }
        }
    }

    private static void beam(Storey storey, int level, int number, double x0, double y0, double x1, double y1) {
        storey.beam("B" + level + "." + number, x0, y0, x1, y1, 0.4, 0.6, level * HEIGHT)
                .material(CONCRETE);
    }
}
