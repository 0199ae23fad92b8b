package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A copy of the launcher in an empty checkout. Its Maven is a script that hands over a jar of the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String TOOLS =
            "bash cat cksum cp dirname find grep head locale ls mkdir mv readlink rm tail touch";

    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String module : List.of(
                ".",
                "core",
                "plugin/ifc",
                "plugin/check",
                "plugin/cli",
                "plugin/revision",
                "plugin/service",
                "plugin/remote")) {
            Files.createDirectories(checkout.resolve(module).resolve("src/main"));
            Files.createFile(checkout.resolve(module).resolve("pom.xml"));
        }
        script(checkout.resolve("slabcheck"), Files.readString(Run.ROOT.resolve("slabcheck")));
        bin = Files.createDirectory(folder.resolve("bin"));
        for (String tool : TOOLS.split(" ")) {
            for (String place : System.getenv("PATH").split(File.pathSeparator)) {
                if (Files.isExecutable(Path.of(place, tool)) && !Files.exists(bin.resolve(tool))) {
                    offer(Path.of(place, tool));
                }
            }
        }
        offer(Path.of(System.getProperty("java.home"), "bin", "java"));
        Files.createSymbolicLink(bin.resolve("slabcheck"), Path.of("../my checkout/slabcheck"));
        script(
                bin.resolve("mvn"),
                "#!/bin/sh\necho noise\necho >>../builds\ncp ../made.jar plugin/cli/target/slabcheck.jar");
        writeJar(folder.resolve("made.jar"));
    }

    /** Puts one real tool on the launcher's path, which holds nothing else. */
    private void offer(Path tool) throws IOException {
        script(bin.resolve(tool.getFileName()), "#!/bin/sh\nexec '" + tool + "' \"$@\"");
    }

    private static void writeJar(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    private static void script(Path file, String text) throws IOException {
        Files.deleteIfExists(file);
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    /** Through a file, so that the commands reach the shell as UTF-8 whatever this JVM's locale is. */
    private Run shell(String commands) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("commands"), commands);
        ProcessBuilder shell =
                new ProcessBuilder(bin.resolve("bash").toString(), "commands").directory(folder.toFile());
        shell.environment().clear();
        shell.environment().putAll(Map.of("PATH", bin.toString(), "LANG", "C"));
        return Run.process(shell, folder);
    }

    @Test
    void itBuildsOnceAndAgainWhenASourceIsNewer() throws Exception {
        Run first = shell("slabcheck --version");
        assertThat(first.out()).startsWith("slabcheck ").hasLineCount(1);
        assertThat(first.err()).contains("building").doesNotContain("noise");
        assertThat(shell("slabcheck --version")).isEqualTo(new Run(0, first.out(), ""));
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);

        FileTime built = Files.getLastModifiedTime(checkout.resolve("plugin/cli/target/launcher/slabcheck.jar"));
        Path source = Files.createFile(checkout.resolve("core/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(built.toInstant().plusSeconds(2)));
        shell("slabcheck --version");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    }

    @Test
    void onlyAServerCommandBuildsTheServer() throws Exception {
        script(bin.resolve("mvn"), """
                #!/bin/sh
                echo "$@" >>../builds
                mkdir -p plugin/remote/target/lib plugin/remote/target/bundles
                cp ../made.jar plugin/remote/target/slabcheck-remote.jar
                cp ../made.jar plugin/cli/target/slabcheck.jar
                """);
        shell("slabcheck check --help; slabcheck upload --help; slabcheck serve --help; slabcheck check --help");

        assertThat(Files.readAllLines(folder.resolve("builds")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("-pl plugin/cli "),
                        second -> assertThat(second).contains("-pl plugin/remote "));
    }

    @Test
    void vietnamesePathsWorkUnderThePlainLocaleAndNoFontIsLoaded() throws Exception {
        Models.oneSpan().write(folder.resolve("m.ifc"));
        Run run = shell("""
                export JDK_JAVA_OPTIONS=-Xlog:class+load:file=$PWD/classes.log
                mkdir 'Dự án' && cp m.ifc 'Dự án/nhà A.ifc' && cd 'Dự án' || exit 9
                slabcheck check 'nhà A.ifc' && cp 'nhà A.results.json' ../found.json
                """);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("Sàn S1", "nhà A.bcf");
        assertThat(Run.json(folder.resolve("found.json")).at("/model/fileName").asText())
                .isEqualTo("nhà A.ifc");
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("SunGraphics2D"))
                .noneMatch(line -> line.contains("FontManager"));
    }

    @Test
    void theExitCodeIsPassedOn() throws Exception {
        assertThat(shell("slabcheck check missing.ifc").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"java, Java was not found", "mvn, Maven was not found"})
    void aMissingToolIsNamed(String tool, String message) throws Exception {
        Files.delete(bin.resolve(tool));
        assertFault(message);
    }

    @ParameterizedTest
    @CsvSource({"11.0.2, is Java 11", "1.8.0_392, is Java 8"})
    void anOldJavaIsNamed(String version, String message) throws Exception {
        script(bin.resolve("java"), "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2");
        assertFault(message);
    }

    @Test
    void aFailedBuildShowsItsLog() throws Exception {
        script(bin.resolve("mvn"), "#!/bin/sh\necho 'cannot compile'\nexit 1");
        assertFault("cannot compile", "The build failed");
    }

    private void assertFault(String... message) throws Exception {
        Run run = shell("slabcheck --version");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
