package org.slabcheck.ifc.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** An attribute's value, or an item of it. A wrapper such as {@code IFCLABEL(...)} is looked through. */
public final class Value {
    private static final Catalog TEXT = Catalog.of(Value.class);

    private final Entity owner;
    private final String attribute;
    private final String keyword;
    private final Object content;

    Value(Entity owner, String attribute, Object parsed) {
        this.owner = owner;
        this.attribute = attribute;
        keyword = parsed instanceof Parser.Typed typed ? typed.keyword() : "";
        content = parsed instanceof Parser.Typed typed ? typed.value() : parsed;
    }

    public boolean isSet() {
        return content != Parser.Unset.VALUE;
    }

    public boolean isList() {
        return content instanceof List;
    }

    public boolean isReference() {
        return content instanceof Parser.Reference;
    }

    /** The wrapper's type in camel case, such as {@code IfcLengthMeasure}, or empty. */
    public String typeName() {
        return owner.file.schemaFamily().typeName(keyword);
    }

    /** A String, Double or Boolean. Empty for an unset or unknown value, a list or a reference. */
    public Optional<Object> simple() {
        if (content instanceof Parser.Enumeration enumeration) {
            return switch (enumeration.name()) {
                case "T", "TRUE" -> Optional.of(true);
                case "F", "FALSE" -> Optional.of(false);
                case "U", "UNKNOWN" -> Optional.empty();
                default -> Optional.of(enumeration.name());
            };
        }
        if (content instanceof Double) {
            return Optional.of(number());
        }
        return content instanceof String ? Optional.of(content) : Optional.empty();
    }

    /** Always finite. */
    public double number() {
        if (!(content instanceof Double number)) {
            throw mismatch(TEXT.text("notNumber", attribute));
        }
        if (!Double.isFinite(number)) {
            throw mismatch(TEXT.text("absurdNumber", attribute));
        }
        return number;
    }

    public int integer() {
        double number = number();
        if (number != (int) number) {
            throw mismatch(TEXT.text("notInteger", attribute));
        }
        return (int) number;
    }

    public boolean bool() {
        if (simple().orElse("") instanceof Boolean value) {
            return value;
        }
        throw mismatch(TEXT.text("notBoolean", attribute));
    }

    /** A string, or an enumeration's name. */
    public String text() {
        if (content instanceof Parser.Enumeration enumeration) {
            return enumeration.name();
        }
        if (content instanceof String text) {
            return text;
        }
        throw mismatch(TEXT.text("notText", attribute));
    }

    /** The number referred to, whether or not the file has that entity. */
    public int referenceId() {
        if (content instanceof Parser.Reference reference) {
            return reference.id();
        }
        throw mismatch(TEXT.text("notReference", attribute));
    }

    public Entity entity() {
        int id = referenceId();
        return owner.file.find(id).orElseThrow(() -> owner.damage(TEXT.text("dangling", attribute, id)));
    }

    public Entity entity(String ifcClass) {
        Entity entity = entity();
        if (!entity.isA(ifcClass)) {
            throw owner.damage(TEXT.text("wrongClass", attribute, entity.id(), entity.type(), ifcClass));
        }
        return entity;
    }

    public List<Value> list() {
        if (!(content instanceof List<?> items)) {
            throw mismatch(TEXT.text("notList", attribute));
        }
        List<Value> values = new ArrayList<>(items.size());
        for (Object item : items) {
            values.add(new Value(owner, attribute, item));
        }
        return values;
    }

    /** The items of a list, or this value alone: schemas differ in which of the two an attribute holds. */
    public List<Value> items() {
        return isList() ? list() : List.of(this);
    }

    private EntityException mismatch(Text cause) {
        if (isSet()) {
            return owner.damage(cause);
        }
        // A product may go without a placement or a shape, and then is only of no use.
        Text unset = TEXT.text("unset", attribute);
        return owner.isA("IfcProduct") ? owner.fault(unset) : owner.damage(unset);
    }
}
