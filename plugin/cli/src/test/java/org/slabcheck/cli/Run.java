package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** How one run of a command ended. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path OFFICE = ROOT.resolve("test-models/office.ifc");
    static final Path OFFICE_SETTINGS = ROOT.resolve("test-models/office.yaml");

    /** Runs SlabCheck in this JVM. */
    static Run slabcheck(Object... arguments) {
        return slabcheck(Map.of(), Clock.systemUTC(), arguments);
    }

    static Run slabcheck(Map<String, String> environment, Clock clock, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(new PrintWriter(out), new PrintWriter(err), environment, clock, false);
        int exit = Main.run(host, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    /** Runs another program, keeping what it prints in {@code scratch}. */
    static Run process(ProcessBuilder command, Path scratch) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError(command.command() + " hangs");
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Runs one of the scripts in {@code readers.dir}, and gives the JSON that it prints. */
    static JsonNode reader(Path scratch, String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "node",
                ROOT.resolve(System.getProperty("readers.dir")).resolve(script).toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Run run = process(new ProcessBuilder(command), scratch);
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Checks for exit 2 with a message alone, and returns the message. */
    String refusal() {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("slabcheck: ").doesNotContain("Exception", "org.slabcheck");
        return err;
    }
}
