package org.slabcheck.check.output.summary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slabcheck.check.finding.Change;
import org.slabcheck.check.finding.FailOn;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.check.output.json.Stored;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Language;

/**
 * The verdicts on one model. They are read from its results JSON, so that results from a server give the same table,
 * files and exit code as those of a local run.
 *
 * @param changes the number of findings under each change; empty if no previous results were compared
 */
public record Summary(
        String fileName,
        String schema,
        String standards,
        Language language,
        List<Row> rows,
        List<String> warnings,
        Map<Change, Integer> changes) {

    /**
     * One slab.
     *
     * @param countsAs its status once waived findings are set aside; empty if nothing is left
     * @param waiver the reason, if what gives it its status is waived
     * @param change that of its most urgent finding, or empty
     */
    public record Row(
            ElementRef element,
            String storey,
            Status status,
            String system,
            String reason,
            Optional<Governing> governing,
            String remedy,
            Optional<Status> countsAs,
            Optional<String> waiver,
            String change) {}

    /** The worst check of a slab. */
    public record Governing(
            String id, String clause, double demand, double resistance, String unit, double utilisation) {
        String utilisationText() {
            return Utilisation.text(demand / resistance, utilisation <= 1);
        }
    }

    /** Throws {@link InputException} for a file that holds no results. */
    public static Summary read(byte[] resultsJson, String name) {
        Stored results = Stored.results(resultsJson, name);
        Map<String, Stored> findings = new HashMap<>();
        results.objects("findings").forEach(finding -> findings.put(finding.text("topic"), finding));
        Map<Change, Integer> changes = new EnumMap<>(Change.class);
        if (results.has("changes")) {
            Arrays.stream(Change.values())
                    .forEach(change ->
                            changes.put(change, results.object("changes").whole(change.name())));
        }
        return new Summary(
                results.object("model").text("fileName"),
                results.object("model").text("schema"),
                results.text("standards"),
                Language.parse(results.text("language")).orElse(Language.EN),
                results.objects("slabs").stream()
                        .map(slab -> row(slab, findings))
                        .toList(),
                results.texts("warnings"),
                changes);
    }

    private static Row row(Stored slab, Map<String, Stored> findings) {
        List<Stored> own = slab.texts("topics").stream()
                .map(findings::get)
                .filter(Objects::nonNull)
                .toList();
        Status status = slab.status("status");
        boolean waived = slab.has("waiver");
        Optional<Status> left = slab.has("countsAs") ? Optional.of(slab.status("countsAs")) : Optional.empty();
        return new Row(
                new ElementRef(slab.whole("entityId"), slab.text("globalId"), slab.text("ifcClass"), slab.text("name")),
                slab.text("storey"),
                status,
                slab.text("system"),
                slab.text("reason"),
                slab.objects("checks").stream()
                        .filter(check -> check.text("id").equals(slab.text("governingCheck")))
                        .findFirst()
                        .map(Summary::governing),
                own.stream()
                        .flatMap(finding -> finding.texts("remedies").stream())
                        .distinct()
                        .collect(Collectors.joining(" ")),
                waived ? left : Optional.of(status),
                Optional.of(slab.text("waiver")).filter(unused -> waived),
                own.isEmpty() ? "" : own.get(0).text("change"));
    }

    private static Governing governing(Stored check) {
        return new Governing(
                check.text("id"),
                check.text("clause"),
                check.number("demand").orElse(Double.NaN),
                check.number("resistance").orElse(Double.NaN),
                check.text("unit"),
                check.number("utilisation").orElse(Double.NaN));
    }

    public long count(Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }

    /** Whether the command is to exit with 1. */
    public boolean reaches(FailOn threshold) {
        return rows.stream().flatMap(row -> row.countsAs().stream()).anyMatch(threshold::isReachedBy);
    }
}
