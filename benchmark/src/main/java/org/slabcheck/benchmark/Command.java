package org.slabcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A program to time. */
record Command(List<String> words, Map<String, String> environment) {
    /** The wall time of the whole process, and the lines that it printed. */
    record Run(double seconds, List<String> lines) {
        double lastNumber() {
            return Double.parseDouble(lines.get(lines.size() - 1));
        }
    }

    static Command of(String... words) {
        return new Command(List.of(words), Map.of());
    }

    Run runIn(Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("last.log");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        int exit = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit != 0) {
            throw new IOException(words + " ended with " + exit + ". Its output is in " + log);
        }
        return new Run(seconds, Files.readAllLines(log));
    }
}
