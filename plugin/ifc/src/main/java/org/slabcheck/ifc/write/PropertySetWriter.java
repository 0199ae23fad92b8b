package org.slabcheck.ifc.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Schema;
import org.slabcheck.ifc.step.StepEdit;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.step.StepStrings;

/** Writes a copy of a file with one property set on each of some elements. */
public final class PropertySetWriter {
    private static final Catalog TEXT = Catalog.of(PropertySetWriter.class);
    private static final int LABEL_LENGTH = 255;

    private final StepFile file;
    private final String setName;
    private final StepEdit edit;
    private final GlobalIds globalIds;
    private int lastId;

    private PropertySetWriter(StepFile file, String setName) {
        this.file = file;
        this.setName = setName;
        edit = new StepEdit(file);
        Set<Integer> removed = EarlierSets.remove(file, setName, edit);
        globalIds = new GlobalIds(file, removed);
        int highest = file.entities()
                .mapToInt(Entity::id)
                .reduce(0, (most, id) -> id > most && !removed.contains(id) ? id : most);
        // A dangling reference counts too: a new entity must not become its target.
        lastId = file.referring(id -> id > highest && !removed.contains(id)).stream()
                .filter(entity -> !removed.contains(entity.id()))
                .flatMapToInt(entity -> Arrays.stream(entity.mentions()))
                .filter(id -> !removed.contains(id))
                .reduce(highest, Math::max);
    }

    /**
     * All earlier sets of that name are removed, and every other byte is kept. The stream is left open.
     *
     * @param byElementId the properties of each element, with distinct names; an empty list gives no set
     */
    public static void write(
            StepFile file, String setName, Map<Integer, List<PropertyValue>> byElementId, OutputStream out)
            throws IOException {
        PropertySetWriter writer = new PropertySetWriter(file, setName);
        Map<Integer, List<PropertyValue>> sets = new TreeMap<>(byElementId);
        sets.values().removeIf(List::isEmpty);
        if (!sets.isEmpty()) {
            String history = writer.ownerHistory();
            sets.forEach((id, values) -> writer.addSet(file.entity(id), values, history));
        }
        writer.edit.writeTo(out);
    }

    /** IFC2X3 demands one. A new one is dated 0, so that the output does not depend on the clock. */
    private String ownerHistory() {
        if (file.schemaFamily() != Schema.IFC2X3) {
            return "$";
        }
        List<Entity> existing = file.all("IfcOwnerHistory");
        if (!existing.isEmpty()) {
            return "#" + existing.get(0).id();
        }
        String person = add("IFCPERSON($,'SlabCheck',$,$,$,$,$,$)");
        String organisation = add("IFCORGANIZATION($,'SlabCheck',$,$,$)");
        String user = add("IFCPERSONANDORGANIZATION(" + person + "," + organisation + ",$)");
        String application = add("IFCAPPLICATION(" + organisation + ",'1','SlabCheck','SlabCheck')");
        return add("IFCOWNERHISTORY(" + user + "," + application + ",$,.NOCHANGE.,$,$,$,0)");
    }

    private void addSet(Entity element, List<PropertyValue> values, String history) {
        if (values.stream().map(PropertyValue::name).distinct().count() < values.size()) {
            throw new IllegalArgumentException("Property names repeat in the set of " + element);
        }
        StringJoiner properties = new StringJoiner(",", "(", ")");
        for (PropertyValue value : values) {
            properties.add(add("IFCPROPERTYSINGLEVALUE(" + name(value.name()) + ",$," + literal(value) + ",$)"));
        }
        String seed = setName + "/" + element.salvagedText("GlobalId");
        String set = add("IFCPROPERTYSET('" + globalIds.next(seed + "/set") + "'," + history + "," + name(setName)
                + ",$," + properties + ")");
        add("IFCRELDEFINESBYPROPERTIES('" + globalIds.next(seed + "/relationship") + "'," + history + ",$,$,(#"
                + element.id() + ")," + set + ")");
    }

    private String add(String body) {
        if (lastId == Integer.MAX_VALUE) {
            throw file.refusal(TEXT.text("noFreeIds"));
        }
        lastId++;
        edit.add(lastId, body);
        return "#" + lastId;
    }

    private static String name(String name) {
        if (name.length() > LABEL_LENGTH) {
            throw new IllegalArgumentException("A name is longer than " + LABEL_LENGTH + " characters: " + name);
        }
        return StepStrings.encode(name);
    }

    private static String literal(PropertyValue property) {
        if (property instanceof PropertyValue.Real real) {
            if (!Double.isFinite(real.value())) {
                throw new IllegalArgumentException("STEP has no form for " + real);
            }
            // Java's form always has a point and an upper-case E, as STEP demands, in every locale.
            return "IFCREAL(" + (real.value() + 0.0) + ")";
        }
        if (property instanceof PropertyValue.Label label) {
            return (label.value().length() > LABEL_LENGTH ? "IFCTEXT(" : "IFCLABEL(")
                    + StepStrings.encode(label.value()) + ")";
        }
        return "IFCTEXT(" + StepStrings.encode(((PropertyValue.LongText) property).value()) + ")";
    }
}
