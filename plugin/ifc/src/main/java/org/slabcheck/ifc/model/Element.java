package org.slabcheck.ifc.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/**
 * A building element or spatial element. Texts are empty if unset. {@link #ref}, {@link #isA} and {@link #storey}
 * always answer; the other methods throw {@link EntityException} if an entity that they need is unreadable.
 */
public final class Element {
    private final IfcModel model;
    private final Entity entity;

    Element(IfcModel model, Entity entity) {
        this.model = model;
        this.entity = entity;
    }

    public Entity entity() {
        return entity;
    }

    public ElementRef ref() {
        return new ElementRef(entity.id(), entity.salvagedText("GlobalId"), entity.type(), entity.salvagedText("Name"));
    }

    public boolean isA(String ifcClass) {
        return entity.isA(ifcClass);
    }

    /** Its own, such as {@code FLOOR}, or its type's if its own is unset or {@code NOTDEFINED}. */
    public String predefinedType() {
        String own = entity.text("PredefinedType");
        if (!own.isEmpty() && !own.equals("NOTDEFINED")) {
            return own;
        }
        return type().map(type -> type.text("PredefinedType"))
                .filter(name -> !name.isEmpty())
                .orElse(own);
    }

    public String objectType() {
        return entity.text("ObjectType");
    }

    public String description() {
        return entity.text("Description");
    }

    public String typeName() {
        return type().map(type -> type.text("Name")).orElse("");
    }

    /** The name of the storey that holds it, directly or through a whole or a space. */
    public String storey() {
        Set<Entity> seen = new HashSet<>();
        Deque<Entity> pending = new ArrayDeque<>(List.of(entity));
        try {
            while (!pending.isEmpty()) {
                Entity next = pending.remove();
                if (next.isA("IfcBuildingStorey")) {
                    return next.text("Name").isBlank() ? next.text("LongName") : next.text("Name");
                }
                if (seen.add(next)) {
                    pending.addAll(model.containers.from(next));
                    pending.addAll(model.wholes.from(next));
                }
            }
        } catch (EntityException e) {
            model.warnings.skipped(e);
        }
        return "";
    }

    /** What it aggregates. A part is listed only under its {@link #whole}, so a walk down the parts always ends. */
    public List<Element> parts() {
        return model.parts.from(entity).stream()
                .map(model::element)
                .filter(part -> part.whole().equals(Optional.of(this)))
                .toList();
    }

    /** What aggregates it. Empty for an element that is, through others, a part of itself. */
    public Optional<Element> whole() {
        Optional<Entity> whole = wholeOf(entity);
        Set<Entity> seen = new HashSet<>();
        Optional<Entity> above = whole;
        while (above.isPresent() && seen.add(above.get())) {
            above = wholeOf(above.get());
        }
        return seen.contains(entity) ? Optional.empty() : whole.map(model::element);
    }

    /** The openings and recesses cut from it. */
    public List<Element> openings() {
        return model.openings.from(entity).stream().map(model::element).toList();
    }

    /** The projections added to it. */
    public List<Element> projections() {
        return model.projections.from(entity).stream().map(model::element).toList();
    }

    /** The occurrence's properties, then the type's. Sets of the same name are all read. */
    public List<Property> properties() {
        List<Entity> sets = new ArrayList<>(model.propertySets.from(entity));
        type().ifPresent(type -> sets.addAll(type.entities("HasPropertySets")));
        return sets.stream()
                .distinct()
                .flatMap(set -> PropertySetReader.read(set, model.warnings).stream())
                .toList();
    }

    /** Its own materials, else its type's. Layers keep the order of their set. */
    public List<MaterialLayer> materials() {
        List<MaterialLayer> own = materialsOf(entity);
        return own.isEmpty() ? type().map(this::materialsOf).orElse(own) : own;
    }

    /** The codes and names under which it or its type is classified. */
    public List<String> classifications() {
        return Stream.concat(Stream.of(entity), type().stream())
                .flatMap(owner -> model.classifications.from(owner).stream())
                .flatMap(reference ->
                        Stream.of("Identification", "ItemReference", "Name").map(reference::salvagedText))
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** A numeric attribute of its own, else of its type, as written. */
    public OptionalDouble number(String attribute) {
        return Stream.concat(Stream.of(entity), type().stream())
                .filter(owner -> owner.has(attribute))
                .mapToDouble(owner -> owner.number(attribute))
                .findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element element && element.entity.equals(entity);
    }

    @Override
    public int hashCode() {
        return entity.hashCode();
    }

    @Override
    public String toString() {
        return ref().label();
    }

    private Optional<Entity> type() {
        return model.types.from(entity).stream().findFirst();
    }

    /** A fault in the spatial tree must not spoil every element in it, and no element needs it to be checked. */
    private Optional<Entity> wholeOf(Entity part) {
        try {
            return model.wholes.from(part).stream().findFirst();
        } catch (EntityException e) {
            if (part.isA("IfcElement")) {
                throw e;
            }
            model.warnings.skipped(e);
            return Optional.empty();
        }
    }

    private List<MaterialLayer> materialsOf(Entity owner) {
        return MaterialReader.read(model.materials.from(owner), model.units().metres());
    }
}
