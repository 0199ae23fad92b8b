package org.slabcheck.check.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Text;

/** Writes the results as JSON. Users script against the field names: add to them, and never rename one. */
public final class ResultsJson {
    private static final int FORMAT_VERSION = 1;
    private static final MathContext SIX_FIGURES = new MathContext(6, RoundingMode.HALF_UP);
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    private ResultsJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes UTF-8 and leaves the stream open. */
    public static void write(ModelResult result, OutputStream out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(new DefaultIndenter("  ", "\n"));
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(layout);
            new ResultsJson(json).document(result);
            json.writeRaw('\n');
        }
    }

    private void document(ModelResult result) throws IOException {
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeObjectFieldStart("model");
        json.writeStringField("fileName", result.model().fileName());
        json.writeStringField("schema", result.model().schema());
        json.writeStringField("projectGlobalId", result.model().projectGlobalId());
        json.writeStringField("projectName", result.model().projectName());
        json.writeStringField("timestamp", result.model().timestamp());
        json.writeEndObject();
        json.writeStringField("code", result.code());
        json.writeStringField("standards", result.standards());
        objects("parameters", result.parameters(), parameter -> {
            json.writeStringField("name", parameter.name());
            figures("value", parameter.value());
            json.writeStringField("clause", parameter.clause());
        });
        json.writeObjectFieldStart("summary");
        for (Status status : Status.values()) {
            json.writeNumberField(status.name(), result.count(status));
        }
        json.writeEndObject();
        json.writeArrayFieldStart("warnings");
        for (Text warning : result.warnings()) {
            json.writeString(warning.toString());
        }
        json.writeEndArray();
        objects("slabs", result.slabs(), this::slab);
        json.writeEndObject();
    }

    private void slab(SlabResult slab) throws IOException {
        Optional<Findings> findings = slab.findings();
        element(slab.element());
        json.writeStringField("storey", slab.storey());
        json.writeStringField("status", slab.status().name());
        json.writeStringField("reason", slab.reason().toString());
        decimals("utilisation", slab.governing().map(Utilisation::value), 3);
        json.writeStringField("governingCheck", slab.governing().map(Check::id).orElse(null));
        json.writeStringField("system", findings.map(Findings::system).orElse(null));
        decimals("xAxisDeg", findings.map(Findings::xAxisDeg), 3);
        geometry(slab.geometry());
        objects("supports", slab.supports(), support -> {
            element(support.element());
            json.writeStringField("kind", support.kind().name());
        });
        objects("inputs", findings.map(Findings::inputs).orElse(List.of()), this::input);
        effects(findings.map(Findings::effects));
        objects("checks", slab.checks(), this::check);
        objects("missingChecks", findings.map(Findings::missing).orElse(List.of()), missing -> {
            json.writeStringField("id", missing.id());
            json.writeStringField("title", missing.title().toString());
        });
    }

    private void element(ElementRef element) throws IOException {
        json.writeStringField("globalId", element.globalId());
        json.writeNumberField("entityId", element.id());
        json.writeStringField("ifcClass", element.type());
        json.writeStringField("name", element.name());
    }

    private void geometry(Optional<SlabGeometry> geometry) throws IOException {
        json.writeObjectFieldStart("geometry");
        figures("planAreaM2", geometry.map(SlabGeometry::planAreaM2).orElse(Double.NaN));
        figures("volumeM3", geometry.map(SlabGeometry::volumeM3).orElse(Double.NaN));
        decimals("topM", geometry.map(SlabGeometry::topM), 4);
        decimals("bottomM", geometry.map(SlabGeometry::bottomM), 4);
        decimals("thicknessMm", geometry.map(SlabGeometry::thicknessMm), 1);
        json.writeEndObject();
    }

    private void input(Input input) throws IOException {
        json.writeStringField("name", input.name());
        json.writeStringField("value", input.value());
        json.writeStringField("unit", input.unit());
        json.writeStringField("source", input.source().name());
        json.writeStringField("from", input.from().toString());
    }

    private void effects(Optional<Effects> effects) throws IOException {
        json.writeObjectFieldStart("effects");
        decimals("totalDesignLoadKn", effects.map(Effects::totalDesignLoadKn), 3);
        decimals("totalReactionKn", effects.map(Effects::totalReactionKn), 3);
        decimals("maxSaggingKnmPerM", effects.map(Effects::maxSaggingKnmPerM), 3);
        decimals("maxHoggingKnmPerM", effects.map(Effects::maxHoggingKnmPerM), 3);
        json.writeEndObject();
    }

    private void check(Check check) throws IOException {
        json.writeStringField("id", check.id());
        json.writeStringField("title", check.title().toString());
        json.writeStringField("clause", check.clause());
        figures("demand", check.demand());
        figures("resistance", check.resistance());
        json.writeStringField("unit", check.unit());
        decimals("utilisation", Optional.of(Utilisation.value(check)), 3);
        json.writeArrayFieldStart("at");
        for (double ordinate :
                List.of(check.at().x(), check.at().y(), check.at().z())) {
            number(ordinate, exact -> exact.setScale(3, RoundingMode.HALF_UP));
        }
        json.writeEndArray();
        json.writeStringField("note", check.note().toString());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** For a value whose size is not known in advance. */
    private void figures(String name, double value) throws IOException {
        json.writeFieldName(name);
        number(value, exact -> exact.round(SIX_FIGURES));
    }

    private void decimals(String name, Optional<Double> value, int decimals) throws IOException {
        json.writeFieldName(name);
        number(value.orElse(Double.NaN), exact -> exact.setScale(decimals, RoundingMode.HALF_UP));
    }

    /** JSON has no NaN or infinity, so they are written as null, like any unknown value. */
    private void number(double value, UnaryOperator<BigDecimal> rounding) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(rounding.apply(BigDecimal.valueOf(value))
                    .stripTrailingZeros()
                    .toPlainString());
        } else {
            json.writeNull();
        }
    }
}
