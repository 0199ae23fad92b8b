package org.slabcheck.revision;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Reads one revision from the server. */
public final class StoredModel {
    private static final Catalog TEXT = Catalog.of(StoredModel.class);
    private static final String JSON_WRITER = "org.bimserver.serializers.JsonStreamingSerializerPlugin";
    private static final String IFC2X3_WRITER =
            "org.bimserver.ifc.step.serializer.Ifc2x3tc1StepStreamingSerializerPlugin";
    private static final String IFC4_WRITER = "org.bimserver.ifc.step.serializer.Ifc4StepStreamingSerializerPlugin";

    private final BimServerClientInterface client;
    private final String schema;
    private final long roid;

    /** @param schema as the project names it */
    StoredModel(BimServerClientInterface client, String schema, long roid) {
        this.client = client;
        this.schema = schema;
        this.roid = roid;
    }

    public boolean isIfc2x3() {
        return schema.equalsIgnoreCase("ifc2x3tc1");
    }

    /** The entities get new numbers. Those of one class follow each other in the order of their oids. */
    byte[] step() throws ServiceException, IOException {
        if (!isIfc2x3() && !schema.equalsIgnoreCase("ifc4")) {
            throw new InputException(TEXT.text("unknownSchema", schema));
        }
        ObjectNode everything = Json.MAPPER.createObjectNode().put("includeAllFields", true);
        return DownloadHeader.repair(download(everything, isIfc2x3() ? IFC2X3_WRITER : IFC4_WRITER));
    }

    /** The objects of exactly this class, in the order of their oids. */
    public List<StoredObject> objects(String ifcClass) throws ServiceException, IOException {
        return query(Json.MAPPER.createObjectNode().put("type", ifcClass));
    }

    /** The answer to a query in BIMserver's own language, in the order of the oids. */
    List<StoredObject> query(ObjectNode query) throws ServiceException, IOException {
        JsonNode answer = Json.MAPPER.readTree(download(query, JSON_WRITER));
        List<StoredObject> objects = new ArrayList<>();
        answer.path("objects").forEach(object -> objects.add(new StoredObject(object)));
        objects.sort(Comparator.comparingLong(StoredObject::oid));
        return objects;
    }

    /** The client's own download method logs a failure and returns as if all were well. */
    private byte[] download(ObjectNode query, String writerClass) throws ServiceException, IOException {
        long topic = client.getServiceInterface().download(Set.of(roid), query.toString(), writer(writerClass), false);
        try (InputStream in = client.getDownloadData(topic)) {
            byte[] bytes = in == null ? new byte[0] : in.readAllBytes();
            if (bytes.length == 0) {
                throw new InputException(TEXT.text("noDownload"));
            }
            return bytes;
        } finally {
            client.getServiceInterface().cleanupLongAction(topic);
        }
    }

    private long writer(String writerClass) throws ServiceException {
        try {
            return client.getPluginInterface()
                    .getSerializerByPluginClassName(writerClass)
                    .getOid();
        } catch (UserException e) {
            throw new InputException(TEXT.text("noWriter", String.valueOf(e.getMessage())));
        }
    }
}
