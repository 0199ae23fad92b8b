package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.testmodels.Step.Token;

/**
 * A building element that is still being described.
 *
 * @param <T> the element's own class, which its methods return
 */
public abstract class Element<T extends Element<T>> {
    /** The storey that an element is placed in. */
    record Floor(Token placement, double elevation) {}

    private final String name;
    private final Map<String, Map<String, Object>> propertySets = new LinkedHashMap<>();
    private List<String> materials = List.of();
    private List<Layer> layers = List.of();
    private String description = "";
    private String objectType = "";
    private String globalId = "";

    Element(String name) {
        this.name = name;
    }

    /** Several names are written as an IfcMaterialList. */
    public T material(String... names) {
        materials = Arrays.stream(names).filter(each -> !each.isEmpty()).toList();
        return self();
    }

    /** From the top down, in place of one material. */
    public T layers(Layer... topDown) {
        layers = List.of(topDown);
        return self();
    }

    public T description(String words) {
        description = words;
        return self();
    }

    public T objectType(String words) {
        objectType = words;
        return self();
    }

    /** Replaces the GlobalId that comes from the project's name and the element's class and name. */
    public T globalId(String id) {
        globalId = id;
        return self();
    }

    /**
     * A String is written as IfcLabel, a Double as IfcReal, an Integer as IfcInteger, a Boolean as IfcBoolean. For
     * another measure, pass {@code Step.typed("IfcPlanarForceMeasure", 2500.0)}.
     */
    public T property(String set, String property, Object value) {
        propertySets.computeIfAbsent(set, unused -> new LinkedHashMap<>()).put(property, value);
        return self();
    }

    /** A property written as IfcPositiveLengthMeasure in the file's unit. */
    public T lengthProperty(String set, String property, double metres) {
        return property(set, property, new Length(metres));
    }

    abstract T self();

    abstract Token write(Entities out, Floor floor);

    final Object objectType() {
        return Step.optional(objectType);
    }

    /** What the element's material relation points at, if it has one. */
    private Optional<Token> writeMaterial(Entities out) {
        if (!layers.isEmpty()) {
            return writeLayers(out);
        }
        List<Token> made = materials.stream().map(out::material).toList();
        return made.size() > 1
                ? Optional.of(out.step.add("IfcMaterialList", made))
                : made.stream().findFirst();
    }

    private Optional<Token> writeLayers(Entities out) {
        List<Token> written = new ArrayList<>();
        for (Layer layer : layers) {
            Token material = out.material(layer.material());
            double depth = out.length(layer.thicknessM());
            written.add(out.step.add(
                    "IfcMaterialLayer", out.sinceIfc4(4, material, depth, UNSET, UNSET, UNSET, UNSET, UNSET)));
        }
        Token set = out.step.add("IfcMaterialLayerSet", out.sinceIfc4(1, written, UNSET, UNSET));
        return Optional.of(out.step.add(
                "IfcMaterialLayerSetUsage",
                out.sinceIfc4(1, set, enumeration("AXIS3"), enumeration("NEGATIVE"), 0.0, UNSET)));
    }

    /** Writes the element itself, with its material and property sets. */
    final Token writeProduct(Entities out, String type, Object... attributes) {
        Token product = out.rootedAs(globalId, type, name, description, attributes);
        out.register(this, product);
        writeMaterial(out).ifPresent(made -> out.rooted("IfcRelAssociatesMaterial", "", List.of(product), made));
        propertySets.forEach((set, values) ->
                out.rooted("IfcRelDefinesByProperties", "", List.of(product), writeSet(out, set, values)));
        return product;
    }

    static Token writeSet(Entities out, String set, Map<String, Object> values) {
        List<Token> properties = new ArrayList<>();
        values.forEach((property, value) ->
                properties.add(out.step.add("IfcPropertySingleValue", property, UNSET, typed(out, value), UNSET)));
        return out.rooted("IfcPropertySet", set, properties);
    }

    private static Token typed(Entities out, Object value) {
        if (value instanceof Token token) {
            return token;
        }
        if (value instanceof Length length) {
            return Step.typed("IfcPositiveLengthMeasure", out.length(length.metres()));
        }
        if (value instanceof Double) {
            return Step.typed("IfcReal", value);
        }
        if (value instanceof Integer) {
            return Step.typed("IfcInteger", value);
        }
        return value instanceof Boolean ? Step.typed("IfcBoolean", value) : Step.typed("IfcLabel", value.toString());
    }

    private record Length(double metres) {}
}
