package org.slabcheck.core.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The inputs that users can give. Their names are stored in settings and models, and never change. */
public final class InputKeys {
    private static final Catalog TEXT = Catalog.of(InputKeys.class);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public static final InputKey<ConcreteGrade> CONCRETE =
            key("concrete", ConcreteGrade.class, ConcreteGrade::parse, TEXT.text("concreteForm"));
    public static final InputKey<SteelGrade> STEEL =
            key("steel", SteelGrade.class, SteelGrade::parse, TEXT.text("steelForm"));
    public static final InputKey<Double> COVER = number("coverMm", "mm", 5, 150);
    public static final InputKey<Double> SUPERIMPOSED_DEAD = number("superimposedDeadKnM2", "kN/m2", 0, 500);
    public static final InputKey<Double> IMPOSED = number("imposedKnM2", "kN/m2", 0, 500);
    public static final InputKey<Bars> BOTTOM = key("bottom", Bars.class, Bars::parse, TEXT.text("barsForm"));
    public static final InputKey<Bars> BOTTOM_X = BOTTOM.part("bottomX");
    public static final InputKey<Bars> BOTTOM_Y = BOTTOM.part("bottomY");
    public static final InputKey<Bars> TOP = key("top", Bars.class, Bars::parse, TEXT.text("barsForm"));
    public static final InputKey<Bars> TOP_X = TOP.part("topX");
    public static final InputKey<Bars> TOP_Y = TOP.part("topY");
    public static final InputKey<Axis> OUTER_LAYER = key("outerLayer", Axis.class, Axis::parse, TEXT.text("axisForm"));
    public static final InputKey<Wildcards> FIXED_EDGES =
            key("fixedEdges", Wildcards.class, Wildcards::parse, TEXT.text("wallsForm"));

    public static final List<InputKey<?>> ALL = List.of(
            CONCRETE,
            STEEL,
            COVER,
            SUPERIMPOSED_DEAD,
            IMPOSED,
            BOTTOM,
            BOTTOM_X,
            BOTTOM_Y,
            TOP,
            TOP_X,
            TOP_Y,
            OUTER_LAYER,
            FIXED_EDGES);

    private InputKeys() {}

    /** Throws {@link BadValueException}, which lists the keys, for a name that is none. */
    public static InputKey<?> named(String name) {
        return among(ALL, name);
    }

    /** The same, among the given keys. */
    public static InputKey<?> among(List<InputKey<?>> keys, String name) {
        return keys.stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadValueException(TEXT.text(
                        "unknownKey", name, keys.stream().map(InputKey::name).toList())));
    }

    private static <T> InputKey<T> key(String name, Class<T> type, Function<String, Optional<T>> reader, Text form) {
        return new InputKey<>(name, "", type, reader, form, null);
    }

    private static InputKey<Double> number(String name, String unit, double least, double most) {
        Function<String, Optional<Double>> reader = text -> Optional.of(text)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(value -> value >= least && value <= most);
        return new InputKey<>(name, unit, Double.class, reader, TEXT.text("numberForm", least, most, unit), null);
    }
}
