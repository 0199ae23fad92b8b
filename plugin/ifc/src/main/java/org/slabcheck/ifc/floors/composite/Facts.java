package org.slabcheck.ifc.floors.composite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Property;

/** What the model says of one composite floor. The first value for a key stands, and one out of its range is dropped. */
final class Facts {
    private static final Catalog TEXT = Catalog.of(Facts.class);

    private final Map<InputKey<?>, Sourced<?>> found = new LinkedHashMap<>();

    void put(InputKey<?> key, String value, Text from) {
        if (key.reader().apply(value).isPresent()) {
            found.computeIfAbsent(key, unused -> key.read(value, Source.MODEL, from));
        }
    }

    void putMetres(InputKey<Double> key, double metres, Text from) {
        put(key, Numbers.fixed(1000 * metres, metres < 0.005 ? 2 : 1), from);
    }

    OptionalDouble metres(InputKey<Double> key) {
        return found.containsKey(key)
                ? OptionalDouble.of((Double) found.get(key).value() / 1000)
                : OptionalDouble.empty();
    }

    /** The keys on a part of the floor, and properties that have a key's name or one of its usual names. */
    void readProperties(Element element, Survey survey, List<InputKey<?>> keys) {
        for (Property property : element.properties()) {
            Text from = TEXT.text("fromProperty", property.set(), property.name(), property.entityId());
            String name = Synonyms.folded(property.name());
            keys.stream()
                    .filter(key -> Synonyms.names(key, name, property.set()))
                    .forEach(key ->
                            put(key, value(property, key, survey.building().model()), from));
            if (name.equals("propped") && property.value() instanceof Boolean propped && !propped) {
                put(CompositeKeys.PROPS, "0", from);
            }
        }
    }

    /** A product of the settings may be named for the sheet or plank, not for the slab. */
    void readProduct(Body former, Survey survey) {
        survey.inputs()
                .apply(former.element())
                .find(InputKeys.PRODUCT)
                .ifPresent(product -> found.putIfAbsent(InputKeys.PRODUCT, product));
    }

    /** Whether a rule, the slab's own input set or its product gives a key. The defaults, which every slab gets, do not count. */
    static boolean isStated(InputKey<?> key, Body slab, Survey survey) {
        Inputs inputs = survey.inputs().apply(slab.element());
        // The last two layers are what is recognised and the defaults, or the defaults and their product.
        return inputs.layerOf(key) < inputs.layers().size() - 2;
    }

    /** Turns the slab's axes by no more than 45 degrees, so that X and Y stay what its user takes them for. */
    Claim spanning(Claim claim, double directionRad, Survey survey, Text from) {
        double hint = Frame.edgeDirection(
                claim.body().solid().plan(),
                survey.building().shapes().xAxis(claim.body().element()).angle());
        double xAxis = hint + Math.IEEEremainder(directionRad - hint, Math.PI / 2);
        put(PrecastKeys.SPAN_DIRECTION, Math.abs(Math.cos(directionRad - xAxis)) > 0.5 ? "X" : "Y", from);
        return claim.withXAxis(xAxis);
    }

    List<Sourced<?>> all() {
        return List.copyOf(found.values());
    }

    /** A plain number is in the key's own unit. */
    private static String value(Property property, InputKey<?> key, IfcModel model) {
        if (!(property.value() instanceof Double number)) {
            return property.value().toString().replaceFirst("(?i)\\s*(" + Pattern.quote(key.unit()) + "|N/mm2)$", "");
        }
        OptionalDouble si = model.inSi(property);
        double scale = Map.of("mm", 1e3, "MPa", 1e-6).getOrDefault(key.unit(), 0.0);
        return Numbers.fixed(si.isPresent() && scale > 0 ? si.getAsDouble() * scale : number, 6);
    }
}
