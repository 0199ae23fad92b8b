package org.slabcheck.check.output.json;

import static org.slabcheck.check.output.json.JsonWriter.decimals;
import static org.slabcheck.check.output.json.JsonWriter.object;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Point;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.LoadShape;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Trace;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.text.Text;

/** The results as JSON. Users script against the field names: add to them, and never rename one. */
public final class ResultsDocument {
    static final int FORMAT_VERSION = 1;

    private final Review review;

    private ResultsDocument(Review review) {
        this.review = review;
    }

    /** UTF-8. It holds no time, so that it changes only with the model and the settings. */
    public static byte[] of(Review review) {
        return JsonWriter.bytes(new ResultsDocument(review).document());
    }

    private Map<String, Object> document() {
        ModelResult result = review.result();
        ModelResult.Model model = result.model();
        Map<Status, Long> summary = new EnumMap<>(Status.class);
        Arrays.stream(Status.values()).forEach(status -> summary.put(status, result.count(status)));
        Map<String, Object> document = object("formatVersion", FORMAT_VERSION);
        document.put(
                "model",
                object(
                        "fileName",
                        model.fileName(),
                        "schema",
                        model.schema(),
                        "projectGlobalId",
                        model.projectGlobalId(),
                        "projectName",
                        model.projectName(),
                        "timestamp",
                        model.timestamp()));
        document.put("code", result.code());
        document.put("standards", result.standards());
        document.put("language", review.language().key());
        document.put(
                "parameters",
                result.parameters().stream()
                        .map(each -> object("name", each.name(), "value", each.value(), "clause", each.clause())));
        document.put("summary", summary);
        document.put("changes", Optional.of(review.changes()).filter(counts -> !counts.isEmpty()));
        document.put("warnings", review.warnings());
        document.put("slabs", result.slabs().stream().map(this::slab));
        document.put("findings", review.findings().stream().map(ResultsDocument::finding));
        return document;
    }

    private Map<String, Object> slab(SlabResult slab) {
        Optional<Findings> findings = slab.findings();
        Details details = findings.map(Findings::details).orElse(Details.NONE);
        Map<String, Object> json = element(slab.element());
        json.put("storey", slab.storey());
        json.put("status", slab.status());
        json.put("reason", words(slab.reason()));
        json.put("utilisation", slab.governing().flatMap(check -> decimals(Utilisation.value(check), 3)));
        json.put("governingCheck", slab.governing().map(Check::id));
        json.put("system", slab.system());
        json.put("xAxisDeg", findings.flatMap(found -> decimals(found.xAxisDeg(), 3)));
        json.put("waiver", review.waiver(slab));
        json.put("countsAs", review.countsAs(slab));
        json.put(
                "topics",
                review.findingsOf(slab).stream().map(finding -> finding.trace().guid()));
        json.put("geometry", geometry(slab.geometry()));
        json.put("supports", slab.supports().stream().map(ResultsDocument::support));
        json.put(
                "inputs",
                findings.stream().flatMap(found -> found.inputs().stream()).map(this::input));
        json.put("effects", effects(findings.map(Findings::effects)));
        json.put("checks", slab.checks().stream().map(this::check));
        json.put(
                "missingChecks",
                findings.stream()
                        .flatMap(found -> found.missing().stream())
                        .map(each -> object("id", each.id(), "title", words(each.title()))));
        json.put(
                "figures",
                details.figures().stream()
                        .map(each -> object(
                                "id",
                                each.id(),
                                "title",
                                words(each.title()),
                                "value",
                                each.value(),
                                "unit",
                                each.unit())));
        json.put("tables", details.tables().stream().map(this::table));
        json.put(
                "loads",
                details.loads().stream().filter(load -> !load.where().isEmpty()).map(ResultsDocument::load));
        json.put("notes", details.notes().stream().map(this::words));
        return json;
    }

    private static Map<String, Object> element(ElementRef element) {
        return object(
                "globalId",
                element.globalId(),
                "entityId",
                element.id(),
                "ifcClass",
                element.type(),
                "name",
                element.name());
    }

    private static Map<String, Object> support(SupportResult support) {
        Map<String, Object> json = element(support.element());
        json.put("kind", support.kind());
        return json;
    }

    private static Map<String, Object> geometry(Optional<SlabGeometry> geometry) {
        Map<String, Object> json = object("planAreaM2", geometry.map(SlabGeometry::planAreaM2));
        json.put("volumeM3", geometry.map(SlabGeometry::volumeM3));
        json.put("topM", geometry.flatMap(body -> decimals(body.topM(), 4)));
        json.put("bottomM", geometry.flatMap(body -> decimals(body.bottomM(), 4)));
        json.put("thicknessMm", geometry.flatMap(body -> decimals(body.thicknessMm(), 1)));
        return json;
    }

    private Map<String, Object> input(Input input) {
        return object(
                "name",
                input.name(),
                "value",
                input.value(),
                "unit",
                input.unit(),
                "source",
                input.source(),
                "from",
                words(input.from()));
    }

    private static Map<String, Object> effects(Optional<Effects> effects) {
        Map<String, Object> json = object();
        json.put("totalDesignLoadKn", effects.flatMap(each -> decimals(each.totalDesignLoadKn(), 3)));
        json.put("totalReactionKn", effects.flatMap(each -> decimals(each.totalReactionKn(), 3)));
        json.put("maxSaggingKnmPerM", effects.flatMap(each -> decimals(each.maxSaggingKnmPerM(), 3)));
        json.put("maxHoggingKnmPerM", effects.flatMap(each -> decimals(each.maxHoggingKnmPerM(), 3)));
        return json;
    }

    private Map<String, Object> check(Check check) {
        Point3 at = check.at();
        Map<String, Object> json = object("id", check.id(), "title", words(check.title()), "clause", check.clause());
        json.put("demand", check.demand());
        json.put("resistance", check.resistance());
        json.put("unit", check.unit());
        json.put("utilisation", decimals(Utilisation.value(check), 3));
        json.put("at", Stream.of(at.x(), at.y(), at.z()).map(ordinate -> decimals(ordinate, 3)));
        json.put("note", words(check.note()));
        json.put("remedy", check.remedy().map(this::words));
        json.put("working", check.working().stream().map(ResultsDocument::step));
        return json;
    }

    private static Map<String, Object> step(Step step) {
        Map<String, Object> json =
                object("symbol", step.symbol(), "formula", step.formula(), "withNumbers", step.withNumbers());
        json.putAll(object("value", step.value(), "unit", step.unit(), "clause", step.clause()));
        return json;
    }

    private Map<String, Object> table(Table table) {
        Map<String, Object> json = object("id", table.id(), "title", words(table.title()));
        json.put(
                "columns",
                table.columns().stream()
                        .map(column ->
                                object("id", column.id(), "title", words(column.title()), "unit", column.unit())));
        json.put(
                "rows",
                table.rows().stream()
                        .map(row -> row.stream().map(cell -> cell instanceof Text text ? words(text) : cell)));
        return json;
    }

    private static Map<String, Object> load(Load load) {
        LoadShape shape = LoadShape.of(load);
        Point centre = load.where().getCentroid();
        Map<String, Object> json = object("kind", shape, "action", load.action(), "category", load.category());
        json.put("intensity", load.intensity());
        json.put("unit", shape.unit());
        json.put("totalKn", decimals(load.totalKn(), 3));
        json.put("at", List.of(decimals(centre.getX(), 3), decimals(centre.getY(), 3)));
        return json;
    }

    private static Map<String, Object> finding(Finding finding) {
        Trace trace = finding.trace();
        Map<String, Object> json = object("topic", trace.guid(), "title", trace.title(), "status", trace.status());
        json.put("state", finding.state());
        json.put("change", finding.change());
        json.put("cause", Optional.of(trace.cause()).filter(cause -> trace.isShared()));
        json.put("utilisation", trace.utilisation());
        json.put("previousUtilisation", finding.comparison().map(Finding.Comparison::previousUtilisation));
        json.put("facts", finding.facts());
        json.put("remedies", finding.remedies());
        json.put(
                "waiver",
                finding.waiving().map(waiving -> object("reason", waiving.reason(), "lapsed", waiving.lapsed())));
        json.put("slabs", trace.slabs().stream().map(key -> object("globalId", key.globalId(), "twin", key.twin())));
        json.put("checks", trace.checks());
        json.put("givenInputs", trace.givenInputs());
        json.put("missingChecks", trace.missingChecks());
        return json;
    }

    private String words(Text text) {
        return text.in(review.language());
    }
}
