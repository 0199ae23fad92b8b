package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.model.Property;

/** Reads a slab's inputs from the model, and puts them in their place between the user's rules and defaults. */
record ModelInputs(IfcModel model, Overrides overrides) {
    private static final Catalog TEXT = Catalog.of(ModelInputs.class);
    private static final String OWN_SET = "SlabCheck_Input";
    private static final String CONCRETE_SET = "Pset_ConcreteElementGeneral";

    /** Throws {@link BadValueException} if the slab's own input set is wrong. */
    Inputs of(Element slab, List<Sourced<?>> recognised) {
        List<List<Sourced<?>>> layers = new ArrayList<>(overrides.rulesFor(SlabNames.of(slab)));
        layers.add(ownSet(slab));
        layers.add(otherData(slab));
        layers.add(recognised);
        layers.add(overrides.defaults());
        return new Inputs(layers);
    }

    private List<Sourced<?>> ownSet(Element slab) {
        Map<Integer, List<Property>> byEntity = slab.properties().stream()
                .filter(property -> property.set().equalsIgnoreCase(OWN_SET)
                        && !text(property).isBlank())
                .collect(Collectors.groupingBy(Property::entityId, LinkedHashMap::new, Collectors.toList()));
        List<Sourced<?>> given = new ArrayList<>();
        for (List<Property> values : byEntity.values()) {
            Property first = values.get(0);
            try {
                InputKey<?> key = Keys.named(first.name());
                String text = key.unit().equals("mm") && first.measure().endsWith("LengthMeasure")
                        ? millimetres(first)
                        : values.stream().map(ModelInputs::text).collect(Collectors.joining("\n"));
                given.add(key.read(text, Source.MODEL, from(first)));
            } catch (BadValueException e) {
                throw new BadValueException(TEXT.text("badInput", from(first), e.reason()));
            }
        }
        return given;
    }

    private List<Sourced<?>> otherData(Element slab) {
        List<Sourced<?>> found = new ArrayList<>();
        for (Property property : slab.properties()) {
            if (property.set().equals(CONCRETE_SET)) {
                switch (property.name()) {
                    case "StrengthClass" -> offer(found, InputKeys.CONCRETE, text(property), from(property));
                    case "ReinforcementStrengthClass" -> offer(found, InputKeys.STEEL, text(property), from(property));
                    case "ConcreteCover" -> offer(found, InputKeys.COVER, millimetres(property), from(property));
                    default -> {}
                }
            }
        }
        List<Sourced<?>> grades = new ArrayList<>();
        for (MaterialLayer layer : slab.materials()) {
            Materials.GRADE
                    .matcher(layer.name())
                    .results()
                    .forEach(grade -> offer(
                            grades,
                            InputKeys.CONCRETE,
                            grade.group(),
                            TEXT.text("fromMaterial", layer.name(), layer.entityId())));
        }
        // Of several concretes in one slab, the weakest is the safe one to take.
        grades.sort(Comparator.comparingInt(grade -> ((ConcreteGrade) grade.value()).fckMpa()));
        found.addAll(grades);
        return found;
    }

    /** Data that was not written for SlabCheck counts only if it is plain. */
    private static void offer(List<Sourced<?>> found, InputKey<?> key, String text, Text from) {
        if (key.reader().apply(text.strip()).isPresent()) {
            found.add(key.read(text, Source.MODEL, from));
        }
    }

    private String millimetres(Property length) {
        OptionalDouble metres = model.inSi(length);
        return metres.isPresent() ? Numbers.brief(1000 * metres.getAsDouble()) : "";
    }

    private static String text(Property property) {
        return property.value().toString();
    }

    private static Text from(Property property) {
        return TEXT.text("fromProperty", property.set(), property.name(), property.entityId());
    }
}
