package org.slabcheck.core.spec.precast;

import java.util.List;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Catalog;

/** The inputs of precast floors. A maker's values and the strands are those of a unit of the full width. */
public final class PrecastKeys {
    private static final Catalog TEXT = Catalog.of(PrecastKeys.class);

    public static final InputKey<Double> UNIT_WIDTH = InputKey.number("unitWidthMm", "mm", 300, 4000);
    public static final InputKey<Double> UNIT_DEPTH = InputKey.number("unitDepthMm", "mm", 60, 1500);
    public static final InputKey<Axis> SPAN_DIRECTION = InputKey.choice("spanDirection", Axis.class);
    public static final InputKey<Double> BEARING_LENGTH = InputKey.number("bearingLengthMm", "mm", 10, 500);
    public static final InputKey<Double> TRIMMER_RESISTANCE = InputKey.number("trimmerResistanceKn", "kN", 1, 1000);

    public static final InputKey<Double> UNIT_WEIGHT = InputKey.number("unitWeightKnM2", "kN/m2", 0.5, 20);
    public static final InputKey<Double> UNIT_MOMENT = InputKey.number("unitMomentKnm", "kNm", 1, 20_000);
    public static final InputKey<Double> UNIT_SERVICE_MOMENT =
            InputKey.number("unitServiceMomentKnm", "kNm", 1, 20_000);
    public static final InputKey<Double> UNIT_SHEAR = InputKey.number("unitShearKn", "kN", 1, 5000);
    public static final InputKey<Double> UNIT_INERTIA = InputKey.number("unitInertiaCm4", "cm4", 1000, 5e7);
    public static final InputKey<FireRating> UNIT_FIRE =
            InputKey.of("unitFireRating", FireRating.class, FireRating::parse, InputKeys.FIRE_RATING.form());
    public static final InputKey<Double> FLEXIBLE_SHEAR_FACTOR = InputKey.number("flexibleShearFactor", "", 0.1, 1);

    public static final InputKey<Double> CORE_COUNT = InputKey.number("coreCount", "", 0, 30);
    public static final InputKey<Double> CORE_WIDTH = InputKey.number("coreWidthMm", "mm", 20, 500);
    public static final InputKey<Double> CORE_HEIGHT = InputKey.number("coreHeightMm", "mm", 20, 950);
    public static final InputKey<Double> TEE_FLANGE = InputKey.number("teeFlangeMm", "mm", 25, 250);
    public static final InputKey<Double> TEE_RIB_WIDTH = InputKey.number("teeRibWidthMm", "mm", 50, 400);
    public static final InputKey<Bars> TEE_LINKS =
            InputKey.of("teeLinks", Bars.class, Bars::parse, InputKeys.TOP.form());

    public static final InputKey<Strands> STRANDS =
            InputKey.of("strands", Strands.class, Strands::parse, TEXT.text("strandsForm"));
    public static final InputKey<Double> STRAND_AXIS = InputKey.number("strandAxisMm", "mm", 15, 600);
    public static final InputKey<Strands> TOP_STRANDS =
            InputKey.of("topStrands", Strands.class, Strands::parse, TEXT.text("strandsForm"));
    public static final InputKey<Double> TOP_STRAND_AXIS = InputKey.number("topStrandAxisMm", "mm", 15, 300);
    public static final InputKey<Double> STRAND_STRENGTH = InputKey.number("strandStrengthMpa", "MPa", 1470, 2160);
    public static final InputKey<Double> PRESTRESS = InputKey.number("prestressMpa", "MPa", 300, 1750);
    public static final InputKey<Double> RELEASE_STRENGTH = InputKey.number("releaseStrengthMpa", "MPa", 15, 90);

    public static final InputKey<Double> TOPPING = InputKey.number("structuralToppingMm", "mm", 0, 600);
    public static final InputKey<ConcreteGrade> TOPPING_CONCRETE =
            InputKey.of("toppingConcrete", ConcreteGrade.class, ConcreteGrade::parse, InputKeys.CONCRETE.form());
    public static final InputKey<Surface> SURFACE = InputKey.choice("interfaceSurface", Surface.class);

    public static final InputKey<Boolean> GROUTED = InputKey.flag("groutedJoints");
    public static final InputKey<Factors> FACTORS =
            InputKey.of("distributionFactors", Factors.class, Factors::parse, TEXT.text("factorsForm"));
    public static final InputKey<Factors> EDGE_FACTORS =
            InputKey.of("edgeDistributionFactors", Factors.class, Factors::parse, TEXT.text("factorsForm"));
    public static final InputKey<Boolean> HOLE_AVERAGING = InputKey.flag("holeAveraging");

    public static final InputKey<Double> PLANK_THICKNESS = InputKey.number("plankThicknessMm", "mm", 30, 200);
    public static final InputKey<Bars> LATTICE =
            InputKey.of("latticeDiagonals", Bars.class, Bars::parse, InputKeys.TOP.form());
    public static final InputKey<Double> LATTICE_SPACING = InputKey.number("latticeSpacingMm", "mm", 100, 1500);
    public static final InputKey<Bars> JOINT_BARS =
            InputKey.of("plankJointBars", Bars.class, Bars::parse, InputKeys.TOP.form());
    public static final InputKey<Double> PROP_SPACING = InputKey.number("plankPropSpacingMm", "mm", 300, 15_000);
    public static final InputKey<Double> PLANK_MOMENT = InputKey.number("plankMomentKnmPerM", "kNm/m", 0.1, 500);
    public static final InputKey<Double> PLANK_SHEAR = InputKey.number("plankShearKnPerM", "kN/m", 0.1, 500);

    public static final List<InputKey<?>> ALL = List.of(
            UNIT_WIDTH,
            UNIT_DEPTH,
            SPAN_DIRECTION,
            BEARING_LENGTH,
            TRIMMER_RESISTANCE,
            UNIT_WEIGHT,
            UNIT_MOMENT,
            UNIT_SERVICE_MOMENT,
            UNIT_SHEAR,
            UNIT_INERTIA,
            UNIT_FIRE,
            FLEXIBLE_SHEAR_FACTOR,
            CORE_COUNT,
            CORE_WIDTH,
            CORE_HEIGHT,
            TEE_FLANGE,
            TEE_RIB_WIDTH,
            TEE_LINKS,
            STRANDS,
            STRAND_AXIS,
            TOP_STRANDS,
            TOP_STRAND_AXIS,
            STRAND_STRENGTH,
            PRESTRESS,
            RELEASE_STRENGTH,
            TOPPING,
            TOPPING_CONCRETE,
            SURFACE,
            GROUTED,
            FACTORS,
            EDGE_FACTORS,
            HOLE_AVERAGING,
            PLANK_THICKNESS,
            LATTICE,
            LATTICE_SPACING,
            JOINT_BARS,
            PROP_SPACING,
            PLANK_MOMENT,
            PLANK_SHEAR);

    private PrecastKeys() {}

    /** The value of a key, or else a usual one, which is logged as a default. */
    public static <T> T orUsual(InputLog log, InputKey<T> key, T usual) {
        return log.useIfGiven(key).orElseGet(() -> usual(log, key, usual));
    }

    /** Logs a value as a default. */
    public static <T> T usual(InputLog log, InputKey<T> key, T usual) {
        log.add(new Sourced<>(key, usual, Source.DEFAULT, TEXT.text("usual")).shown());
        return usual;
    }
}
