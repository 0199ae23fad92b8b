package org.slabcheck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout and run with no Maven. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final Path CHECK = Path.of(System.getProperty("archive") + "-check.zip");
    private static final Path FULL = Path.of(System.getProperty("archive") + "-full.zip");

    @TempDir
    Path folder;

    private Path unpack(Path archive) throws IOException {
        Path target = folder.resolve("Program Files");
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file =
                        target.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return target;
    }

    private ProcessBuilder launch(Path installed, String log, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("bash", installed.resolve("slabcheck").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("SLABCHECK_USER", "first@example.org");
        process.environment().put("SLABCHECK_PASSWORD", "for " + folder.getFileName());
        process.environment().remove("SLABCHECK_TOKEN");
        return process;
    }

    private String read(String log) throws IOException {
        return Files.readString(folder.resolve(log));
    }

    @Test
    void theSmallArchiveChecksAModelWithSharedClassesAndNoBimserver() throws Exception {
        Path installed = unpack(CHECK);
        Files.copy(installed.resolve("test-models/office.ifc"), folder.resolve("my office.ifc"));
        String settings = installed.resolve("test-models/office.yaml").toString();
        ProcessBuilder check = launch(installed, "check.log", "check", "my office.ifc", "--settings", settings);
        check.environment().put("JDK_JAVA_OPTIONS", "-XX:+UseSerialGC -Xlog:class+load:file=classes.log");

        assertThat(check.start().waitFor()).as(read("check.log")).isEqualTo(1);

        assertThat(folder.resolve("my office.report.html")).isNotEmptyFile();
        assertThat(read("classes.log").lines().toList())
                .anyMatch(line -> line.endsWith("source: shared objects file (top)"))
                .noneMatch(line -> line.contains("org.bimserver"));
        assertThat(Files.size(CHECK)).isLessThan(25_000_000);
        assertThat(Files.readString(installed.resolve("slabcheck.cmd"))).startsWith("@echo off\r\n");
        assertThat(launch(installed, "serve.log", "serve").start().waitFor()).isEqualTo(3);
        assertThat(read("serve.log")).contains("-full.zip");
    }

    @Test
    void theFullArchiveServesAndUploadsWithTheGivenLogin() throws Exception {
        Path installed = unpack(FULL);
        Process server = launch(installed, "serve.log", "serve", "--port", "0", "--home", "my home")
                .start();
        try {
            for (int poll = 0; !read("serve.log").matches("(?s).*\nReady.*\n"); poll++) {
                assertThat(server.isAlive() && poll < 6000)
                        .as(read("serve.log"))
                        .isTrue();
                Thread.sleep(100);
            }
            String url = read("serve.log").replaceFirst("(?s).*Ready at (\\S+).*", "$1");
            String model = installed.resolve("test-models/office.ifc").toString();

            Process upload = launch(
                            installed,
                            "upload.log",
                            "upload",
                            model,
                            "--server",
                            url,
                            "--project",
                            "My office",
                            "--fail-on",
                            "never")
                    .start();

            assertThat(upload.waitFor()).as(read("upload.log")).isZero();
            assertThat(read("office.results.json")).contains("S1.4 Balcony");
            assertThat(folder.resolve("my home/administrator.env")).doesNotExist();
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
