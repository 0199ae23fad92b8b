package org.slabcheck.revision;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.bcf.BcfVersion;

/** The files that the service keeps on one revision, as extended data. BIMserver can delete none of them. */
public final class StoredFiles {
    /** Clients find each file by the name of its schema. */
    public enum Kind {
        RESULTS("SLABCHECK_RESULTS_JSON_1", "application/json", "slabcheck.results.json"),
        BCF_2_1("BCF_ZIP_2_1", "application/zip", "slabcheck.bcf"),
        BCF_3_0("BCF_ZIP_3_0", "application/zip", "slabcheck.bcf"),
        REPORT("SLABCHECK_REPORT_HTML_1", "text/html", "slabcheck.report.html"),
        SETS("SLABCHECK_SETS_JSON_1", "application/json", "slabcheck.sets.json"),
        NUMBERS("SLABCHECK_NUMBERS_GZIP_1", "application/gzip", "slabcheck.numbers.gz"),
        /** Stored last. */
        RUN("SLABCHECK_RUN_JSON_1", "application/json", "slabcheck.run.json");

        private final String schemaName;
        private final String contentType;
        private final String fileName;

        Kind(String schemaName, String contentType, String fileName) {
            this.schemaName = schemaName;
            this.contentType = contentType;
            this.fileName = fileName;
        }

        public static Kind of(Output output, BcfVersion version) {
            return switch (output) {
                case RESULTS -> RESULTS;
                case REPORT -> REPORT;
                case BCF -> version == BcfVersion.V3_0 ? BCF_3_0 : BCF_2_1;
            };
        }

        public String schemaName() {
            return schemaName;
        }
    }

    private final ServiceInterface service;
    private final long roid;

    public StoredFiles(ServiceInterface service, long roid) {
        this.service = service;
        this.roid = roid;
    }

    public Optional<byte[]> newest(Kind kind) throws ServerException, UserException {
        return newest(kind, Instant.MAX);
    }

    /** The newest of those that were stored by then, on the server's clock. */
    public Optional<byte[]> newest(Kind kind, Instant time) throws ServerException, UserException {
        OptionalLong schema = schema(kind);
        if (schema.isEmpty()) {
            return Optional.empty();
        }
        List<SExtendedData> candidates = service.getAllExtendedDataOfRevision(roid).stream()
                .filter(data -> data.getSchemaId() == schema.getAsLong())
                .filter(data -> !data.getAdded().toInstant().isAfter(time))
                .sorted(Comparator.comparingLong(SExtendedData::getOid).reversed())
                .toList();
        for (SExtendedData data : candidates) {
            SFile file = service.getFile(data.getFileId());
            // Other services store BCF too.
            if (kind.fileName.equals(file.getFilename())) {
                return Optional.of(file.getData());
            }
        }
        return Optional.empty();
    }

    /** Does nothing if this is the newest of its kind already, so that a repeated run leaves no duplicates. */
    public void store(Kind kind, String title, byte[] content) throws ServerException, UserException {
        if (newest(kind).filter(stored -> Arrays.equals(stored, content)).isPresent()) {
            return;
        }
        SFile file = new SFile();
        file.setFilename(kind.fileName);
        file.setMime(kind.contentType);
        file.setSize(content.length);
        file.setData(content);

        SExtendedData data = new SExtendedData();
        data.setTitle(title);
        data.setSize(content.length);
        OptionalLong schema = schema(kind);
        data.setSchemaId(schema.isPresent() ? schema.getAsLong() : addSchema(kind));
        data.setFileId(service.uploadFile(file));
        service.addExtendedDataToRevision(roid, data);
    }

    private OptionalLong schema(Kind kind) throws ServerException, UserException {
        return service.getAllExtendedDataSchemas().stream()
                .filter(schema -> kind.schemaName.equals(schema.getName()))
                .mapToLong(SExtendedDataSchema::getOid)
                .min();
    }

    /** A server that was set up offline has none of the usual schemas, and no server has ours. */
    private long addSchema(Kind kind) throws ServerException, UserException {
        SExtendedDataSchema schema = new SExtendedDataSchema();
        schema.setName(kind.schemaName);
        schema.setContentType(kind.contentType);
        return service.addExtendedDataSchema(schema);
    }
}
