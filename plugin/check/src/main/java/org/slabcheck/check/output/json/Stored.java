package org.slabcheck.check.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** One object of a stored results JSON. A field that is absent, as in files of earlier versions, reads as empty. */
public final class Stored {
    private static final Catalog TEXT = Catalog.of(Stored.class);

    /** Most of a file, and of no use to those who read it back. */
    private static final Set<String> SKIPPED = Set.of("working", "tables", "figures", "loads", "supports", "notes");

    private final String file;
    private final Map<String, Object> fields = new HashMap<>();

    private Stored(String file) {
        this.file = file;
    }

    /** Throws {@link InputException} unless it is a results file in a format that this version knows. */
    public static Stored results(byte[] content, String file) {
        Stored root;
        try (JsonParser json = new JsonFactory().createParser(content)) {
            root = json.nextToken() == JsonToken.START_OBJECT ? object(json, file) : new Stored(file);
        } catch (IOException e) {
            throw InputException.inFile(file, TEXT.text("notResults"));
        }
        if (root.number("formatVersion").isEmpty() || !(root.fields.get("slabs") instanceof List)) {
            throw InputException.inFile(file, TEXT.text("notResults"));
        }
        if (root.whole("formatVersion") != ResultsDocument.FORMAT_VERSION) {
            throw InputException.inFile(file, TEXT.text("otherFormat", root.whole("formatVersion")));
        }
        return root;
    }

    private static Stored object(JsonParser json, String file) throws IOException {
        Stored object = new Stored(file);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (SKIPPED.contains(name)) {
                json.skipChildren();
            } else {
                value(json, file).ifPresent(value -> object.fields.put(name, value));
            }
        }
        return object;
    }

    private static Optional<Object> value(JsonParser json, String file) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value(json, file).ifPresent(items::add);
            }
            return Optional.of(items);
        }
        if (token == JsonToken.START_OBJECT) {
            return Optional.of(object(json, file));
        }
        if (token == JsonToken.VALUE_NULL) {
            return Optional.empty();
        }
        return Optional.of(token.isNumeric() ? (Object) json.getDoubleValue() : json.getText());
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public String text(String name) {
        return fields.get(name) instanceof String text ? text : "";
    }

    public OptionalDouble number(String name) {
        return fields.get(name) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    public int whole(String name) {
        return (int) number(name).orElse(0);
    }

    public Stored object(String name) {
        return fields.get(name) instanceof Stored object ? object : new Stored(file);
    }

    public List<Stored> objects(String name) {
        return items(name, Stored.class);
    }

    public List<String> texts(String name) {
        return items(name, String.class);
    }

    /** Throws {@link InputException} if the field holds no status. */
    public Status status(String name) {
        return Arrays.stream(Status.values())
                .filter(status -> status.name().equals(text(name)))
                .findFirst()
                .orElseThrow(() -> damaged(name));
    }

    InputException damaged(String name) {
        return InputException.inFile(file, TEXT.text("badField", name));
    }

    private <T> List<T> items(String name, Class<T> type) {
        return fields.get(name) instanceof List<?> list
                ? list.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }
}
