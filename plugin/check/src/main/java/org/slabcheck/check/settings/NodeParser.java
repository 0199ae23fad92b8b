package org.slabcheck.check.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML or JSON into nodes that remember their lines. */
final class NodeParser {
    private static final Catalog TEXT = Catalog.of(NodeParser.class);
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");
    private static final int DEEPEST = 20;

    private final JsonParser parser;
    private final String file;

    private NodeParser(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static Node parse(String text, String file) {
        JsonFactory format = JSON_START.matcher(text).lookingAt() ? new JsonFactory() : new YAMLFactory();
        try (JsonParser parser = format.createParser(text)) {
            NodeParser reader = new NodeParser(parser, file);
            Node root = parser.nextToken() == null ? new Node.Scalar(1, "") : reader.node(0);
            if (parser.nextToken() != null) {
                throw reader.fault(TEXT.text("secondDocument"));
            }
            return root;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                throw InputException.atLine(
                        file, yaml.getProblemMark().getLine() + 1, TEXT.text("syntax", yaml.getProblem()));
            }
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw InputException.atLine(file, line, TEXT.text("syntax", e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(int depth) throws IOException {
        int line = line();
        if (depth > DEEPEST) {
            throw fault(TEXT.text("tooDeep"));
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw fault(TEXT.text("alias"));
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Node.Mapping(line, pairs(depth));
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(line, items);
        }
        return new Node.Scalar(line, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
    }

    private List<Node.Pair> pairs(int depth) throws IOException {
        Map<String, Node.Pair> pairs = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            int line = line();
            if (pairs.containsKey(key)) {
                throw fault(TEXT.text("twice", key));
            }
            parser.nextToken();
            pairs.put(key, new Node.Pair(line, key, node(depth + 1)));
        }
        return List.copyOf(pairs.values());
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InputException fault(Text cause) {
        return InputException.atLine(file, line(), cause);
    }
}
