package org.slabcheck.check.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.core.input.Accepted;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** Turns the nodes of one file into inputs, names and lists. What it does not know is an error with its line. */
record InputReader(TextFile file) {
    private static final Catalog TEXT = Catalog.of(InputReader.class);
    private static final Pattern CURLY_QUOTES = Pattern.compile("[“„‘](.*)[”“’]");

    List<Sourced<?>> inputs(List<Node.Pair> pairs) {
        List<Sourced<?>> inputs = new ArrayList<>();
        for (Node.Pair pair : pairs) {
            inputs.add(value(key(Keys.ALL, pair), pair));
        }
        return inputs;
    }

    InputKey<?> key(List<InputKey<?>> keys, Node.Pair pair) {
        return keys.stream()
                .filter(key -> key.name().equals(pair.key()))
                .findFirst()
                .orElseThrow(
                        () -> unknown(pair, keys.stream().map(InputKey::name).toList()));
    }

    /** A list reaches the key's reader as lines, and a mapping as lines of "key: value". */
    <T> Sourced<T> value(InputKey<T> key, Node.Pair pair) {
        String text = key.type() == Wildcards.class
                ? String.join("\n", patterns(pair.value()).patterns())
                : lines(key, pair.value());
        return file.at(pair.line(), () -> key.read(TextFile.composed(text), Source.SETTINGS, file.place(pair.line())));
    }

    Wildcards patterns(Node node) {
        return new Wildcards(texts(node).stream()
                .flatMap(text -> file.readings(text).stream())
                .toList());
    }

    List<Node.Pair> pairs(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.pairs() : nothing(node, TEXT.text("wantKeys"));
    }

    List<Node> items(Node node) {
        return node instanceof Node.Sequence sequence ? sequence.items() : nothing(node, TEXT.text("wantRules"));
    }

    /** One value, or each of a list. */
    List<String> texts(Node node) {
        return (node instanceof Node.Sequence sequence ? sequence.items() : List.of(node))
                .stream().map(this::text).toList();
    }

    /** A word processor's quotes mean nothing to YAML, and would end up in a name. */
    String text(Node node) {
        if (node instanceof Node.Scalar scalar) {
            Matcher quoted = CURLY_QUOTES.matcher(scalar.text());
            return quoted.matches() ? quoted.group(1) : scalar.text();
        }
        throw file.fault(node.line(), TEXT.text("wantValue"));
    }

    InputException unknown(Node.Pair pair, List<String> keys) {
        return file.fault(
                pair.line(),
                pair.key().matches("\\d+")
                        ? TEXT.text("splitNumber", pair.key())
                        : Spelling.unknownKey(pair.key(), keys));
    }

    private String lines(InputKey<?> key, Node node) {
        boolean mayNest = key.accepts() instanceof Accepted.Written;
        if (mayNest && node instanceof Node.Mapping mapping) {
            return entries(mapping, "\n");
        }
        return (node instanceof Node.Sequence sequence ? sequence.items() : List.of(node))
                .stream()
                        .map(item ->
                                mayNest && item instanceof Node.Mapping mapping ? entries(mapping, ", ") : text(item))
                        .collect(Collectors.joining("\n"));
    }

    private String entries(Node.Mapping mapping, String between) {
        List<String> entries = new ArrayList<>();
        for (Node.Pair pair : mapping.pairs()) {
            String value = text(pair.value());
            if (file.isGuessed(pair.key())) {
                throw file.fault(pair.line(), TEXT.text("encoding"));
            }
            if (value.isEmpty() && pair.key().matches("\\d+")) {
                throw unknown(pair, List.of());
            }
            entries.add(pair.key() + ": " + value.replaceFirst("^(-?\\d+),(\\d\\d?)$", "$1.$2"));
        }
        return String.join(between, entries);
    }

    /** A section with all its lines commented out is empty, not wrong. */
    private <T> List<T> nothing(Node node, Text wanted) {
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            return List.of();
        }
        throw file.fault(node.line(), wanted);
    }
}
