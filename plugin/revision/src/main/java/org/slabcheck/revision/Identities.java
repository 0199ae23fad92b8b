package org.slabcheck.revision;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/** Names the elements of a file in a way that outlasts BIMserver's renumbering. */
final class Identities {
    /**
     * One element.
     *
     * @param twins how many elements have this class and GlobalId, which is 1 in a sound file
     * @param place which of them it is, from 0, in the order of the file's lines
     */
    record Identity(String ifcClass, String globalId, int twins, int place) {}

    private final StepFile file;
    private final Map<String, Map<String, List<Integer>>> byClass = new HashMap<>();

    Identities(StepFile file) {
        this.file = file;
    }

    Identity of(int id) {
        Entity entity = file.entity(id);
        String globalId = entity.salvagedText("GlobalId");
        List<Integer> twins = twins(entity.type(), globalId);
        return new Identity(entity.type(), globalId, twins.size(), twins.indexOf(id));
    }

    OptionalInt find(Identity identity) {
        List<Integer> twins = twins(identity.ifcClass(), identity.globalId());
        return twins.size() == identity.twins() ? OptionalInt.of(twins.get(identity.place())) : OptionalInt.empty();
    }

    private List<Integer> twins(String ifcClass, String globalId) {
        return byClass.computeIfAbsent(
                        ifcClass,
                        unused -> file.entities()
                                .filter(entity -> entity.type().equals(ifcClass))
                                .collect(Collectors.groupingBy(
                                        entity -> entity.salvagedText("GlobalId"),
                                        Collectors.mapping(Entity::id, Collectors.toList()))))
                .getOrDefault(globalId, List.of());
    }
}
