package org.slabcheck.check.output;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.slabcheck.core.result.ModelResult;
import org.xml.sax.InputSource;

/** A written BCF archive, unpacked again with the JDK's readers. Topics count from 0, in the archive's order. */
record BcfArchive(Map<String, byte[]> entries) {
    static final Instant CREATED = Instant.parse("2026-02-03T04:05:06.789Z");

    static byte[] bytes(ModelResult result) throws IOException {
        return Results.outputs(result).render(Output.BCF);
    }

    static BcfArchive of(ModelResult result) throws IOException {
        return of(Results.outputs(result));
    }

    static BcfArchive of(Outputs outputs) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(outputs.render(Output.BCF)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return new BcfArchive(entries);
    }

    List<String> folders() {
        return entries.keySet().stream().filter(name -> name.endsWith("/")).toList();
    }

    List<String> markup(int topic, String path) {
        return select(topic, "markup.bcf", path);
    }

    List<String> viewpoint(int topic, String path) {
        return select(topic, "viewpoint.bcfv", path);
    }

    BufferedImage snapshot(int topic) throws IOException {
        return ImageIO.read(open(topic, "snapshot.png"));
    }

    private InputStream open(int topic, String file) {
        return new ByteArrayInputStream(entries.get(folders().get(topic) + file));
    }

    private List<String> select(int topic, String file, String path) {
        List<String> found = new ArrayList<>();
        try {
            XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluateExpression(path, new InputSource(open(topic, file)), XPathNodes.class)
                    .forEach(node -> found.add(node.getTextContent()));
        } catch (XPathExpressionException e) {
            throw new AssertionError(file + " is not well-formed", e);
        }
        return found;
    }
}
