package org.slabcheck.remote.server;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** BIMserver downloads what a bundle's pom names, at install and at every start, even if it has those classes. */
final class OfflineBundle {
    private OfflineBundle() {}

    /** A copy of the bundle whose pom names no dependency. */
    static byte[] of(Path jar) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName();
                byte[] content = in.readAllBytes();
                ZipEntry same = new ZipEntry(name);
                same.setTime(entry.getTime());
                out.putNextEntry(same);
                out.write(
                        name.startsWith("META-INF/maven/") && name.endsWith("/pom.xml") ? stripped(content) : content);
            }
        }
        return copy.toByteArray();
    }

    private static byte[] stripped(byte[] pom) throws IOException {
        try {
            Model model = new MavenXpp3Reader().read(new ByteArrayInputStream(pom));
            model.setDependencies(List.of());
            model.setRepositories(List.of());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new MavenXpp3Writer().write(out, model);
            return out.toByteArray();
        } catch (XmlPullParserException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
