package org.slabcheck.ifc.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Value;

/** One class of relationship, indexed in one direction. */
public final class Links {
    private final Map<Integer, List<Entity>> relationsById = new HashMap<>();
    private final String to;

    Links(List<Entity> relations, String from, String to, Warnings warnings) {
        this.to = to;
        for (Entity relation : relations) {
            for (int id : sources(relation, from, warnings)) {
                relationsById.computeIfAbsent(id, key -> new ArrayList<>(2)).add(relation);
            }
        }
    }

    /** Throws if a relationship that mentions the entity is unreadable, so that no opening or input goes unseen. */
    public List<Entity> from(Entity entity) {
        return relations(entity).stream()
                .flatMap(relation -> relation.get(to).items().stream())
                .map(Value::entity)
                .filter(target -> !target.equals(entity))
                .distinct()
                .toList();
    }

    /** The relationships themselves, for those that carry data. */
    public List<Entity> relations(Entity entity) {
        return relationsById.getOrDefault(entity.id(), List.of());
    }

    private int[] sources(Entity relation, String from, Warnings warnings) {
        try {
            List<Value> items = relation.get(from).items();
            int[] ids = new int[items.size()];
            int count = 0;
            for (Value item : items) {
                try {
                    ids[count] = item.entity().id();
                    count++;
                } catch (EntityException e) {
                    warnings.skipped(e);
                }
            }
            return Arrays.copyOf(ids, count);
        } catch (EntityException e) {
            warnings.skipped(e);
            return relation.mentions();
        }
    }
}
