package org.slabcheck.ifc.write;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepEdit;
import org.slabcheck.ifc.step.StepFile;

/** Removes the property sets of one name, and whatever exists only for them. */
final class EarlierSets {
    private final StepFile file;
    private final Set<Integer> removed = new HashSet<>();
    private final Set<Entity> referrers = new LinkedHashSet<>();

    private EarlierSets(StepFile file) {
        this.file = file;
    }

    /** Gives the numbers of the entities that are removed. */
    static Set<Integer> remove(StepFile file, String setName, StepEdit edit) {
        List<Entity> sets = file.all("IfcPropertySet").stream()
                .filter(set -> set.salvagedText("Name").equals(setName))
                .toList();
        if (sets.isEmpty()) {
            return Set.of();
        }
        EarlierSets earlier = new EarlierSets(file);
        sets.forEach(set -> earlier.removed.add(set.id()));
        earlier.removeEmptyRelationships();
        earlier.removeUnusedProperties(sets);
        earlier.removed.forEach(id -> edit.remove(file.entity(id)));
        earlier.referrers.stream()
                .filter(referrer -> !earlier.removed.contains(referrer.id()))
                .forEach(referrer -> edit.unlink(referrer, earlier.removed));
        return earlier.removed;
    }

    /** Only rooted entities can refer to a set, and nothing refers to the relationships that hold one. */
    private void removeEmptyRelationships() {
        for (Entity entity : file.all("IfcRoot")) {
            if (Arrays.stream(entity.mentions()).anyMatch(removed::contains)) {
                referrers.add(entity);
            }
        }
        referrers.stream()
                .filter(referrer -> referrer.isA("IfcRelationship") && losesAnEnd(referrer))
                .toList()
                .forEach(relationship -> removed.add(relationship.id()));
    }

    private boolean losesAnEnd(Entity relationship) {
        try {
            return relationship.attributeNames().stream()
                    .map(name -> relationship.get(name).items())
                    .anyMatch(items -> !items.isEmpty()
                            && items.stream()
                                    .allMatch(item -> item.isReference() && removed.contains(item.referenceId())));
        } catch (EntityException e) {
            // A malformed relationship is kept, less its references to what is removed.
            return false;
        }
    }

    /** Exporters that merge equal properties make other sets share ours. */
    private void removeUnusedProperties(List<Entity> sets) {
        Set<Integer> unused = propertiesUnder(sets);
        List<Entity> users = file.referring(unused::contains).stream()
                .filter(entity -> !removed.contains(entity.id()) && !unused.contains(entity.id()))
                .toList();
        unused.removeAll(propertiesUnder(users));
        removed.addAll(unused);
    }

    private Set<Integer> propertiesUnder(List<Entity> holders) {
        Set<Integer> found = new HashSet<>();
        Deque<Entity> pending = new ArrayDeque<>(holders);
        while (!pending.isEmpty()) {
            for (int id : pending.remove().mentions()) {
                file.find(id)
                        .filter(entity -> entity.isA("IfcProperty") && found.add(id))
                        .ifPresent(pending::add);
            }
        }
        return found;
    }
}
