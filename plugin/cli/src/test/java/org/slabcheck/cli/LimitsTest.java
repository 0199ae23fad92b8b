package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Models beyond the limits, in a Java with little memory. Each run ends with a sound model, which must be checked. */
class LimitsTest {
    private static final String SOUND = Models.oneSpan().text();

    @TempDir
    Path folder;

    @Test
    void filesThatAreTooLargeAreRefused() throws IOException, InterruptedException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("packed.ifczip")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("a.ifc"));
            zip.write(new byte[100_000_000]);
        }
        sparse("huge.ifc", 2_000_000_001L);
        sparse("large.ifc", 100_000_000);
        write("crowded.ifc", SOUND.replace("DATA;", "DATA;" + "#1=A();".repeat(7_000_000)));

        Run run = capped("huge.ifc", "large.ifc", "packed.ifczip", "crowded.ifc");

        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err().lines().filter(line -> line.startsWith("slabcheck: ")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("huge.ifc", "larger than 2000 MB"),
                        line -> assertThat(line).contains("large.ifc", "memory", "-Xmx"),
                        line -> assertThat(line).contains("packed.ifczip", "memory"),
                        line -> assertThat(line).contains("crowded.ifc", "memory"));
    }

    @Test
    void slabsBeyondTheLimitsAreNotChecked() throws IOException, InterruptedException {
        String slab = "(=IFCSLAB\\()";
        write("deep.ifc", SOUND.replaceFirst(slab, "$1" + "(".repeat(1_000_000)));
        write("long.ifc", SOUND.replaceFirst(slab, "$1" + "1,".repeat(10_000_001)));
        write("comments.ifc", SOUND.replace("DATA;", "DATA;" + "#1=A(''/*".repeat(300_000)));
        IfcBuilder wide = new IfcBuilder();
        Storey storey = wide.storey("First", 3);
        storey.slab("Wide", Outline.rectangle(0, 0, 3000, 3000), 0.2).material("Concrete");
        storey.wall("A", 0.1, 0, 0.1, 3000, 0.2, 0, 2.8).material("Concrete");
        storey.wall("B", 2999.9, 0, 2999.9, 3000, 0.2, 0, 2.8).material("Concrete");
        write("wide.ifc", wide.text());

        Run run = capped("deep.ifc", "long.ifc", "comments.ifc", "wide.ifc");

        assertThat(run.err()).contains("comments.ifc, line");
        assertThat(reason("deep")).contains("more than 32 levels");
        assertThat(reason("long")).contains("more than 10 million values");
        assertThat(reason("wide")).contains("mesh nodes");
    }

    private String reason(String name) throws IOException {
        return Run.json(folder.resolve(name + ".results.json"))
                .at("/slabs/0/reason")
                .asText();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text, UTF_8);
    }

    private void sparse(String name, long length) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(length);
        }
    }

    private Run capped(String... models) throws IOException, InterruptedException {
        write("sound.ifc", SOUND);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check"));
        command.addAll(List.of(models));
        command.addAll(List.of("sound.ifc", "--out", "."));
        Run run = Run.process(new ProcessBuilder(command).directory(folder.toFile()), folder);
        assertThat(run.err()).doesNotContain("Exception", "org.slabcheck");
        assertThat(folder.resolve("sound.results.json")).as(run.err()).exists();
        return run;
    }
}
