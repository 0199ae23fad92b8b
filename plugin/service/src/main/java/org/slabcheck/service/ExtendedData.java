package org.slabcheck.service;

import java.util.concurrent.locks.Lock;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.core.text.Text;

/** Stores files on one revision. */
final class ExtendedData {
    /** Clients find each file by the name of its schema. */
    enum Kind {
        BCF("BCF_ZIP_2_1", "application/zip", "slabcheck.bcf"),
        RESULTS("SLABCHECK_RESULTS_JSON_1", "application/json", "slabcheck.results.json"),
        RUN("SLABCHECK_RUN_JSON_1", "application/json", "slabcheck.run.json");

        private final String schemaName;
        private final String contentType;
        private final String fileName;

        Kind(String schemaName, String contentType, String fileName) {
            this.schemaName = schemaName;
            this.contentType = contentType;
            this.fileName = fileName;
        }
    }

    private final ServiceInterface service;
    private final long roid;
    private final Lock writing;

    ExtendedData(ServiceInterface service, long roid, Lock writing) {
        this.service = service;
        this.roid = roid;
        this.writing = writing;
    }

    void add(Kind kind, Text title, byte[] content) throws ServerException, UserException {
        SFile file = new SFile();
        file.setFilename(kind.fileName);
        file.setMime(kind.contentType);
        file.setSize(content.length);
        file.setData(content);

        SExtendedData data = new SExtendedData();
        data.setTitle(title.toString());
        data.setSize(content.length);
        writing.lock();
        try {
            data.setSchemaId(schema(kind));
            data.setFileId(service.uploadFile(file));
            service.addExtendedDataToRevision(roid, data);
        } finally {
            writing.unlock();
        }
    }

    /** A server that was set up offline has none of the usual schemas, and no server has ours. */
    private long schema(Kind kind) throws ServerException, UserException {
        for (SExtendedDataSchema schema : service.getAllExtendedDataSchemas()) {
            if (kind.schemaName.equals(schema.getName())) {
                return schema.getOid();
            }
        }
        SExtendedDataSchema schema = new SExtendedDataSchema();
        schema.setName(kind.schemaName);
        schema.setContentType(kind.contentType);
        return service.addExtendedDataSchema(schema);
    }
}
