package org.slabcheck.core.spec.voided;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Text;

/** The inputs of voided, waffle and ribbed slabs. A key that ends in X is about the ribs that span along X. */
public final class VoidedKeys {
    /** The shape of a closed void. A box may have haunches; a tube is round and runs one way. */
    public enum VoidShape {
        BOX,
        SPHERE,
        TUBE
    }

    public static final InputKey<VoidShape> SHAPE = InputKey.choice("voidShape", VoidShape.class);
    public static final InputKey<Double> SPACING = InputKey.number("ribSpacingMm", "mm", 100, 3000);
    public static final InputKey<Double> SPACING_X = SPACING.part("ribSpacingXMm");
    public static final InputKey<Double> SPACING_Y = SPACING.part("ribSpacingYMm");
    public static final InputKey<Double> WIDTH = InputKey.number("ribWidthMm", "mm", 10, 1000);
    public static final InputKey<Double> WIDTH_X = WIDTH.part("ribWidthXMm");
    public static final InputKey<Double> WIDTH_Y = WIDTH.part("ribWidthYMm");
    public static final InputKey<Double> VOID_HEIGHT = InputKey.number("voidHeightMm", "mm", 30, 2000);
    public static final InputKey<Double> DIAMETER = InputKey.number("voidDiameterMm", "mm", 30, 2000);
    public static final InputKey<Double> TOP_FLANGE = InputKey.number("topFlangeMm", "mm", 20, 500);
    public static final InputKey<Double> BOTTOM_FLANGE = InputKey.number("bottomFlangeMm", "mm", 20, 500);
    public static final InputKey<Double> HAUNCH_HEIGHT = InputKey.number("haunchHeightMm", "mm", 0, 500);
    public static final InputKey<Double> HAUNCH_WIDTH = InputKey.number("haunchWidthMm", "mm", 0, 500);
    public static final InputKey<Axis> DIRECTION = InputKey.choice("ribDirection", Axis.class);
    public static final InputKey<Double> ANGLE = InputKey.number("ribAngleDeg", "deg", -90, 90);
    public static final InputKey<Double> SOLID_HEAD = InputKey.number("solidHeadMm", "mm", 0, 10_000);
    public static final InputKey<Double> SOLID_STRIP = InputKey.number("solidStripMm", "mm", 0, 10_000);
    public static final InputKey<Double> SHEAR_FACTOR = InputKey.number("voidShearFactor", "", 0.05, 1);
    public static final InputKey<Double> FILLER = InputKey.number("fillerKnM3", "kN/m3", 0, 25);

    public static final InputKey<RibBars> RIB_BOTTOM = RibBars.key("ribBottom");
    public static final InputKey<RibBars> RIB_BOTTOM_X = RIB_BOTTOM.part("ribBottomX");
    public static final InputKey<RibBars> RIB_BOTTOM_Y = RIB_BOTTOM.part("ribBottomY");
    public static final InputKey<RibBars> RIB_TOP = RibBars.key("ribTop");
    public static final InputKey<RibBars> RIB_TOP_X = RIB_TOP.part("ribTopX");
    public static final InputKey<RibBars> RIB_TOP_Y = RIB_TOP.part("ribTopY");

    public static final InputKey<Bars> SOLID_BOTTOM = like(InputKeys.BOTTOM, "solidBottom");
    public static final InputKey<Bars> SOLID_BOTTOM_X = SOLID_BOTTOM.part("solidBottomX");
    public static final InputKey<Bars> SOLID_BOTTOM_Y = SOLID_BOTTOM.part("solidBottomY");
    public static final InputKey<Bars> SOLID_TOP = like(InputKeys.TOP, "solidTop");
    public static final InputKey<Bars> SOLID_TOP_X = SOLID_TOP.part("solidTopX");
    public static final InputKey<Bars> SOLID_TOP_Y = SOLID_TOP.part("solidTopY");
    public static final InputKey<ShearLinks> SOLID_LINKS = like(InputKeys.LINKS, "solidLinks");

    public static final List<InputKey<?>> ALL = List.of(
            SHAPE,
            SPACING,
            SPACING_X,
            SPACING_Y,
            WIDTH,
            WIDTH_X,
            WIDTH_Y,
            VOID_HEIGHT,
            DIAMETER,
            TOP_FLANGE,
            BOTTOM_FLANGE,
            HAUNCH_HEIGHT,
            HAUNCH_WIDTH,
            DIRECTION,
            ANGLE,
            SOLID_HEAD,
            SOLID_STRIP,
            SHEAR_FACTOR,
            FILLER,
            RIB_BOTTOM,
            RIB_BOTTOM_X,
            RIB_BOTTOM_Y,
            RIB_TOP,
            RIB_TOP_X,
            RIB_TOP_Y,
            SOLID_BOTTOM,
            SOLID_BOTTOM_X,
            SOLID_BOTTOM_Y,
            SOLID_TOP,
            SOLID_TOP_X,
            SOLID_TOP_Y,
            SOLID_LINKS);

    private VoidedKeys() {}

    public static InputKey<Double> spacing(Axis axis) {
        return axis == Axis.X ? SPACING_X : SPACING_Y;
    }

    public static InputKey<Double> width(Axis axis) {
        return axis == Axis.X ? WIDTH_X : WIDTH_Y;
    }

    public static InputKey<RibBars> bars(boolean top, Axis axis) {
        if (top) {
            return axis == Axis.X ? RIB_TOP_X : RIB_TOP_Y;
        }
        return axis == Axis.X ? RIB_BOTTOM_X : RIB_BOTTOM_Y;
    }

    public static InputKey<Bars> solidBars(boolean top, Axis axis) {
        if (top) {
            return axis == Axis.X ? SOLID_TOP_X : SOLID_TOP_Y;
        }
        return axis == Axis.X ? SOLID_BOTTOM_X : SOLID_BOTTOM_Y;
    }

    private static <T> InputKey<T> like(InputKey<T> other, String name) {
        return InputKey.of(name, other.type(), other.reader(), other.form());
    }

    /** The dimensions of measured cells as inputs, so that they are listed and a rule can overrule them. */
    public static List<Sourced<?>> describing(Cells cells, Text from) {
        Map<InputKey<Double>, Double> lengths = new LinkedHashMap<>();
        cells.ribs().forEach((axis, rib) -> {
            lengths.put(spacing(axis), rib.spacingMm());
            lengths.put(width(axis), rib.webMm());
        });
        Rib rib = cells.main();
        lengths.put(TOP_FLANGE, rib.topFlangeMm());
        lengths.put(VOID_HEIGHT, rib.hollow().topMm() - rib.bottomFlangeMm());
        List<Sourced<?>> inputs = new ArrayList<>();
        if (cells.isClosed()) {
            lengths.put(BOTTOM_FLANGE, rib.bottomFlangeMm());
            VoidShape twoWay = cells.round() ? VoidShape.SPHERE : VoidShape.BOX;
            inputs.add(new Sourced<>(SHAPE, cells.isTwoWay() ? twoWay : VoidShape.TUBE, Source.MODEL, from));
        }
        if (!cells.isTwoWay()) {
            inputs.add(new Sourced<>(DIRECTION, cells.ribs().firstKey(), Source.MODEL, from));
        }
        lengths.forEach((key, mm) -> inputs.add(new Sourced<>(key, Math.rint(10 * mm) / 10, Source.MODEL, from)));
        return inputs;
    }
}
