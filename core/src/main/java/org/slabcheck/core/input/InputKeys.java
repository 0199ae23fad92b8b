package org.slabcheck.core.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Catalog;

/** The inputs that every kind of slab has. Their names are stored in settings and models, and never change. */
public final class InputKeys {
    private static final Catalog TEXT = Catalog.of(InputKeys.class);
    private static final Pattern CATEGORY_NAME = Pattern.compile("[A-I]([1-9](\\.?[1-9])?)?");

    public static final InputKey<ConcreteGrade> CONCRETE =
            InputKey.of("concrete", ConcreteGrade.class, ConcreteGrade::parse, TEXT.text("concreteForm"));
    public static final InputKey<SteelGrade> STEEL =
            InputKey.of("steel", SteelGrade.class, SteelGrade::parse, TEXT.text("steelForm"));
    /** Links are of the main steel unless this is given. */
    public static final InputKey<SteelGrade> LINK_STEEL =
            InputKey.of("linkSteel", SteelGrade.class, SteelGrade::parse, TEXT.text("steelForm"));

    public static final InputKey<Double> COVER = InputKey.number("coverMm", "mm", 5, 150);
    public static final InputKey<Double> SUPERIMPOSED_DEAD = InputKey.number("superimposedDeadKnM2", "kN/m2", 0, 500);
    public static final InputKey<Double> IMPOSED = InputKey.number("imposedKnM2", "kN/m2", 0, 500);
    /** A category of the design code in capitals, or a {@link Use}. */
    public static final InputKey<String> CATEGORY = InputKey.of(
            "category",
            String.class,
            InputKeys::category,
            TEXT.text(
                    "categoryForm",
                    Arrays.stream(Use.values()).map(Spelling::word).toList()));

    public static final InputKey<Bars> BOTTOM = InputKey.of("bottom", Bars.class, Bars::parse, TEXT.text("barsForm"));
    public static final InputKey<Bars> BOTTOM_X = BOTTOM.part("bottomX");
    public static final InputKey<Bars> BOTTOM_Y = BOTTOM.part("bottomY");
    public static final InputKey<Bars> TOP = InputKey.of("top", Bars.class, Bars::parse, TEXT.text("barsForm"));
    public static final InputKey<Bars> TOP_X = TOP.part("topX");
    public static final InputKey<Bars> TOP_Y = TOP.part("topY");
    public static final InputKey<Axis> OUTER_LAYER = new InputKey<>(
            "outerLayer",
            "",
            Axis.class,
            Axis::parse,
            TEXT.text("axisForm"),
            null,
            new Accepted.Choice(List.of("X", "Y")));
    public static final InputKey<ShearLinks> LINKS =
            InputKey.of("links", ShearLinks.class, ShearLinks::parse, TEXT.text("linksForm"));
    public static final InputKey<PunchingLinks> PUNCHING_LINKS =
            InputKey.of("punchingLinks", PunchingLinks.class, PunchingLinks::parse, TEXT.text("punchingLinksForm"));
    public static final InputKey<Wildcards> FIXED_EDGES =
            InputKey.of("fixedEdges", Wildcards.class, Wildcards::parse, TEXT.text("wallsForm"));
    public static final InputKey<Exposure> EXPOSURE =
            InputKey.of("exposure", Exposure.class, Exposure::parse, TEXT.text("exposureForm"));
    public static final InputKey<FireRating> FIRE_RATING =
            InputKey.of("fireRating", FireRating.class, FireRating::parse, TEXT.text("fireForm"));
    /** The name of an entry in the catalogue of the settings. */
    public static final InputKey<String> PRODUCT = InputKey.text("product");

    public static final List<InputKey<?>> ALL = List.of(
            CONCRETE,
            STEEL,
            LINK_STEEL,
            COVER,
            SUPERIMPOSED_DEAD,
            IMPOSED,
            CATEGORY,
            BOTTOM,
            BOTTOM_X,
            BOTTOM_Y,
            TOP,
            TOP_X,
            TOP_Y,
            OUTER_LAYER,
            LINKS,
            PUNCHING_LINKS,
            FIXED_EDGES,
            EXPOSURE,
            FIRE_RATING,
            PRODUCT);

    private InputKeys() {}

    /** Throws {@link BadValueException}, which suggests a key or lists them, for a name that is none. */
    public static InputKey<?> among(List<InputKey<?>> keys, String name) {
        return keys.stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadValueException(Spelling.unknownKey(
                        name, keys.stream().map(InputKey::name).toList())));
    }

    private static Optional<String> category(String text) {
        return Optional.of(text.toUpperCase(Locale.ROOT))
                .filter(CATEGORY_NAME.asMatchPredicate())
                .or(() -> Use.parse(text).map(Spelling::word));
    }
}
