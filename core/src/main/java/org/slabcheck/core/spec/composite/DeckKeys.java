package org.slabcheck.core.spec.composite;

import java.util.List;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.RibBars;

/** The inputs of a slab on steel sheeting. Resistances are design values for a metre's width. */
public final class DeckKeys {
    public static final InputKey<Double> DEPTH = InputKey.number("deckDepthMm", "mm", 15, 250);
    public static final InputKey<Double> PITCH = InputKey.number("deckPitchMm", "mm", 50, 900);
    public static final InputKey<Double> TOP_FLAT = InputKey.number("deckTopFlatMm", "mm", 5, 800);
    public static final InputKey<Double> BOTTOM_FLAT = InputKey.number("deckBottomFlatMm", "mm", 5, 800);
    public static final InputKey<Double> THICKNESS = InputKey.number("deckThicknessMm", "mm", 0.4, 3);
    public static final InputKey<Double> YIELD = InputKey.number("deckYieldMpa", "MPa", 180, 700);

    public static final InputKey<Double> AREA = InputKey.number("deckAreaMm2PerM", "mm2/m", 300, 6000);
    public static final InputKey<Double> CENTROID = InputKey.number("deckCentroidMm", "mm", 1, 250);
    public static final InputKey<Double> PLASTIC_AXIS = InputKey.number("deckPlasticAxisMm", "mm", 0.1, 250);
    public static final InputKey<Double> PLASTIC_MOMENT =
            InputKey.number("deckPlasticMomentKnmPerM", "kNm/m", 0.2, 150);

    public static final InputKey<Double> INERTIA = InputKey.number("deckInertiaMm4PerM", "mm4/m", 1e4, 5e7);
    public static final InputKey<Double> SAGGING = InputKey.number("deckSaggingKnmPerM", "kNm/m", 0.2, 150);
    public static final InputKey<Double> HOGGING = InputKey.number("deckHoggingKnmPerM", "kNm/m", 0.2, 150);
    public static final InputKey<Double> END_REACTION = InputKey.number("deckEndReactionKnPerM", "kN/m", 1, 500);
    public static final InputKey<Double> INNER_REACTION = InputKey.number("deckInnerReactionKnPerM", "kN/m", 1, 500);
    public static final InputKey<Double> SHEAR = InputKey.number("deckShearKnPerM", "kN/m", 1, 500);

    /** Whether each sheet runs on over the inner supports. */
    public static final InputKey<Boolean> CONTINUOUS = InputKey.flag("deckContinuous");

    public static final InputKey<Double> M = InputKey.number("deckMMpa", "MPa", 1, 600);
    public static final InputKey<Double> K = InputKey.number("deckKMpa", "MPa", -0.5, 1);
    public static final InputKey<Double> TAU = InputKey.number("deckTauRdMpa", "MPa", 0.005, 1.5);
    public static final InputKey<Double> STUD = InputKey.number("deckStudMm", "mm", 10, 26);
    public static final InputKey<Double> STUD_SPACING = InputKey.number("deckStudSpacingMm", "mm", 50, 1500);
    public static final InputKey<Double> STUD_EDGE = InputKey.number("deckStudEdgeMm", "mm", 10, 500);

    /** The bottom bars in each trough. */
    public static final InputKey<RibBars> RIB_BARS = RibBars.key("deckRibBars");

    public static final List<InputKey<?>> ALL = List.of(
            DEPTH,
            PITCH,
            TOP_FLAT,
            BOTTOM_FLAT,
            THICKNESS,
            YIELD,
            AREA,
            CENTROID,
            PLASTIC_AXIS,
            PLASTIC_MOMENT,
            INERTIA,
            SAGGING,
            HOGGING,
            END_REACTION,
            INNER_REACTION,
            SHEAR,
            CONTINUOUS,
            M,
            K,
            TAU,
            STUD,
            STUD_SPACING,
            STUD_EDGE,
            RIB_BARS);

    private DeckKeys() {}
}
