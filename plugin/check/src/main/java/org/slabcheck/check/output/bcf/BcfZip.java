package org.slabcheck.check.output.bcf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.output.snapshot.Snapshots;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.ModelResult;

/** Writes a BCF archive with one topic for each finding. */
public final class BcfZip {
    /** Zip dates start in 1980. For earlier ones the JDK adds a field that depends on the machine's time zone. */
    private static final Instant EARLIEST_ZIP_TIME = Instant.parse("1980-01-02T00:00:00Z");

    /** So it does for those after 2099. */
    private static final Instant LATEST_ZIP_TIME = Instant.parse("2099-12-30T00:00:00Z");

    private final ZipOutputStream zip;
    private final LocalDateTime zipTime;

    private BcfZip(ZipOutputStream zip, Instant created) {
        this.zip = zip;
        Instant latest = Collections.min(List.of(created, LATEST_ZIP_TIME));
        zipTime = LocalDateTime.ofInstant(Collections.max(List.of(latest, EARLIEST_ZIP_TIME)), ZoneOffset.UTC);
    }

    public static byte[] of(Review review, BcfVersion version, Instant created) {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive, StandardCharsets.UTF_8)) {
            new BcfZip(zip, created).entries(review, version, created);
        } catch (XMLStreamException | IOException e) {
            throw new IllegalStateException("BCF could not be written to memory", e);
        }
        return archive.toByteArray();
    }

    private void entries(Review review, BcfVersion version, Instant created) throws IOException, XMLStreamException {
        ModelResult result = review.result();
        BcfXml xml = new BcfXml(version, result.model(), created);
        List<Topic> topics = review.findings().stream()
                .map(finding -> Topic.of(finding, review.language()))
                .toList();
        deflate("bcf.version", xml.version());
        if (version == BcfVersion.V3_0) {
            deflate("extensions.xml", BcfXml.extensions(topics));
        }
        List<Map<Viewpoint, byte[]>> pictures = Parallel.map(topics, topic -> pictures(topic, result));
        for (int i = 0; i < topics.size(); i++) {
            String folder = topics.get(i).guid() + "/";
            store(folder, new byte[0]);
            deflate(
                    folder + "markup.bcf",
                    xml.markup(topics.get(i), i + 1, List.copyOf(pictures.get(i).keySet())));
            for (Map.Entry<Viewpoint, byte[]> each : pictures.get(i).entrySet()) {
                deflate(folder + each.getKey().file(), xml.viewpoint(each.getKey()));
                store(folder + each.getKey().snapshotFile(), each.getValue());
            }
        }
    }

    private static Map<Viewpoint, byte[]> pictures(Topic topic, ModelResult result) {
        Map<Viewpoint, byte[]> pictures = new LinkedHashMap<>();
        for (Viewpoint viewpoint : Viewpoint.of(topic, result)) {
            Optional<Point3> centre = viewpoint.spot().filter(spot -> viewpoint.closeUp());
            pictures.put(viewpoint, Snapshots.png(topic.finding(), result.slabs(), centre));
        }
        return pictures;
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
