package org.slabcheck.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a Markdown table of median times. It runs from the root of the checkout, and works in benchmark/target/work. */
public final class Benchmark {
    private static final long LARGE_BYTES = 200_000_000;
    private static final int WARM_UP = 10;

    private final Path root = Path.of("").toAbsolutePath();
    private final Path work = root.resolve("benchmark/target/work");
    private final Path model;
    private final int runs;

    private record Times(double own, double peer) {}

    private Benchmark(Path model, int runs) {
        this.model = model;
        this.runs = runs;
    }

    /** Takes a plain IFC file and the number of runs of each program. */
    public static void main(String[] arguments) throws Exception {
        Benchmark benchmark = new Benchmark(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        Files.createDirectories(benchmark.work);
        System.out.println("| Work | SlabCheck | Peer | Peer's time | Ratio | Target | Met |");
        System.out.println("|---|---|---|---|---|---|---|");
        benchmark.wholeCheck();
        benchmark.reading();
        benchmark.solving();
        benchmark.scaling();
    }

    private void wholeCheck() throws Exception {
        Command check = check(model, "never", Map.of());
        Command peer = webIfc("mesh", model);
        // The first run fills the file cache.
        check.runIn(work);
        print(
                String.format(Locale.ROOT, "`check` of %s (%.1f MB)", model.getFileName(), Files.size(model) / 1e6),
                "web-ifc opens and meshes it",
                inTurn(() -> check.runIn(work).seconds(), () -> peer.runIn(work).seconds()),
                1.5);
    }

    private void reading() throws Exception {
        Path file = LargeFile.write(model, LARGE_BYTES, work.resolve("large.ifc"));
        long bytes = Files.size(file);
        String classes = Stream.of(System.getProperty("java.class.path").split(":", -1))
                .map(entry -> root.resolve(entry).toString())
                .collect(Collectors.joining(":"));
        // The flags are those with which the launcher starts Java.
        Command read = Command.of(
                "java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseTransparentHugePages",
                "-Xmx" + 2 * bytes / 1024 + "k",
                "-cp",
                classes,
                LargeFile.class.getName(),
                file.toString());
        Command peer = webIfc("open", file);
        print(
                String.format(Locale.ROOT, "Reading and indexing %.0f MB, in a heap of twice that", bytes / 1e6),
                "web-ifc's `OpenModel`",
                inTurn(
                        () -> read.runIn(work).lastNumber(),
                        () -> peer.runIn(work).lastNumber()),
                0.5);
        Files.delete(file);
    }

    private void solving() throws Exception {
        SquareFloor.writeDeck(work.resolve("floor.inp"));
        for (int i = 0; i < WARM_UP; i++) {
            SquareFloor.solve();
        }
        Command peer = Command.of("ccx", "floor");
        Times times = inTurn(
                () -> SquareFloor.solve().seconds(), () -> peer.runIn(work).seconds());
        SquareFloor.Solved own = SquareFloor.solve();
        double theirs = SquareFloor.deflectionM(work.resolve("floor.dat"));
        if (Math.abs(own.deflectionM() / theirs - 1) > 0.02) {
            throw new IllegalStateException("The deflections differ: " + own.deflectionM() + " and " + theirs + " m");
        }
        print(
                String.format(Locale.ROOT, "Meshing, assembling and solving %,d nodes, warm", own.nodes()),
                "CalculiX, 78 x 78 nodes",
                times,
                0.1);
    }

    private void scaling() throws Exception {
        Map<String, String> heap = Map.of("JDK_JAVA_OPTIONS", "-Xmx1g");
        Command forty = check(Tower.of(40).write(work.resolve("forty.ifc")), "not-checked", heap);
        Command four = check(Tower.of(4).write(work.resolve("four.ifc")), "not-checked", heap);
        print(
                "`check` of 40 different flat slabs of 1,570 m2, in a 1 GB heap",
                "4 such storeys",
                inTurn(() -> forty.runIn(work).seconds(), () -> four.runIn(work).seconds()),
                10);
    }

    /** Any model may have slabs that fail, but the generated ones must all be checked and hold. */
    private Command check(Path file, String failOn, Map<String, String> environment) {
        return new Command(
                List.of(
                        root.resolve("slabcheck").toString(),
                        "check",
                        file.toString(),
                        "--out",
                        "out",
                        "--fail-on",
                        failOn),
                environment);
    }

    private Command webIfc(String job, Path file) {
        return Command.of(
                "node", root.resolve("test-models/readers/time-ifc.js").toString(), job, file.toString());
    }

    /** Taking turns gives both the same share of whatever else the machine is doing. */
    private Times inTurn(Callable<Double> own, Callable<Double> peer) throws Exception {
        List<Double> owns = new ArrayList<>();
        List<Double> peers = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            owns.add(own.call());
            peers.add(peer.call());
        }
        return new Times(median(owns), median(peers));
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static void print(String what, String peer, Times times, double target) {
        double ratio = times.own() / times.peer();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %s | %.2f s | %.2f | %.1f | %s |%n",
                what,
                times.own(),
                peer,
                times.peer(),
                ratio,
                target,
                ratio <= target ? "yes" : "no");
    }
}
