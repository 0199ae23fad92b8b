package org.slabcheck.service;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/**
 * Finds the server's object for each slab of the downloaded file. Exporters repeat GlobalIds, so those that share a
 * class and a GlobalId are paired in order: the file's, which is that of their oids.
 */
final class StoredSlabs {
    private static final Catalog TEXT = Catalog.of(StoredSlabs.class);

    private StoredSlabs() {}

    /** By entity number in {@code file}. */
    static Map<Integer, StoredObject> find(StoredModel stored, StepFile file, List<SlabResult> slabs)
            throws ServiceException, IOException {
        Map<Integer, StoredObject> found = new HashMap<>();
        List<String> classes = slabs.stream()
                .map(slab -> file.entity(slab.element().id()).type())
                .distinct()
                .toList();
        for (String ifcClass : classes) {
            Map<String, List<StoredObject>> onServer =
                    stored.objects(ifcClass).stream().collect(Collectors.groupingBy(object -> object.text("GlobalId")));
            file.entities()
                    .filter(entity -> entity.type().equals(ifcClass))
                    .collect(Collectors.groupingBy(entity -> entity.salvagedText("GlobalId")))
                    .forEach((globalId, inFile) -> pair(inFile, onServer.getOrDefault(globalId, List.of()), found));
        }
        return found;
    }

    private static void pair(List<Entity> inFile, List<StoredObject> onServer, Map<Integer, StoredObject> found) {
        if (inFile.size() != onServer.size()) {
            Entity first = inFile.get(0);
            throw new RunException(TEXT.text("notMatched", first.type(), first.salvagedText("GlobalId")));
        }
        for (int i = 0; i < inFile.size(); i++) {
            found.put(inFile.get(i).id(), onServer.get(i));
        }
    }
}
