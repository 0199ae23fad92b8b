package org.slabcheck.core.spec.use;

import java.util.List;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.text.Catalog;

/** The inputs that say how a floor is used. */
public final class UseKeys {
    private static final Catalog TEXT = Catalog.of(UseKeys.class);

    public static final InputKey<RoomLoads> ROOMS =
            InputKey.of("rooms", RoomLoads.class, RoomLoads::parse, TEXT.text("roomsForm"));

    /** An allowance for partitions that are not drawn, which adds to the imposed load (EN 1991-1-1 6.3.1.2(8)). */
    public static final InputKey<Double> PARTITIONS = InputKey.number("partitionsKnM2", "kN/m2", 0, 20);

    public static final InputKey<PlacedLoads> POINT_LOADS =
            InputKey.of("pointLoads", PlacedLoads.class, PlacedLoads::points, TEXT.text("pointsForm"));
    public static final InputKey<PlacedLoads> LINE_LOADS =
            InputKey.of("lineLoads", PlacedLoads.class, PlacedLoads::lines, TEXT.text("linesForm"));

    public static final List<InputKey<?>> ALL = List.of(ROOMS, PARTITIONS, POINT_LOADS, LINE_LOADS);

    private UseKeys() {}
}
