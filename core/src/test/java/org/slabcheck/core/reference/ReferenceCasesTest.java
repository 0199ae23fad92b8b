package org.slabcheck.core.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every case of every reference file in the folder given by {@code -Dreference.dir}, or in the test resources. A
 * method answers with its values by key; a key inside a group is {@code group.key}.
 */
class ReferenceCasesTest {
    private static final Map<String, Function<JsonNode, Map<String, Object>>> METHODS = new HashMap<>(Map.of(
            "thin_coefficients", PlateCoefficients::run,
            "thin_plate", inputs -> PlateCases.run(inputs, true),
            "thick_plate", inputs -> PlateCases.run(inputs, false)));

    static {
        METHODS.putAll(VoidedCases.METHODS);
        METHODS.putAll(CompositeCases.METHODS);
        METHODS.putAll(PrecastCases.METHODS);
    }

    @TestFactory
    List<DynamicContainer> everyCase() throws IOException {
        List<DynamicContainer> files = new ArrayList<>();
        try (Stream<Path> paths = Files.list(folder())) {
            for (Path path :
                    paths.filter(p -> p.toString().endsWith(".json")).sorted().toList()) {
                List<DynamicTest> tests = new ArrayList<>();
                for (JsonNode each : new ObjectMapper().readTree(path.toFile()).path("cases")) {
                    tests.add(DynamicTest.dynamicTest(each.path("id").asText(), () -> verify(each)));
                }
                assertThat(tests).as("cases in %s", path).isNotEmpty();
                files.add(DynamicContainer.dynamicContainer(path.getFileName().toString(), tests));
            }
        }
        assertThat(files).as("reference files in %s", folder()).isNotEmpty();
        return files;
    }

    @Test
    void anUnknownMethodOrKeyOrAWrongValueFails() throws IOException {
        String template = """
                {"id": "x", "method": "%s", "tolerance": {"rel": 0.01}, "expected": {"%s": 0.005},
                 "inputs": {"support": "simply supported, corners held", "b_over_a": 1, "nu": 0.3}}""";
        Map<String, String> faults = Map.of(
                template.formatted("guess", "w_centre"), "unknown method",
                template.formatted("thin_coefficients", "w_elsewhere"), "unknown key",
                template.formatted("thin_coefficients", "w_centre"), "expected 0.005");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            JsonNode bad = new ObjectMapper().readTree(fault.getKey());
            assertThatThrownBy(() -> verify(bad)).hasMessageContaining(fault.getValue());
        }
    }

    private static Path folder() {
        String given = System.getProperty("reference.dir", "");
        return given.isBlank()
                ? Path.of("src/test/resources/reference")
                : Path.of(System.getProperty("launch.dir", "")).resolve(given);
    }

    private static void verify(JsonNode reference) {
        String id = reference.path("id").asText();
        String method = reference.path("method").asText();
        assertThat(METHODS.keySet()).as("%s: unknown method", id).contains(method);
        assertThat(reference.path("expected")).as("%s: expected values", id).isNotEmpty();
        List<String> faults = new ArrayList<>();
        Map<String, Object> answers = METHODS.get(method).apply(reference.path("inputs"));
        compare("", reference.path("expected"), answers, reference.path("tolerance"), faults);
        assertThat(faults).as(id).isEmpty();
    }

    private static void compare(
            String prefix, JsonNode group, Map<String, Object> answers, JsonNode tolerance, List<String> faults) {
        for (Map.Entry<String, JsonNode> entry : group.properties()) {
            String key = prefix + entry.getKey();
            JsonNode expected = entry.getValue();
            if (expected.isObject()) {
                compare(key + ".", expected, answers, tolerance, faults);
            } else if (!answers.containsKey(key)) {
                faults.add("unknown key " + key);
            } else if (!agrees(answers.get(key), expected, tolerance, entry.getKey())) {
                faults.add(key + ": expected " + expected + ", got " + answers.get(key));
            }
        }
    }

    private static boolean agrees(Object got, JsonNode expected, JsonNode tolerance, String key) {
        if (expected.isArray()) {
            return got instanceof List<?> items
                    && items.size() == expected.size()
                    && IntStream.range(0, items.size())
                            .allMatch(i -> agrees(items.get(i), expected.get(i), tolerance, key));
        }
        if (!(expected.isNumber() && got instanceof Number number)) {
            return expected.asText().equals(got.toString());
        }
        double absolute = tolerance
                .path("abs_by_key")
                .path(key)
                .asDouble(tolerance.path("abs").asDouble(0));
        double allowed = Math.max(absolute, tolerance.path("rel").asDouble(0) * Math.abs(expected.asDouble()));
        return Math.abs(number.doubleValue() - expected.asDouble()) <= allowed;
    }
}
