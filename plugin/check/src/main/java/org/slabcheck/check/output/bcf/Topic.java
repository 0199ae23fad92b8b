package org.slabcheck.check.output.bcf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.slabcheck.check.finding.Change;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Trace;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/**
 * What one BCF topic says, in no particular version of BCF.
 *
 * @param events comments on what happened to the finding in this run
 */
record Topic(Finding finding, String title, String description, String viewComment, List<String> events) {
    static final String AUTHOR = "SlabCheck";
    static final String DISCIPLINE_LABEL = "Structure";
    static final String SHARED_LABEL = "Shared cause";
    static final String MISSING_PREFIX = "missing.";
    static final String CLOSED = "Closed";

    private static final Catalog TEXT = Catalog.of(Topic.class);
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    static Topic of(Finding finding, Language language) {
        List<String> events = new ArrayList<>();
        finding.comparison()
                .filter(comparison -> comparison.change() != Change.UNCHANGED)
                .ifPresent(comparison -> events.add(comparison.words()));
        finding.waiving().ifPresent(waiving -> events.add(waiving.words()));
        List<String> lines = new ArrayList<>(finding.facts());
        if (!finding.remedies().isEmpty()) {
            lines.add(TEXT.text("remedy", String.join(" ", finding.remedies())).in(language));
        }
        lines.addAll(events);
        Text shown = finding.slabs().size() == 1
                ? TEXT.text("showsOne", Terms.name(finding.slabs().get(0)))
                : TEXT.text("showsMany", finding.slabs().size());
        // Some readers show XML escapes in a title as they stand, so look-alikes take their place.
        String title = CONTROLS.matcher(finding.trace().title())
                .replaceAll(" ")
                .replace('<', '‹')
                .replace('>', '›')
                .replace('&', '＆');
        return new Topic(finding, title, String.join("\n", lines), shown.in(language), events);
    }

    String guid() {
        return finding.trace().guid();
    }

    String type() {
        return switch (finding.trace().status()) {
            case FAIL -> "Error";
            case NOT_CHECKED -> "Warning";
            default -> "Info";
        };
    }

    String priority() {
        return switch (finding.trace().status()) {
            case FAIL -> "High";
            case NOT_CHECKED -> "Normal";
            default -> "Low";
        };
    }

    String status() {
        return switch (finding.state()) {
            case OPEN -> "Open";
            case WAIVED -> "Waived";
            case CLOSED -> CLOSED;
        };
    }

    /** They let a viewer filter, and let a later run follow the finding from the BCF alone. */
    List<String> labels() {
        Trace trace = finding.trace();
        List<String> labels =
                new ArrayList<>(List.of(DISCIPLINE_LABEL, trace.status().name()));
        if (trace.isShared()) {
            labels.add(SHARED_LABEL);
        }
        labels.addAll(trace.checks());
        trace.missingChecks().forEach(id -> labels.add(MISSING_PREFIX + id));
        return labels;
    }
}
