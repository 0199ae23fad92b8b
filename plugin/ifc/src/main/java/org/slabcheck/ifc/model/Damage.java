package org.slabcheck.ifc.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepFile;

/**
 * The elements that depend on the damaged entities which have been read so far. A reader that skips such an entity
 * carries on without a property, a load or a whole element, and this is how the slabs concerned come to know.
 *
 * @param anywhere set if something is lost whose place cannot be told
 * @param byElement the first fault that each element depends on, in the order of their numbers
 */
public record Damage(Optional<Text> anywhere, Map<Integer, Text> byElement) {
    private static final Catalog TEXT = Catalog.of(Damage.class);

    /** Each step from an entity to those that refer to it is a pass over the file. */
    private static final int MOST_STEPS = 64;

    public static Damage in(IfcModel model) {
        StepFile file = model.file();
        Map<Integer, Text> front = file.damage();
        cyclicParts(file)
                .forEach(part -> front.putIfAbsent(
                        part.id(), part.fault(TEXT.text("cyclicParts")).reason()));
        List<Text> lost = new ArrayList<>();
        file.unknownObjects().stream()
                .limit(1)
                .forEach(
                        entity -> lost.add(entity.fault(TEXT.text("lostObject")).reason()));
        Map<Integer, Text> byElement = new TreeMap<>();
        Set<Integer> seen = new HashSet<>(front.keySet());
        for (int step = 0; step < MOST_STEPS && !front.isEmpty(); step++) {
            Map<Integer, Text> shared = new TreeMap<>();
            Map<Integer, Text> next = new TreeMap<>();
            front.forEach((id, fault) -> {
                Entity entity = file.entity(id);
                if (entity.isA("IfcProduct")) {
                    byElement.put(id, fault);
                } else if (entity.isA("IfcRelationship")) {
                    objects(entity)
                            .ifPresentOrElse(
                                    objects -> objects.forEach(object -> next.putIfAbsent(object.id(), fault)),
                                    () -> lost.add(fault));
                } else if (entity.isA("IfcProject")) {
                    lost.add(fault);
                } else {
                    shared.put(id, fault);
                    definedBy(entity).forEach(material -> next.putIfAbsent(material.id(), fault));
                }
            });
            addUsers(file, shared, next);
            next.keySet().removeIf(id -> !seen.add(id));
            front.clear();
            front.putAll(next);
        }
        lost.addAll(front.values());
        return new Damage(lost.stream().findFirst(), byElement);
    }

    private static void addUsers(StepFile file, Map<Integer, Text> used, Map<Integer, Text> users) {
        if (!used.isEmpty()) {
            for (Entity user : file.referring(used::containsKey)) {
                Arrays.stream(user.mentions())
                        .filter(used::containsKey)
                        .forEach(id -> users.putIfAbsent(user.id(), used.get(id)));
            }
        }
    }

    /** A material does not refer to its properties: they refer to it. */
    private static List<Entity> definedBy(Entity properties) {
        try {
            return properties.isA("IfcMaterialProperties") ? properties.entities("Material") : List.of();
        } catch (EntityException e) {
            return List.of();
        }
    }

    /** What a relationship says something about, or nothing if that cannot be read in full. */
    private static Optional<List<Entity>> objects(Entity relationship) {
        try {
            List<Entity> objects = new ArrayList<>();
            for (String name : relationship.attributeNames()) {
                if (name.matches("Related(Objects|Elements?|Structural\\w+|Coverings)|Relating(Building)?Element")) {
                    relationship.get(name).items().forEach(item -> objects.add(item.entity()));
                }
            }
            return Optional.of(objects).filter(found -> !found.isEmpty());
        } catch (EntityException e) {
            return Optional.empty();
        }
    }

    /** What is left once every whole that is no part has been peeled off: the cycles, and their parts. */
    private static List<Entity> cyclicParts(StepFile file) {
        Map<Integer, List<Integer>> parts = new HashMap<>();
        Map<Integer, Integer> wholes = new TreeMap<>();
        for (Entity relation : file.all("IfcRelAggregates")) {
            try {
                int whole = relation.entity("RelatingObject").id();
                for (Entity part : relation.entities("RelatedObjects")) {
                    parts.computeIfAbsent(whole, key -> new ArrayList<>()).add(part.id());
                    wholes.merge(part.id(), 1, Integer::sum);
                }
            } catch (EntityException e) {
                // The file has it on record since the model was indexed.
            }
        }
        Deque<Integer> free = new ArrayDeque<>(parts.keySet());
        free.removeIf(wholes::containsKey);
        while (!free.isEmpty()) {
            for (int part : parts.getOrDefault(free.remove(), List.of())) {
                if (wholes.computeIfPresent(part, (key, count) -> count == 1 ? null : count - 1) == null) {
                    free.add(part);
                }
            }
        }
        return wholes.keySet().stream().map(file::entity).toList();
    }
}
