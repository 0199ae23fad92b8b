package org.slabcheck.check.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** Reads settings strictly: a key or value that it does not know is an error with its line, never skipped. */
public final class SettingsReader {
    private static final Catalog TEXT = Catalog.of(SettingsReader.class);
    private static final int LARGEST_BYTES = 3_000_000;

    private final String file;

    private SettingsReader(String file) {
        this.file = file;
    }

    public static Settings read(Path path) {
        String name = String.valueOf(path.getFileName());
        try (InputStream in = Files.newInputStream(path)) {
            return read(in.readNBytes(LARGEST_BYTES + 1), name);
        } catch (NoSuchFileException e) {
            throw InputException.inFile(path.toString(), TEXT.text("noFile"));
        } catch (IOException e) {
            throw InputException.inFile(path.toString(), TEXT.text("unreadable", String.valueOf(e.getMessage())));
        }
    }

    /** The name appears in errors, and as the source of each input. */
    public static Settings read(byte[] bytes, String name) {
        if (bytes.length > LARGEST_BYTES) {
            throw InputException.inFile(name, TEXT.text("tooLarge", LARGEST_BYTES / 1_000_000));
        }
        return new SettingsReader(name).settings(NodeParser.parse(bytes, name));
    }

    private Settings settings(Node root) {
        DesignCode code = Codes.DEFAULT;
        List<Sourced<?>> defaults = List.of();
        List<Rule> rules = List.of();
        for (Node.Pair pair : pairs(root)) {
            switch (pair.key()) {
                case "code" -> code = at(pair, () -> Codes.named(String.join(", ", texts(pair.value()))));
                case "defaults" -> defaults = inputs(pairs(pair.value()));
                case "slabs" ->
                    rules = items(pair.value()).stream().map(this::rule).toList();
                default -> throw unknown(pair, List.of("code", "defaults", "slabs"));
            }
        }
        return new Settings(code, defaults, rules);
    }

    private Rule rule(Node node) {
        List<Node.Pair> pairs = new ArrayList<>(pairs(node));
        Node.Pair match = pairs.stream()
                .filter(pair -> pair.key().equals("match"))
                .findFirst()
                .orElseThrow(() -> InputException.atLine(file, node.line(), TEXT.text("noMatch")));
        pairs.remove(match);
        if (!(match.value() instanceof Node.Mapping conditions)) {
            throw InputException.atLine(file, match.line(), TEXT.text("noMatch"));
        }
        Map<Rule.Field, Wildcards> patterns = new EnumMap<>(Rule.Field.class);
        for (Node.Pair condition : conditions.pairs()) {
            Rule.Field field = Arrays.stream(Rule.Field.values())
                    .filter(each -> each.key.equals(condition.key()))
                    .findFirst()
                    .orElseThrow(() -> unknown(
                            condition,
                            Arrays.stream(Rule.Field.values())
                                    .map(each -> each.key)
                                    .toList()));
            patterns.put(field, new Wildcards(texts(condition.value())));
        }
        return new Rule(patterns, inputs(pairs), place(node.line()));
    }

    private List<Sourced<?>> inputs(List<Node.Pair> pairs) {
        List<Sourced<?>> inputs = new ArrayList<>();
        for (Node.Pair pair : pairs) {
            InputKey<?> key = at(pair, () -> Keys.named(pair.key()));
            inputs.add(at(
                    pair, () -> key.read(String.join("\n", texts(pair.value())), Source.SETTINGS, place(pair.line()))));
        }
        return inputs;
    }

    private <T> T at(Node.Pair pair, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadValueException e) {
            throw InputException.atLine(file, pair.line(), e.reason());
        }
    }

    private List<Node.Pair> pairs(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.pairs();
        }
        return nothing(node, TEXT.text("wantKeys"));
    }

    private List<Node> items(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        return nothing(node, TEXT.text("wantRules"));
    }

    /** A section with all its lines commented out is empty, not wrong. */
    private <T> List<T> nothing(Node node, Text wanted) {
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            return List.of();
        }
        throw InputException.atLine(file, node.line(), wanted);
    }

    private List<String> texts(Node node) {
        List<String> texts = new ArrayList<>();
        for (Node item : node instanceof Node.Sequence sequence ? sequence.items() : List.of(node)) {
            if (!(item instanceof Node.Scalar scalar)) {
                throw InputException.atLine(file, item.line(), TEXT.text("wantValue"));
            }
            texts.add(scalar.text());
        }
        return texts;
    }

    private InputException unknown(Node.Pair pair, List<String> keys) {
        return InputException.atLine(file, pair.line(), TEXT.text("unknownKey", pair.key(), keys));
    }

    private Text place(int line) {
        return TEXT.text("place", file, line);
    }
}
