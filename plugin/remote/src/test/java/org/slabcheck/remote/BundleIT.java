package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class BundleIT {
    private static final String POM = "META-INF/maven/org.slabcheck/slabcheck-service/pom.xml";

    /** The server's classes load first. A new library needs a relocation in plugin/service/pom.xml. */
    @Test
    void everyClassIsUnderTheServicesOwnPackage() throws IOException {
        assertThat(entries())
                .filteredOn(name -> name.endsWith(".class"))
                .isNotEmpty()
                .filteredOn(name -> !name.startsWith("org/slabcheck/service/"))
                .isEmpty();
    }

    @Test
    void theOnlyPomStandsAloneAndGivesTheServerNothingToDownload() throws IOException {
        assertThat(entries()).filteredOn(name -> name.endsWith("/pom.xml")).containsExactly(POM);
        try (ZipFile jar = new ZipFile(TestServer.BUNDLE.toFile())) {
            String pom = new String(jar.getInputStream(jar.getEntry(POM)).readAllBytes(), StandardCharsets.UTF_8);
            assertThat(pom).doesNotContain("<parent>", "<dependency>", "<repository>", "${");
        }
    }

    private static List<String> entries() throws IOException {
        try (ZipFile jar = new ZipFile(TestServer.BUNDLE.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
