package org.slabcheck.check.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The results for a terminal: a row for each slab, then the reasons, the warnings and a summary. */
public final class TerminalTable {
    private static final Catalog TEXT = Catalog.of(TerminalTable.class);
    private static final List<Status> WORST_FIRST =
            List.of(Status.FAIL, Status.NOT_CHECKED, Status.PROVISIONAL, Status.PASS, Status.OUT_OF_SCOPE);
    private static final int LINE_COLUMNS = 100;
    private static final int STOREY_COLUMNS = 18;
    private static final int NAME_COLUMNS = 36;
    private static final int UTILISATION_COLUMN = 3;
    private static final int NAMES_PER_REASON = 3;
    private static final String NONE = "-";

    private record Reason(Status status, String words) {
        static Reason of(SlabResult slab) {
            return new Reason(slab.status(), slab.reason().toString());
        }
    }

    private final StringBuilder out = new StringBuilder();

    private TerminalTable() {}

    /** Lines that each end in a line feed, with no other control character. */
    public static String render(ModelResult result) {
        TerminalTable table = new TerminalTable();
        table.paragraph(
                "",
                TEXT.text(
                        "table.title", result.model().fileName(), result.model().schema(), result.standards()));
        if (!result.slabs().isEmpty()) {
            Map<Reason, List<SlabResult>> reasons = result.slabs().stream()
                    .sorted(Comparator.comparingInt(slab -> WORST_FIRST.indexOf(slab.status())))
                    .collect(Collectors.groupingBy(Reason::of, LinkedHashMap::new, Collectors.toList()));
            Map<Reason, String> marks = new HashMap<>();
            reasons.keySet().forEach(reason -> marks.put(reason, "[" + (marks.size() + 1) + "]"));
            table.rows(result.slabs(), marks);
            table.reasons(reasons, marks);
        }
        if (!result.warnings().isEmpty()) {
            table.heading(TEXT.text("table.warnings"));
            result.warnings().forEach(warning -> table.paragraph("- ", warning));
        }
        table.heading(summary(result));
        return table.out.toString();
    }

    private void rows(List<SlabResult> slabs, Map<Reason, String> marks) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        TEXT.text("table.storey"),
                        TEXT.text("table.slab"),
                        TEXT.text("table.status"),
                        TEXT.text("table.utilisation"),
                        TEXT.text("table.governing"),
                        TEXT.text("table.reason"))
                .map(Text::toString)
                .toList());
        for (SlabResult slab : slabs) {
            String storey = slab.storey().isBlank() ? NONE : TerminalText.safe(slab.storey());
            rows.add(List.of(
                    TerminalText.shorten(storey, STOREY_COLUMNS),
                    name(slab),
                    slab.status().name(),
                    slab.governing().map(Utilisation::text).orElse(NONE),
                    slab.governing().map(Check::id).orElse(NONE),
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
    private static String name(SlabResult slab) {
        return TerminalText.shorten(TerminalText.safe(slab.element().label()), NAME_COLUMNS);
    }

    private void reasons(Map<Reason, List<SlabResult>> reasons, Map<Reason, String> marks) {
        heading(TEXT.text("table.reasons"));
        reasons.forEach((reason, slabs) -> {
            String named = slabs.stream()
                    .limit(NAMES_PER_REASON)
                    .map(TerminalTable::name)
                    .collect(Collectors.joining(", "));
            int more = slabs.size() - NAMES_PER_REASON;
            Text names = more > 0 ? TEXT.text("table.andMore", named, more) : Text.verbatim(named);
            String mark = marks.get(reason) + " ";
            paragraph(mark, Text.verbatim(reason.status() + ": " + names));
            paragraph(" ".repeat(mark.length()), Text.verbatim(reason.words()));
        });
    }

    private static Text summary(ModelResult result) {
        List<String> counts = WORST_FIRST.stream()
                .filter(status -> result.count(status) > 0)
                .map(status -> result.count(status) + " " + status)
                .toList();
        return switch (result.slabs().size()) {
            case 0 -> TEXT.text("table.noSlabs");
            case 1 -> TEXT.text("table.oneSlab", counts);
            default -> TEXT.text("table.slabs", result.slabs().size(), counts);
        };
    }

    private void heading(Text words) {
        out.append('\n').append(words).append('\n');
    }

    /** Lines after the first hang under the end of {@code lead}. */
    private void paragraph(String lead, Text words) {
        List<String> lines = TerminalText.wrap(TerminalText.safe(words.toString()), LINE_COLUMNS - lead.length());
        out.append(lead)
                .append(String.join("\n" + " ".repeat(lead.length()), lines))
                .append('\n');
    }
}
