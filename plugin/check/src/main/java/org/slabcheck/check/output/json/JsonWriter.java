package org.slabcheck.check.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, booleans and numbers as indented JSON, in which what is unknown is null. */
public final class JsonWriter {
    private static final MathContext SIX_FIGURES = new MathContext(6, RoundingMode.HALF_UP);

    /** Puts each of the innermost objects on one line. They are the steps of the working, which are most of a file. */
    private static final class ShallowIndenter implements DefaultPrettyPrinter.Indenter {
        private static final int DEEPEST = 5;

        private final DefaultIndenter lines = new DefaultIndenter("  ", "\n");

        @Override
        public void writeIndentation(JsonGenerator json, int level) throws IOException {
            if (level > DEEPEST) {
                json.writeRaw(' ');
            } else {
                lines.writeIndentation(json, level);
            }
        }

        @Override
        public boolean isInline() {
            return false;
        }
    }

    private JsonWriter() {}

    /** An object whose fields keep the order of the arguments: name, value, name, value. */
    public static Map<String, Object> object(Object... fields) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            object.put((String) fields[i], fields[i + 1]);
        }
        return object;
    }

    /** JSON has no NaN or infinity, so they are unknown. */
    static Optional<BigDecimal> decimals(double value, int decimals) {
        return exact(value).map(exact -> exact.setScale(decimals, RoundingMode.HALF_UP));
    }

    private static Optional<BigDecimal> exact(double value) {
        return Double.isFinite(value) ? Optional.of(BigDecimal.valueOf(value)) : Optional.empty();
    }

    /** A {@code Double} is given six figures. A stream is written as a list, and never held whole. */
    public static byte[] bytes(Map<String, Object> document) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new ShallowIndenter())
                .withArrayIndenter(new DefaultIndenter("  ", "\n"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(layout);
            write(json, document);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new IllegalStateException("JSON could not be written to memory", e);
        }
        return out.toByteArray();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Optional<?> maybe) {
            write(json, maybe.orElse(null));
        } else if (value instanceof OptionalDouble maybe) {
            write(json, maybe.orElse(Double.NaN));
        } else if (value instanceof Double number) {
            write(json, exact(number).map(exact -> exact.round(SIX_FIGURES)));
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(number.stripTrailingZeros().toPlainString());
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> list) {
            items(json, list.iterator());
        } else if (value instanceof Stream<?> list) {
            items(json, list.iterator());
        } else {
            json.writeString(((Enum<?>) value).name());
        }
    }

    private static void items(JsonGenerator json, Iterator<?> items) throws IOException {
        json.writeStartArray();
        while (items.hasNext()) {
            write(json, items.next());
        }
        json.writeEndArray();
    }
}
