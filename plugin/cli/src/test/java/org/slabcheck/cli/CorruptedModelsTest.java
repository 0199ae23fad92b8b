package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded corruptions through the whole command. {@code -Dcorruptions=1000} runs them all. */
class CorruptedModelsTest {
    private static final int FIRST = Integer.getInteger("corruptions.first", 0);
    private static final int COUNT = Integer.getInteger("corruptions", 32);

    /** The test models up to this size take part. */
    private static final long LARGEST_BYTES = 40_000;

    private record Model(String name, String text, Path settings) {}

    @TempDir
    Path folder;

    private final Map<String, Map<String, String>> clean = new HashMap<>();
    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    @Timeout(3600)
    void noneCrashesAndNoneChangesAPassUnnoticed() throws IOException {
        Model house = new Model(
                "house",
                Models.house().text(),
                Files.writeString(folder.resolve("house.yaml"), Models.settings("d12@125")));
        List<Model> others = testModels();
        List<String> faults = new ArrayList<>();
        for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
            Random random = new Random(seed * 7919L);
            Corruption kind = Corruption.values()[seed % Corruption.values().length];
            // Most runs go to the model that is quickest and has the most to lose.
            Model model = seed % 5 != 4 ? house : others.get(seed / 5 % others.size());
            String text = kind.apply(model.text, random);
            String fault = fault(model, text, kind);
            if (!fault.isEmpty()) {
                Set<String> lines = Set.copyOf(model.text.lines().toList());
                List<String> changed =
                        text.lines().filter(line -> !lines.contains(line)).toList();
                faults.add("seed " + seed + ", " + model.name + ", " + kind + " " + changed + ": " + fault);
            }
            if (seed % 100 == 99 || !fault.isEmpty()) {
                System.out.println((seed + 1) + " " + tally + (fault.isEmpty() ? "" : faults.get(faults.size() - 1)));
            }
        }
        assertThat(faults).isEmpty();
    }

    private String fault(Model model, String text, Corruption kind) throws IOException {
        Run run = run(model, text);
        tally.merge("exit " + run.exit(), 1, Integer::sum);
        if (run.exit() >= 2) {
            return run.exit() == 2 && run.err().contains("m.ifc") ? "" : run.err();
        }
        JsonNode results = Run.json(folder.resolve("m.results.json"));
        for (String reason : results.findValuesAsText("reason")) {
            if (reason.contains("fault of its own")) {
                return reason;
            }
        }
        Map<String, String> passes = passes(results);
        if (!kind.evident || passes.isEmpty()) {
            return "";
        }
        if (!clean.containsKey(model.name)) {
            run(model, model.text);
            clean.put(model.name, passes(Run.json(folder.resolve("m.results.json"))));
        }
        passes.entrySet().removeAll(clean.get(model.name).entrySet());
        return passes.isEmpty() ? "" : "PASS with other figures than the sound model's: " + passes.keySet();
    }

    /** The load and the utilisations of each slab that passes. */
    private static Map<String, String> passes(JsonNode results) {
        Map<String, String> passes = new TreeMap<>();
        for (JsonNode slab : results.get("slabs")) {
            if (slab.get("status").asText().equals("PASS")) {
                passes.put(
                        slab.get("globalId").asText(),
                        slab.at("/effects/totalDesignLoadKn") + " "
                                + slab.get("checks").findValuesAsText("utilisation"));
            }
        }
        return passes;
    }

    private Run run(Model model, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("m.ifc"), text, StandardCharsets.ISO_8859_1);
        Files.deleteIfExists(folder.resolve("m.results.json"));
        return Run.slabcheck("check", file, "--settings", model.settings, "--out", folder);
    }

    private static List<Model> testModels() throws IOException {
        List<Model> models = new ArrayList<>();
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("test-models"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".ifc") && Files.size(file) <= LARGEST_BYTES) {
                    models.add(new Model(
                            name, Files.readString(file), file.resolveSibling(name.replace(".ifc", ".yaml"))));
                }
            }
        }
        return models;
    }
}
