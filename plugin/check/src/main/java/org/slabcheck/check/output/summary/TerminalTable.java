package org.slabcheck.check.output.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.check.finding.Change;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** The results for a terminal: a row for each slab, then the reasons, the warnings and a summary. */
public final class TerminalTable {
    private static final Catalog TEXT = Catalog.of(TerminalTable.class);
    private static final int LINE_COLUMNS = 100;
    private static final int STOREY_COLUMNS = 18;
    private static final int NAME_COLUMNS = 36;
    private static final int UTILISATION_COLUMN = 3;
    private static final int NAMES_PER_REASON = 3;
    private static final String NONE = "-";

    private record Reason(Status status, String words, Optional<String> waiver) {
        static Reason of(Summary.Row slab) {
            return new Reason(slab.status(), slab.reason(), slab.waiver());
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final Language language;

    private TerminalTable(Language language) {
        this.language = language;
    }

    /** Lines that each end in a line feed, with no other control character. */
    public static String render(Summary result) {
        TerminalTable table = new TerminalTable(result.language());
        table.paragraph("", TEXT.text("title", result.fileName(), result.schema(), result.standards()));
        if (!result.rows().isEmpty()) {
            Map<Reason, List<Summary.Row>> reasons = result.rows().stream()
                    .sorted(Comparator.comparingInt(slab -> Terms.WORST_FIRST.indexOf(slab.status())))
                    .collect(Collectors.groupingBy(Reason::of, LinkedHashMap::new, Collectors.toList()));
            Map<Reason, String> marks = new HashMap<>();
            reasons.keySet().forEach(reason -> marks.put(reason, "[" + (marks.size() + 1) + "]"));
            table.rows(result.rows(), marks);
            table.reasons(reasons, marks);
        }
        if (!result.warnings().isEmpty()) {
            table.heading(TEXT.text("warnings"));
            result.warnings().forEach(warning -> table.paragraph("- ", Text.verbatim(warning)));
        }
        table.heading(table.summary(result));
        if (!result.changes().isEmpty()) {
            table.paragraph("", changes(result.changes()));
        }
        return table.out.toString();
    }

    private void rows(List<Summary.Row> slabs, Map<Reason, String> marks) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        TEXT.text("storey"),
                        TEXT.text("slab"),
                        TEXT.text("status"),
                        TEXT.text("utilisation"),
                        TEXT.text("governing"),
                        TEXT.text("reason"))
                .map(text -> text.in(language))
                .toList());
        for (Summary.Row slab : slabs) {
            String storey = slab.storey().isBlank() ? NONE : TerminalText.safe(slab.storey());
            rows.add(List.of(
                    TerminalText.shorten(storey, STOREY_COLUMNS),
                    name(slab),
                    slab.waiver().isPresent()
                            ? TEXT.text("statusWaived", status(slab.status())).in(language)
                            : status(slab.status()),
                    slab.governing().map(Summary.Governing::utilisationText).orElse(NONE),
                    slab.governing().map(check -> TerminalText.safe(check.id())).orElse(NONE),
                    marks.getOrDefault(Reason.of(slab), NONE)));
        }
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> TerminalText.width(row.get(column)))
                        .max()
                        .orElse(0));
        rows.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        out.append('\n');
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - TerminalText.width(cell));
                line.add(column == UTILISATION_COLUMN ? padding + cell : cell + padding);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** With its entity number, since exporters give many slabs one name. */
    private static String name(Summary.Row slab) {
        return TerminalText.shorten(TerminalText.safe(slab.element().label()), NAME_COLUMNS);
    }

    private void reasons(Map<Reason, List<Summary.Row>> reasons, Map<Reason, String> marks) {
        heading(TEXT.text("reasons"));
        reasons.forEach((reason, slabs) -> {
            String named = slabs.stream()
                    .limit(NAMES_PER_REASON)
                    .map(TerminalTable::name)
                    .collect(Collectors.joining(", "));
            int more = slabs.size() - NAMES_PER_REASON;
            Text names = more > 0 ? TEXT.text("andMore", named, more) : Text.verbatim(named);
            String mark = marks.get(reason) + " ";
            paragraph(mark, Text.verbatim(status(reason.status()) + ": " + names.in(language)));
            paragraph(" ".repeat(mark.length()), Text.verbatim(reason.words()));
            reason.waiver().ifPresent(why -> paragraph(" ".repeat(mark.length()), TEXT.text("waived", why)));
        });
    }

    /** In English the codes are words already. */
    private String status(Status status) {
        return language == Language.EN ? status.name() : Terms.status(status).in(language);
    }

    private static Text changes(Map<Change, Integer> changes) {
        List<Text> counts = changes.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .map(each -> TEXT.text("count", each.getKey().title(), each.getValue()))
                .toList();
        return counts.isEmpty() ? TEXT.text("noChanges") : TEXT.text("changes", counts);
    }

    private Text summary(Summary result) {
        List<String> counts = Terms.WORST_FIRST.stream()
                .filter(status -> result.count(status) > 0)
                .map(status -> result.count(status) + " " + status(status))
                .toList();
        return switch (result.rows().size()) {
            case 0 -> TEXT.text("noSlabs");
            case 1 -> TEXT.text("oneSlab", counts);
            default -> TEXT.text("slabs", result.rows().size(), counts);
        };
    }

    private void heading(Text words) {
        out.append('\n').append(words.in(language)).append('\n');
    }

    /** Lines after the first hang under the end of {@code lead}. */
    private void paragraph(String lead, Text words) {
        List<String> lines = TerminalText.wrap(TerminalText.safe(words.in(language)), LINE_COLUMNS - lead.length());
        out.append(lead)
                .append(String.join("\n" + " ".repeat(lead.length()), lines))
                .append('\n');
    }
}
