package org.slabcheck.ifc.step;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * One entity, decoded when an attribute is first read. Reading throws {@link EntityException} if the entity is
 * malformed or the attribute is not what was asked for.
 */
public final class Entity {
    private static final Catalog TEXT = Catalog.of(Entity.class);
    private static final int GLOBAL_ID_LENGTH = 22;

    final StepFile file;
    final int slot;
    private volatile Parser.@Nullable Attributes decoded;

    Entity(StepFile file, int slot) {
        this.file = file;
        this.slot = slot;
    }

    public int id() {
        return file.index.id(slot);
    }

    /** The class in IFC's camel case, such as {@code IfcSlab}. */
    public String type() {
        return entityClass().name();
    }

    public boolean isA(String ifcClass) {
        return entityClass().isA(ifcClass);
    }

    public int line() {
        return file.source.line(file.index.start(slot));
    }

    public List<String> attributeNames() {
        return entityClass().attributes();
    }

    /** False if the attribute is unset, or if the class has none of that name in this schema. */
    public boolean has(String attribute) {
        return entityClass().attributes().contains(attribute) && get(attribute).isSet();
    }

    public Value get(String attribute) {
        int position = entityClass().attributes().indexOf(attribute);
        if (position < 0) {
            throw damage(
                    entityClass().lineage().isEmpty()
                            ? TEXT.text("unknownClass")
                            : TEXT.text("noAttribute", attribute));
        }
        Parser.Attributes attributes = decoded();
        if (attributes.fault() != null) {
            throw damage(attributes.fault());
        }
        List<Object> values = attributes.values();
        return new Value(this, attribute, position < values.size() ? values.get(position) : Parser.Unset.VALUE);
    }

    /** A string or an enumeration's name, and empty unless {@link #has}. */
    public String text(String attribute) {
        return has(attribute) ? get(attribute).text() : "";
    }

    /** A string if it can be had, even from a malformed entity, and else empty. For naming things in messages. */
    public String salvagedText(String attribute) {
        int position = entityClass().attributes().indexOf(attribute);
        List<Object> values = decoded().values();
        return position >= 0 && position < values.size() && values.get(position) instanceof String text ? text : "";
    }

    public double number(String attribute) {
        return get(attribute).number();
    }

    public double number(String attribute, double ifUnset) {
        return has(attribute) ? number(attribute) : ifUnset;
    }

    public Entity entity(String attribute) {
        return get(attribute).entity();
    }

    public Entity entity(String attribute, String ifcClass) {
        return get(attribute).entity(ifcClass);
    }

    /** The entities of a list or a single reference, and none unless {@link #has}. */
    public List<Entity> entities(String attribute) {
        return has(attribute)
                ? get(attribute).items().stream().map(Value::entity).toList()
                : List.of();
    }

    /** The numbers that this entity refers to, found without decoding it, so also if it is malformed. */
    public int[] mentions() {
        return Mention.allIn(this).stream().mapToInt(Mention::id).toArray();
    }

    /** An exception that names this entity. The cause continues the sentence: "has no body". */
    public EntityException fault(Text cause) {
        return new EntityException(TEXT.text("entity", id(), type(), line(), cause));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.file == file && entity.slot == slot;
    }

    @Override
    public int hashCode() {
        return id();
    }

    @Override
    public String toString() {
        return "#" + id() + "=" + type();
    }

    /** As {@link #fault}, for data that no valid file holds. The file keeps a record of it. */
    public EntityException damage(Text cause) {
        EntityException fault = fault(cause);
        file.damaged.merge(id(), fault.reason(), BinaryOperator.minBy(Comparator.comparing(Text::toString)));
        return fault;
    }

    /** Also true if the entity is too malformed to tell. */
    boolean startsWithGlobalId() {
        List<Object> values = decoded().values();
        return values.isEmpty()
                ? decoded().fault() != null
                : values.get(0) instanceof String text && text.length() == GLOBAL_ID_LENGTH;
    }

    private EntityClass entityClass() {
        return file.index.entityClass(slot);
    }

    private Parser.Attributes decoded() {
        Parser.Attributes attributes = decoded;
        if (attributes == null) {
            attributes = new Parser(file.source, file.pages, file.index.attributesStart(slot), file.index.limit(slot))
                    .attributes();
            decoded = attributes;
        }
        return attributes;
    }
}
