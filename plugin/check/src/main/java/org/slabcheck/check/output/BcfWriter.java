package org.slabcheck.check.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.slabcheck.check.output.snapshot.Snapshots;
import org.slabcheck.core.result.ModelResult;

/** Writes a BCF 2.1 archive with one topic for each slab that fails, is not checked or is provisional. */
public final class BcfWriter {
    /** Zip dates start in 1980. For earlier ones the JDK adds a field that depends on the machine's time zone. */
    private static final Instant EARLIEST_ZIP_TIME = Instant.parse("1980-01-02T00:00:00Z");

    private final ZipOutputStream zip;
    private final LocalDateTime zipTime;

    private BcfWriter(ZipOutputStream zip, Instant created) {
        this.zip = zip;
        zipTime = LocalDateTime.ofInstant(Collections.max(List.of(created, EARLIEST_ZIP_TIME)), ZoneOffset.UTC);
    }

    /** The same result and time give the same bytes. Leaves the stream open. */
    public static void write(ModelResult result, Instant created, OutputStream out) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive, StandardCharsets.UTF_8)) {
            new BcfWriter(zip, created).entries(result, created);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("BCF could not be written as XML", e);
        }
        archive.writeTo(out);
    }

    private void entries(ModelResult result, Instant created) throws IOException, XMLStreamException {
        deflate("bcf.version", Bcf21.version());
        Snapshots snapshots = new Snapshots(result.slabs());
        int index = 0;
        for (Topic topic : Topic.allOf(result)) {
            index++;
            Viewpoint viewpoint = Viewpoint.of(topic, result);
            String folder = topic.guid() + "/";
            String utilisation = topic.slab().governing().map(Utilisation::text).orElse("");
            store(folder, new byte[0]);
            deflate(folder + "markup.bcf", Bcf21.markup(result.model(), topic, index, viewpoint, created));
            deflate(folder + Bcf21.VIEWPOINT_FILE, Bcf21.viewpoint(viewpoint));
            store(folder + Bcf21.SNAPSHOT_FILE, snapshots.png(topic.slab(), utilisation));
        }
    }

    private void deflate(String name, byte[] content) throws IOException {
        add(new ZipEntry(name), content);
    }

    private void store(String name, byte[] content) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        add(entry, content);
    }

    private void add(ZipEntry entry, byte[] content) throws IOException {
        entry.setTimeLocal(zipTime);
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}
