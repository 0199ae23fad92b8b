package org.slabcheck.core.spec.composite;

import java.util.List;
import org.slabcheck.core.input.InputKey;

/** The inputs of a slab cast on planks of textile-reinforced concrete. */
public final class TrcKeys {
    public static final InputKey<Double> MODULE = InputKey.number("trcModuleMm", "mm", 50, 1500);
    public static final InputKey<Double> FLANGE = InputKey.number("trcFlangeMm", "mm", 5, 100);
    public static final InputKey<Double> RIB_WIDTH = InputKey.number("trcRibWidthMm", "mm", 10, 1500);
    public static final InputKey<Double> RIB_HEIGHT = InputKey.number("trcRibHeightMm", "mm", 5, 400);
    public static final InputKey<Double> UNDERCUT = InputKey.number("trcUndercutMm", "mm", 0, 200);
    public static final InputKey<Double> CORE_WIDTH = InputKey.number("trcCoreWidthMm", "mm", 0, 1500);
    public static final InputKey<Double> CORE_HEIGHT = InputKey.number("trcCoreHeightMm", "mm", 0, 400);

    public static final InputKey<Double> FINE_STRENGTH = InputKey.number("fineConcreteMpa", "MPa", 15, 200);
    public static final InputKey<Double> FINE_TENSILE = InputKey.number("fineConcreteTensileMpa", "MPa", 0.5, 20);

    /** At 0.0015 or less the parabola would reach zero before the concrete crushes. */
    public static final InputKey<Double> FINE_PEAK_STRAIN =
            InputKey.number("fineConcretePeakStrain", "", 0.00151, 0.006);

    public static final InputKey<Double> PEAK_STRAIN = InputKey.number("concretePeakStrain", "", 0.00151, 0.006);

    public static final InputKey<Double> TEXTILE_AREA = InputKey.number("textileAreaMm2PerM", "mm2/m", 1, 5000);
    public static final InputKey<Double> TEXTILE_HEIGHT = InputKey.number("textileHeightMm", "mm", 1, 100);
    public static final InputKey<Double> TEXTILE_MODULUS = InputKey.number("textileModulusMpa", "MPa", 1e4, 7e5);

    /** Of the textile embedded in concrete, not of a filament. */
    public static final InputKey<Double> TEXTILE_STRENGTH = InputKey.number("textileStrengthMpa", "MPa", 100, 5000);

    public static final InputKey<Double> RESISTANCE_FACTOR = InputKey.number("trcResistanceFactor", "", 0.1, 1);

    public static final List<InputKey<?>> ALL = List.of(
            MODULE,
            FLANGE,
            RIB_WIDTH,
            RIB_HEIGHT,
            UNDERCUT,
            CORE_WIDTH,
            CORE_HEIGHT,
            FINE_STRENGTH,
            FINE_TENSILE,
            FINE_PEAK_STRAIN,
            PEAK_STRAIN,
            TEXTILE_AREA,
            TEXTILE_HEIGHT,
            TEXTILE_MODULUS,
            TEXTILE_STRENGTH,
            RESISTANCE_FACTOR);

    private TrcKeys() {}
}
