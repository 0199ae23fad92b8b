package org.slabcheck.revision;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.step.StepFile;

/**
 * Finds the server's object for an entity of the downloaded file. Exporters repeat GlobalIds, so those that share a
 * class and a GlobalId are paired in order: the file's, which is that of their oids.
 */
public final class StoredElements {
    private static final Catalog TEXT = Catalog.of(StoredElements.class);

    private final StoredModel stored;
    private final Identities identities;
    private final Map<String, Map<String, List<StoredObject>>> byClass = new HashMap<>();

    StoredElements(StoredModel stored, StepFile download) {
        this.stored = stored;
        this.identities = new Identities(download);
    }

    public long oid(int entity) throws ServiceException, IOException {
        Identities.Identity identity = identities.of(entity);
        Map<String, List<StoredObject>> byGlobalId = byClass.get(identity.ifcClass());
        if (byGlobalId == null) {
            byGlobalId = stored.objects(identity.ifcClass()).stream()
                    .collect(Collectors.groupingBy(object -> object.text("GlobalId")));
            byClass.put(identity.ifcClass(), byGlobalId);
        }
        List<StoredObject> twins = byGlobalId.getOrDefault(identity.globalId(), List.of());
        if (twins.size() != identity.twins()) {
            throw new InputException(TEXT.text("notMatched", identity.ifcClass(), identity.globalId()));
        }
        return twins.get(identity.place()).oid();
    }
}
