package org.slabcheck.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.check.output.ResultProperties;
import org.slabcheck.revision.StoredModel;
import org.slabcheck.revision.StoredObject;

/**
 * The result sets that a revision already holds. BIMserver cannot remove two linked objects in one transaction, so a
 * set that belongs to one slab alone is rewritten in place, and any other is cut loose from its elements.
 */
final class EarlierSets {
    /**
     * A set that may be rewritten.
     *
     * @param properties all that it lists
     * @param rewritable by name, those single values that nothing else lists
     */
    record OwnSet(long oid, long relation, List<Long> properties, Map<String, Long> rewritable) {}

    private final Map<Long, OwnSet> byElement = new HashMap<>();
    private final Set<Long> relations = new LinkedHashSet<>();

    private EarlierSets() {}

    static EarlierSets read(StoredModel stored) throws ServiceException, IOException {
        EarlierSets earlier = new EarlierSets();
        List<StoredObject> sets = stored.objects(SetWriter.SET);
        Map<Long, StoredObject> resultSets = sets.stream()
                .filter(set -> set.text("Name").equals(ResultProperties.SET_NAME))
                .collect(Collectors.toMap(StoredObject::oid, Function.identity()));
        if (resultSets.isEmpty()) {
            return earlier;
        }
        Map<Long, String> unshared = unsharedProperties(stored, sets);
        Map<Long, List<StoredObject>> relationsBySet = new HashMap<>();
        for (StoredObject relation : stored.objects(SetWriter.RELATION)) {
            for (long set : relation.references("RelatingPropertyDefinition")) {
                relationsBySet.computeIfAbsent(set, oid -> new ArrayList<>()).add(relation);
            }
        }
        resultSets.forEach((oid, set) -> earlier.add(set, relationsBySet.getOrDefault(oid, List.of()), unshared));
        return earlier;
    }

    Optional<OwnSet> of(long element) {
        return Optional.ofNullable(byElement.get(element));
    }

    /** Every relation that gives an element a result set. */
    Set<Long> relations() {
        return new LinkedHashSet<>(relations);
    }

    private void add(StoredObject set, List<StoredObject> itsRelations, Map<Long, String> unshared) {
        itsRelations.forEach(relation -> relations.add(relation.oid()));
        List<Long> elements = itsRelations.stream()
                .flatMap(relation -> relation.references("RelatedObjects").stream())
                .toList();
        if (itsRelations.size() != 1
                || elements.size() != 1
                || !set.references("DefinesType").isEmpty()) {
            return;
        }
        List<Long> properties = set.references("HasProperties");
        Map<String, Long> rewritable = new HashMap<>();
        for (long property : properties) {
            String name = unshared.get(property);
            if (name != null) {
                rewritable.put(name, property);
            }
        }
        byElement.put(elements.get(0), new OwnSet(set.oid(), itsRelations.get(0).oid(), properties, rewritable));
    }

    /** Some exporters merge equal properties of different sets into one entity. */
    private static Map<Long, String> unsharedProperties(StoredModel stored, List<StoredObject> sets)
            throws ServiceException, IOException {
        List<StoredObject> holders = new ArrayList<>(sets);
        holders.addAll(stored.objects("IfcComplexProperty"));
        Map<Long, Long> uses = holders.stream()
                .flatMap(holder -> holder.references("HasProperties").stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return stored.objects(SetWriter.PROPERTY).stream()
                .filter(property -> uses.getOrDefault(property.oid(), 0L) == 1)
                .collect(Collectors.toMap(StoredObject::oid, property -> property.text("Name")));
    }
}
