package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;

import java.util.ArrayList;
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
    private String material = "";
    private String globalId = "";

    Element(String name) {
        this.name = name;
    }

    public T material(String materialName) {
        material = materialName;
        return self();
    }

    /** Replaces the GlobalId that comes from the project's name and the element's class and name. */
    public T globalId(String id) {
        globalId = id;
        return self();
    }

    /** A String is written as IfcLabel, a Double as IfcReal, an Integer as IfcInteger, a Boolean as IfcBoolean. */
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

    /** What the element's material relation points at, if it has one. */
    Optional<Token> writeMaterial(Entities out) {
        return material.isEmpty() ? Optional.empty() : Optional.of(out.material(material));
    }

    /** Writes the element itself, with its material and property sets. */
    final Token writeProduct(Entities out, String type, Object... attributes) {
        Token product = globalId.isEmpty()
                ? out.rooted(type, name, attributes)
                : out.rootedAs(globalId, type, name, attributes);
        writeMaterial(out).ifPresent(made -> out.rooted("IfcRelAssociatesMaterial", "", List.of(product), made));
        propertySets.forEach((set, values) -> {
            List<Token> properties = new ArrayList<>();
            values.forEach((property, value) ->
                    properties.add(out.step.add("IfcPropertySingleValue", property, UNSET, typed(out, value), UNSET)));
            out.rooted(
                    "IfcRelDefinesByProperties", "", List.of(product), out.rooted("IfcPropertySet", set, properties));
        });
        return product;
    }

    private static Token typed(Entities out, Object value) {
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
