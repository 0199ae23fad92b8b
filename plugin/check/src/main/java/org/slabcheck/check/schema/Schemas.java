package org.slabcheck.check.schema;

import static org.slabcheck.check.output.json.JsonWriter.object;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.check.output.json.JsonWriter;
import org.slabcheck.check.settings.Options;
import org.slabcheck.core.input.Accepted;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.spec.Keys;

/** The schemas, in draft 2020-12 and UTF-8. That of the settings is made from the keys that the reader knows. */
public final class Schemas {
    private Schemas() {}

    public static byte[] results() throws IOException {
        try (InputStream in = Objects.requireNonNull(Schemas.class.getResourceAsStream("results.schema.json"))) {
            return in.readAllBytes();
        }
    }

    public static byte[] settings() {
        Map<String, Object> top = properties(Options.KEYS);
        top.put("$schema", object("type", "string"));
        top.put("parameters", section(properties(Options.PARAMETERS)));
        top.put("defaults", reference("closedInputs"));
        top.put("slabs", list(rule()));
        top.put(
                "products",
                object("type", List.of("object", "null"), "additionalProperties", reference("closedInputs")));
        top.put("productTables", object("type", List.of("string", "array", "null"), "items", object("type", "string")));
        top.put("waivers", list(waiver()));

        Map<String, Object> definitions =
                object("inputs", object("type", List.of("object", "null"), "properties", properties(Keys.ALL)));
        definitions.put(
                "closedInputs",
                object("$ref", "#/$defs/inputs", "type", List.of("object", "null"), "unevaluatedProperties", false));
        definitions.put(
                "patterns",
                object(
                        "type",
                        List.of("string", "number", "array"),
                        "items",
                        object("type", List.of("string", "number"))));

        Map<String, Object> schema =
                object("$schema", "https://json-schema.org/draft/2020-12/schema", "title", "SlabCheck settings");
        schema.putAll(section(top));
        schema.put("$defs", definitions);
        return JsonWriter.bytes(schema);
    }

    private static Map<String, Object> rule() {
        Map<String, Object> rule = object("$ref", "#/$defs/inputs", "type", "object", "required", List.of("match"));
        rule.put("properties", object("match", match("name", "type", "storey", "material", "globalId")));
        rule.put("unevaluatedProperties", false);
        return rule;
    }

    private static Map<String, Object> waiver() {
        Map<String, Object> properties =
                object("match", match("name", "storey", "globalId"), "check", reference("patterns"));
        properties.put("utilisation", object("type", "number", "minimum", 0));
        properties.put("reason", object("type", "string", "pattern", "\\S"));
        return object(
                "type",
                "object",
                "required",
                List.of("match", "check", "reason"),
                "properties",
                properties,
                "additionalProperties",
                false);
    }

    private static Map<String, Object> match(String... fields) {
        Map<String, Object> properties = object();
        Arrays.stream(fields).forEach(field -> properties.put(field, reference("patterns")));
        return object("type", "object", "properties", properties, "additionalProperties", false);
    }

    /** A section with all its lines commented out is null. */
    private static Map<String, Object> section(Map<String, Object> properties) {
        return object("type", List.of("object", "null"), "properties", properties, "additionalProperties", false);
    }

    private static Map<String, Object> list(Map<String, Object> item) {
        return object("type", List.of("array", "null"), "items", item);
    }

    private static Map<String, Object> reference(String name) {
        return object("$ref", "#/$defs/" + name);
    }

    private static Map<String, Object> properties(List<InputKey<?>> keys) {
        Map<String, Object> properties = object();
        keys.forEach(key -> properties.put(key.name(), value(key)));
        return properties;
    }

    private static Map<String, Object> value(InputKey<?> key) {
        Map<String, Object> value = object("description", key.form().toString());
        if (key.accepts() instanceof Accepted.Range range) {
            value.putAll(object("type", "number", "minimum", range.least(), "maximum", range.most()));
        } else if (key.accepts() instanceof Accepted.Choice choice) {
            value.put(
                    "anyOf",
                    List.of(object("enum", spellings(choice)), object("type", "string", "pattern", anyCase(choice))));
        } else if (key.accepts() instanceof Accepted.Flag) {
            value.put("enum", List.of(true, false, "yes", "no"));
        }
        return value;
    }

    /** A word such as 6.10 becomes a number when YAML is parsed. */
    private static List<Object> spellings(Accepted.Choice choice) {
        Stream<Double> numbers = choice.words().stream()
                .filter(word -> word.matches("\\d+(\\.\\d+)?"))
                .map(Double::valueOf);
        return Stream.<Object>concat(choice.words().stream(), numbers).toList();
    }

    /** Patterns of JSON Schema have no flag that ignores case. */
    private static String anyCase(Accepted.Choice choice) {
        return choice.words().stream()
                .map(word -> word.chars().mapToObj(Schemas::anyCase).collect(Collectors.joining()))
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    private static String anyCase(int letter) {
        if (Character.isLetter(letter)) {
            return "[" + (char) Character.toLowerCase(letter) + (char) Character.toUpperCase(letter) + "]";
        }
        return letter == '-' ? "[-_ ]?" : "[" + (char) letter + "]";
    }
}
