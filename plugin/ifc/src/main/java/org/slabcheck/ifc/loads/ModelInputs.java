package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Property;

/** Reads a slab's inputs from the model, and puts them in their place between the user's rules and defaults. */
record ModelInputs(IfcModel model, Overrides overrides, ModelData data) {
    private static final Catalog TEXT = Catalog.of(ModelInputs.class);
    static final String OWN_SET = "SlabCheck_Input";

    /** Throws {@link BadValueException} if the slab's own input set is wrong. */
    Inputs of(Element slab, List<Sourced<?>> recognised) {
        List<List<Sourced<?>>> layers = statedLayers(slab);
        layers.add(data.of(slab, new Inputs(List.of(overrides.defaults()))));
        layers.add(recognised);
        layers.add(overrides.defaults());
        return withProduct(layers);
    }

    /** What beats all that is found in the model: the rules, and the slab's own input set. */
    Inputs stated(Element slab) {
        return withProduct(statedLayers(slab));
    }

    private List<List<Sourced<?>>> statedLayers(Element slab) {
        List<List<Sourced<?>>> layers = new ArrayList<>(overrides.rulesFor(SlabNames.of(slab)));
        layers.add(ownSet(slab));
        overrides.productFor(SlabNames.of(slab)).ifPresent(product -> layers.add(List.of(product)));
        return layers;
    }

    /** A product's inputs come right after the layer that names it. */
    private Inputs withProduct(List<List<Sourced<?>>> layers) {
        Inputs inputs = new Inputs(List.copyOf(layers));
        inputs.find(InputKeys.PRODUCT).ifPresent(product -> {
            try {
                layers.add(inputs.layerOf(InputKeys.PRODUCT) + 1, overrides.product(product.value()));
            } catch (BadValueException e) {
                throw new BadValueException(TEXT.text("badInput", product.from(), e.reason()));
            }
        });
        return new Inputs(List.copyOf(layers));
    }

    /** Throws {@link BadValueException} if it is wrong. */
    List<Sourced<?>> ownSet(Element element) {
        Map<Integer, List<Property>> byEntity = element.properties().stream()
                .filter(property -> property.set().strip().equalsIgnoreCase(OWN_SET)
                        && !property.value().toString().isBlank())
                .collect(Collectors.groupingBy(Property::entityId, LinkedHashMap::new, Collectors.toList()));
        List<Sourced<?>> given = new ArrayList<>();
        for (List<Property> values : byEntity.values()) {
            Property first = values.get(0);
            try {
                InputKey<?> key = Keys.named(first.name());
                given.add(key.read(
                        values.stream().map(value -> text(key, value)).collect(Collectors.joining("\n")),
                        Source.MODEL,
                        from(first)));
            } catch (BadValueException e) {
                throw new BadValueException(TEXT.text("badInput", from(first), e.reason()));
            }
        }
        return given;
    }

    /** A measure is converted from its own unit to the key's. A plain number is in the key's unit. */
    private String text(InputKey<?> key, Property property) {
        boolean pressure = property.measure().equals("IfcPlanarForceMeasure")
                || property.measure().equals("IfcPressureMeasure");
        double fromSi =
                switch (key.unit()) {
                    case "mm" -> property.measure().endsWith("LengthMeasure") ? 1e3 : 0;
                    case "kN/m2" -> pressure ? 1e-3 : 0;
                    case "MPa" -> pressure ? 1e-6 : 0;
                    default -> 0;
                };
        if (fromSi == 0) {
            return property.value() instanceof Double number && number == Math.rint(number)
                    ? Numbers.fixed(number, 0)
                    : property.value().toString();
        }
        // Pascals are the unit of a file that declares none; a load of under 20 Pa was not meant in them.
        double si = model.inSi(property)
                .orElse(property.value() instanceof Double number && number >= 20 ? number : Double.NaN);
        if (Double.isNaN(si)) {
            throw new BadValueException(TEXT.text("noUnit", key.unit()));
        }
        return Numbers.brief(fromSi * si);
    }

    static Text from(Property property) {
        return TEXT.text("fromProperty", property.set(), property.name(), property.entityId());
    }
}
