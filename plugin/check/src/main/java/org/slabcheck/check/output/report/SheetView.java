package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.LoadShape;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.check.glossary.Glossary;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** The calculation sheet of one slab. */
final class SheetView {
    private static final Catalog TEXT = Catalog.of(SheetView.class);
    private static final int MOST_SUPPORT_NAMES = 12;

    private final Review review;
    private final SlabResult slab;

    private SheetView(Review review, SlabResult slab) {
        this.review = review;
        this.slab = slab;
    }

    /** A brief sheet has no tables, and the working of failing checks only. */
    static View of(Review review, SlabResult slab, boolean brief) {
        return new SheetView(review, slab).view(brief);
    }

    private View view(boolean brief) {
        Optional<Findings> findings = slab.findings();
        Details details = findings.map(Findings::details).orElse(Details.NONE);
        List<Check> failures = Terms.failures(slab);
        List<Check> checks = Stream.concat(
                        failures.stream(), slab.checks().stream().filter(Check::holds))
                .toList();
        List<Finding> own = review.findingsOf(slab);
        return new View()
                .with("anchor", Badges.anchor(slab))
                .with("name", Terms.name(slab))
                .with("status", Badges.of(slab.status()))
                .with("code", slab.status().name())
                .with("storey", slab.storey())
                .with("system", Badges.system(slab))
                .with("ifcClass", slab.element().type())
                .with("entityId", slab.element().id())
                .with("globalId", slab.element().globalId())
                .with("reason", words(slab.reason()))
                .with("brief", brief && findings.isPresent())
                .withAll(
                        "remedies",
                        own.stream()
                                .filter(each -> each.trace().status() == slab.status())
                                .flatMap(each -> each.remedies().stream())
                                .map(Markup::unit)
                                .distinct()
                                .toList())
                .withAll(
                        "events",
                        Stream.concat(own.stream().flatMap(SheetView::events), partlyWaived(own).stream())
                                .distinct()
                                .toList())
                .with(
                        "plan",
                        slab.geometry().filter(body -> !body.plan().isEmpty()).map(body -> PlanView.of(slab)))
                .with(
                        "sections",
                        details.sections().stream()
                                .flatMap(each -> SectionView.of(each, review.language()).stream())
                                .toList())
                .withAll(
                        "checks",
                        IntStream.range(0, checks.size())
                                .mapToObj(i -> check(checks.get(i), i + 1, brief))
                                .toList())
                .withAll(
                        "missing",
                        findings.stream()
                                .flatMap(found -> found.missing().stream())
                                .map(each ->
                                        new View().with("title", each.title()).with("id", each.id()))
                                .toList())
                .withAll(
                        "inputs",
                        findings.stream()
                                .flatMap(found -> found.inputs().stream())
                                .map(this::input)
                                .toList())
                .withAll("loads", loads(details.loads()))
                .withAll("supports", supports())
                .withAll("figures", figures(details))
                .with(
                        "tables",
                        brief
                                ? List.of()
                                : details.tables().stream().map(TableView::of).toList())
                .withAll(
                        "notes",
                        details.notes().stream().map(this::words).distinct().toList())
                .withAll(
                        "waivable",
                        review.isWaived(slab)
                                ? List.of()
                                : failures.stream().map(SheetView::waivable).toList());
    }

    /** What has happened to a finding that many slabs share is said once, in the overview. */
    private static Stream<String> events(Finding finding) {
        Optional<String> change = finding.comparison()
                .filter(unused -> !finding.trace().isShared())
                .map(Finding.Comparison::words);
        return Stream.concat(change.stream(), finding.waiving().map(Finding.Waiving::words).stream());
    }

    /** A shared finding is not waived until it is for all its slabs. */
    private Optional<String> partlyWaived(List<Finding> own) {
        return review.waiver(slab)
                .filter(reason ->
                        own.stream().allMatch(finding -> finding.waiving().isEmpty()))
                .map(reason -> words(TEXT.text("tip", TEXT.text("waived"), reason)));
    }

    private static View waivable(Check check) {
        return new View().with("id", check.id()).with("limit", Numbers.fixed(Utilisation.value(check), 3));
    }

    private View check(Check check, int number, boolean brief) {
        Point3 at = check.at();
        return Badges.gauge(check)
                .with("number", check.holds() ? "" : number)
                .with("id", check.id())
                .with("title", check.title())
                .with("clause", clause(check.clause(), review.language()))
                .with("demand", Numbers.brief(check.demand()))
                .with("resistance", Numbers.brief(check.resistance()))
                .with("unit", unit(check.unit()))
                .with("at", TEXT.text("at", Numbers.fixed(at.x(), 2), Numbers.fixed(at.y(), 2)))
                .with("note", words(check.note()))
                .with("remedy", check.remedy().map(this::words))
                .with("worked", !brief || !check.holds())
                .with("steps", check.working().stream().map(this::step).toList());
    }

    /** Clauses are the same in every language, but for this one word. */
    static String clause(String clause, Language language) {
        return clause.replace("Table ", TEXT.text("table").in(language) + " ");
    }

    private View step(Step step) {
        return new View()
                .with("symbolHtml", Markup.formula(step.symbol()))
                .with("formulaHtml", Markup.formula(step.formula()))
                .with("numbersHtml", Markup.formula(step.withNumbers()))
                .with("value", Markup.quantity(step.value(), unit(step.unit())))
                .with("ownClause", clause(step.clause(), review.language()));
    }

    private View input(Input input) {
        Text source =
                switch (input.source()) {
                    case MODEL -> TEXT.text("fromModel");
                    case SETTINGS -> TEXT.text("fromSettings");
                    case DEFAULT -> TEXT.text("fromDefault");
                    case DESIGNED -> TEXT.text("fromDesign");
                };
        return new View()
                .with("key", input.name())
                .with("title", Glossary.input(input.name()))
                .with("value", (input.value() + " " + Markup.unit(input.unit())).strip())
                .with("kind", input.source().name())
                .with("source", source)
                .with("from", input.from());
    }

    /** One row for each action and way of spreading, since a floor may carry hundreds of walls. */
    private static List<View> loads(List<Load> loads) {
        Map<List<Object>, List<Load>> groups = loads.stream()
                .sorted(Comparator.comparing(Load::action).thenComparing(LoadShape::of, Comparator.reverseOrder()))
                .collect(Collectors.groupingBy(
                        load -> List.of(load.action(), LoadShape.of(load)), LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream().map(SheetView::load).toList();
    }

    private static View load(List<Load> alike) {
        LoadShape shape = LoadShape.of(alike.get(0));
        List<String> values = alike.stream()
                .map(Load::intensity)
                .sorted()
                .map(Numbers::brief)
                .distinct()
                .toList();
        String range =
                values.size() <= 3 ? String.join("; ", values) : values.get(0) + " … " + values.get(values.size() - 1);
        Text spread =
                switch (shape) {
                    case AREA -> TEXT.text("areaLoad");
                    case LINE -> TEXT.text("lineLoad");
                    case POINT -> TEXT.text("pointLoad");
                };
        return new View()
                .with("action", PlanView.action(alike.get(0).action()))
                .with("spread", spread)
                .with("value", range + " " + Markup.unit(shape.unit()))
                .with(
                        "total",
                        Numbers.fixed(alike.stream().mapToDouble(Load::totalKn).sum(), 1));
    }

    private List<View> supports() {
        List<View> rows = new ArrayList<>();
        for (SupportKind kind : SupportKind.values()) {
            List<String> names = slab.supports().stream()
                    .filter(support -> support.kind() == kind)
                    .map(support -> support.element().label())
                    .distinct()
                    .toList();
            Text title =
                    switch (kind) {
                        case WALL -> TEXT.text("wall");
                        case COLUMN -> TEXT.text("column");
                        case BEAM -> TEXT.text("beam");
                    };
            if (!names.isEmpty()) {
                String listed = names.stream().limit(MOST_SUPPORT_NAMES).collect(Collectors.joining(", "));
                rows.add(new View()
                        .with("title", title)
                        .with("count", names.size())
                        .with("names", names.size() > MOST_SUPPORT_NAMES ? listed + ", …" : listed));
            }
        }
        return rows;
    }

    private List<View> figures(Details details) {
        List<View> rows = new ArrayList<>();
        slab.geometry().ifPresent(body -> {
            rows.add(figure(TEXT.text("area"), body.planAreaM2(), "m2"));
            rows.add(figure(TEXT.text("thickness"), body.thicknessMm(), "mm"));
            rows.add(figure(TEXT.text("volume"), body.volumeM3(), "m3"));
            rows.add(figure(TEXT.text("topLevel"), Math.round(body.topM() * 1000) / 1000.0, "m"));
        });
        slab.findings()
                .map(Findings::effects)
                .filter(effects -> effects.totalDesignLoadKn() > 0)
                .ifPresent(effects -> {
                    rows.add(figure(TEXT.text("designLoad"), effects.totalDesignLoadKn(), "kN"));
                    rows.add(figure(TEXT.text("reactions"), effects.totalReactionKn(), "kN"));
                });
        details.figures().forEach(each -> rows.add(figure(each.title(), each.value(), unit(each.unit()))));
        return rows;
    }

    private static View figure(Text title, double value, String unit) {
        return new View().with("title", title).with("value", Markup.quantity(value, unit));
    }

    private String unit(String unit) {
        return Markup.unit(
                unit.replace("/rib", words(TEXT.text("perRib"))).replace("/unit", words(TEXT.text("perUnit"))));
    }

    private String words(Text text) {
        return Markup.unit(text.in(review.language())).strip();
    }
}
