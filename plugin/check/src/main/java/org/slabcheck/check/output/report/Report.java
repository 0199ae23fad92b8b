package org.slabcheck.check.output.report;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.check.finding.Change;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** One HTML file that needs no network: the verdict, what to do next, the plans, a table and the sheets. */
public final class Report {
    private static final Catalog TEXT = Catalog.of(Report.class);
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Further open findings are folded away, so that the plans stay within reach. */
    private static final int FIRST_FINDINGS = 8;

    /** Beyond this, a finding is one line, and its sheet says the rest. */
    private static final int FULL_FINDINGS = 200;

    private final Review review;
    private final ModelResult result;

    /** Names that several slabs have. */
    private final Set<String> namesakes;

    private Report(Review review) {
        this.review = review;
        this.result = review.result();
        Set<String> seen = new HashSet<>();
        namesakes = result.slabs().stream()
                .map(slab -> slab.element().name())
                .filter(name -> !name.isBlank() && !seen.add(name))
                .collect(Collectors.toSet());
    }

    /** UTF-8. */
    public static byte[] of(Review review, Instant created) {
        Templates templates = new Templates(review.language());
        View page = new Report(review).overview().with("created", MINUTE.format(created));
        Sheets.addTo(page, review, templates);
        return templates.page(page).getBytes(StandardCharsets.UTF_8);
    }

    private View overview() {
        ModelResult.Model model = result.model();
        MapData maps = new MapData(result);
        List<View> open = findings(Finding.State.OPEN);
        int first = Math.min(open.size(), FIRST_FINDINGS);
        Status worst = Terms.WORST_FIRST.stream()
                .filter(status -> result.count(status) > 0)
                .findFirst()
                .orElse(Status.OUT_OF_SCOPE);
        return new View()
                .with("language", review.language().key())
                .with("project", model.projectName())
                .with("fileName", model.fileName())
                .with("schema", model.schema())
                .with("standards", result.standards())
                .with(
                        "verdict",
                        Badges.of(worst).with("headline", headline(worst)).with("advice", advice(worst)))
                .with("counts", Terms.WORST_FIRST.stream().map(this::count).toList())
                .withAll(
                        "changes",
                        review.changes().entrySet().stream()
                                .filter(each -> each.getValue() > 0)
                                .map(each -> change(each.getKey()).with("count", each.getValue()))
                                .toList())
                .withAll("first", open.subList(0, first))
                .withAll("further", open.subList(first, open.size()))
                .with("furtherTitle", TEXT.text("furtherFindings", open.size() - first))
                .withAll("waived", findings(Finding.State.WAIVED))
                .withAll("closed", findings(Finding.State.CLOSED))
                .withAll("warnings", review.warnings())
                .with("fewWarnings", review.warnings().size() <= FIRST_FINDINGS)
                .with("warningCount", review.warnings().size())
                .withAll(
                        "levels",
                        Level.allOf(result).stream()
                                .map(level -> PlanView.of(level, maps))
                                .toList())
                .withAll("mapKinds", maps.choices())
                .withAll(
                        "rows",
                        result.slabs().stream()
                                .sorted(Sheets.WORST_FIRST)
                                .map(this::row)
                                .toList())
                .with(
                        "storeys",
                        result.slabs().stream()
                                .map(SlabResult::storey)
                                .filter(name -> !name.isBlank())
                                .distinct()
                                .toList())
                .withAll(
                        "parameters",
                        result.parameters().stream()
                                .map(each -> new View()
                                        .with("name", each.name())
                                        .with("value", Numbers.brief(each.value()))
                                        .with("clause", SheetView.clause(each.clause(), review.language())))
                                .toList());
    }

    private Text headline(Status worst) {
        long count = result.count(worst);
        long floors = result.slabs().size() - result.count(Status.OUT_OF_SCOPE);
        return switch (worst) {
            case FAIL -> count == 1 ? TEXT.text("oneFails", floors) : TEXT.text("manyFail", count, floors);
            case NOT_CHECKED -> TEXT.text("someNotChecked", count, floors);
            case PROVISIONAL -> TEXT.text("someProvisional", count, floors);
            case PASS -> TEXT.text("allPass");
            case OUT_OF_SCOPE -> TEXT.text("nothingChecked");
        };
    }

    private Text advice(Status worst) {
        long waived = result.slabs().stream()
                .filter(slab -> slab.status() == worst && review.isWaived(slab))
                .count();
        Text advice =
                switch (worst) {
                    case FAIL -> TEXT.text("adviceFail");
                    case NOT_CHECKED -> TEXT.text("adviceNotChecked");
                    case PROVISIONAL -> TEXT.text("adviceProvisional");
                    case PASS -> TEXT.text("advicePass");
                    case OUT_OF_SCOPE -> TEXT.text("adviceNothing");
                };
        return waived == 0 ? advice : Text.sentences(List.of(TEXT.text("ofTheseWaived", waived), advice));
    }

    private View count(Status status) {
        return Badges.of(status)
                .with("count", result.count(status))
                .with("none", result.count(status) == 0)
                .with("meaning", Badges.meaning(status));
    }

    private static View change(Change change) {
        return new View().with("kind", change.name()).with("word", change.title());
    }

    private List<View> findings(Finding.State state) {
        List<Finding> chosen = review.findings().stream()
                .filter(finding -> finding.state() == state)
                .toList();
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> finding(
                        chosen.get(i),
                        i < FULL_FINDINGS || chosen.get(i).trace().isShared()))
                .toList();
    }

    private static View finding(Finding finding, boolean full) {
        boolean failure = finding.trace().status() == Status.FAIL;
        // A failure's figures are on its sheet. Of another finding, the first fact is shown as far as the title lacks
        // it.
        List<String> facts = finding.facts().stream()
                .limit(full && !failure ? 1 : 0)
                .map(fact ->
                        finding.trace().title().endsWith(Terms.brief(fact)) && fact.startsWith(Terms.brief(fact) + ".")
                                ? fact.substring(Terms.brief(fact).length() + 1)
                                : fact)
                .filter(fact -> !fact.isBlank())
                .map(Markup::unit)
                .toList();
        boolean closed = finding.state() == Finding.State.CLOSED;
        return new View()
                .with("status", closed ? "" : Badges.of(finding.trace().status()))
                .with("title", finding.trace().title())
                .with(
                        "anchor",
                        finding.slabs().size() == 1
                                ? Badges.anchor(finding.slabs().get(0))
                                : "")
                .with(
                        "anchors",
                        finding.slabs().size() > 1
                                ? finding.slabs().stream().map(Badges::anchor).collect(Collectors.joining(" "))
                                : "")
                .with("change", finding.change().map(Report::change))
                .with(
                        "since",
                        finding.comparison()
                                .filter(each ->
                                        full && each.change() != Change.NEW && each.change() != Change.UNCHANGED)
                                .map(Finding.Comparison::words))
                .with("facts", facts)
                .with(
                        "remedies",
                        full ? finding.remedies().stream().map(Markup::unit).toList() : List.of())
                .with("waiver", finding.waiving().map(Finding.Waiving::words));
    }

    private View row(SlabResult slab) {
        return new View()
                .with("anchor", Badges.anchor(slab))
                .with("name", Terms.name(slab))
                .with(
                        "number",
                        namesakes.contains(slab.element().name())
                                ? slab.element().id()
                                : "")
                .with("storey", slab.storey())
                .with("top", slab.geometry().map(body -> Numbers.fixed(body.topM(), 2)))
                .with("system", Badges.system(slab))
                .with("thickness", slab.geometry().map(body -> Numbers.fixed(body.thicknessMm(), 0)))
                .with("status", Badges.of(slab.status()))
                .with("rank", Terms.WORST_FIRST.indexOf(slab.status()))
                .with("isWaived", review.isWaived(slab))
                .with("gauge", slab.governing().map(Badges::gauge))
                .with(
                        "why",
                        slab.governing()
                                .map(check -> check.title().in(review.language()))
                                .orElseGet(() ->
                                        Markup.unit(Terms.brief(slab.reason().in(review.language())))));
    }
}
