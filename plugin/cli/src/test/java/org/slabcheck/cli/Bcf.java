package org.slabcheck.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.xml.sax.InputSource;

/** A BCF file, unpacked with the JDK's readers. */
record Bcf(Map<String, byte[]> entries) {
    static Bcf read(Path file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return new Bcf(entries);
    }

    List<String> topics() {
        return entries.keySet().stream()
                .filter(name -> name.endsWith("/"))
                .map(name -> name.replace("/", ""))
                .toList();
    }

    List<String> markup(String topic, String path) {
        return select(entries.get(topic + "/markup.bcf"), path);
    }

    List<String> viewpoint(String topic, String path) {
        return select(entries.get(topic + "/viewpoint.bcfv"), path);
    }

    static List<String> select(byte[] xml, String path) {
        List<String> found = new ArrayList<>();
        try {
            XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluateExpression(path, new InputSource(new ByteArrayInputStream(xml)), XPathNodes.class)
                    .forEach(node -> found.add(node.getTextContent()));
        } catch (XPathExpressionException e) {
            throw new AssertionError("The XML is not well-formed", e);
        }
        return found;
    }
}
