package org.slabcheck.check.output.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.finding.SlabKey;
import org.slabcheck.check.finding.Trace;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/** Reads the findings of an earlier run from its results JSON. */
public final class StoredFindings {
    private static final Catalog TEXT = Catalog.of(StoredFindings.class);

    /** A topic's GUID becomes the name of a folder in the BCF. */
    private static final Pattern GUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private StoredFindings() {}

    public static Previous read(byte[] content, String name) {
        Stored results = Stored.results(content, name);
        String project = results.object("model").text("projectGlobalId");
        List<Stored> slabs = results.objects("slabs");
        List<Previous.Entry> entries = results.has("findings")
                ? results.objects("findings").stream()
                        .map(StoredFindings::entry)
                        .toList()
                : oneForEachSlab(slabs, project);
        Set<String> globalIds =
                slabs.stream().map(slab -> slab.text("globalId")).collect(Collectors.toSet());
        return new Previous(name, project, globalIds, entries);
    }

    private static Previous.Entry entry(Stored finding) {
        List<SlabKey> slabs = finding.objects("slabs").stream()
                .map(slab -> new SlabKey(slab.text("globalId"), Math.max(0, slab.whole("twin"))))
                .toList();
        if (slabs.isEmpty()) {
            throw finding.damaged("slabs");
        }
        if (!GUID.matcher(finding.text("topic")).matches()) {
            throw finding.damaged("topic");
        }
        Trace trace = new Trace(
                finding.text("topic"),
                finding.status("status"),
                finding.text("cause"),
                finding.text("title"),
                slabs,
                finding.texts("checks"),
                finding.texts("givenInputs"),
                finding.texts("missingChecks"),
                finding.number("utilisation"));
        return new Previous.Entry(trace, finding.text("state").equals(Finding.State.CLOSED.name()), 0);
    }

    /** Version 0.1 listed no findings. It gave a topic to each slab that needed attention. */
    private static List<Previous.Entry> oneForEachSlab(List<Stored> slabs, String project) {
        Map<String, Long> counts =
                slabs.stream().collect(Collectors.groupingBy(slab -> slab.text("globalId"), Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        List<Previous.Entry> entries = new ArrayList<>();
        for (Stored slab : slabs) {
            String globalId = slab.text("globalId");
            SlabKey key = new SlabKey(globalId, seen.merge(globalId, 1, Integer::sum) - 1);
            Status status = slab.status("status");
            if (status != Status.PASS && status != Status.OUT_OF_SCOPE) {
                int entityId = counts.getOrDefault(globalId, 0L) > 1 ? slab.whole("entityId") : 0;
                entries.add(new Previous.Entry(trace(slab, key, project), false, entityId));
            }
        }
        return entries;
    }

    private static Trace trace(Stored slab, SlabKey key, String project) {
        Status status = slab.status("status");
        String guid = Trace.ownGuid(project, key, status);
        String name =
                slab.text("name").isBlank() ? slab.text("ifcClass") + " #" + slab.whole("entityId") : slab.text("name");
        String where = slab.text("storey").isBlank() ? name : name + " (" + slab.text("storey") + ")";
        if (status != Status.FAIL) {
            String title = (status == Status.PROVISIONAL
                            ? TEXT.text("provisional", where)
                            : TEXT.text("notChecked", where))
                    .toString();
            return new Trace(
                    guid, status, "", title, List.of(key), List.of(), List.of(), List.of(), OptionalDouble.empty());
        }
        List<Stored> failures = slab.objects("checks").stream()
                .filter(check -> check.number("utilisation").orElse(0) > 1)
                .toList();
        String worst = failures.stream()
                .filter(check -> check.text("id").equals(slab.text("governingCheck")))
                .map(check -> check.text("title"))
                .findFirst()
                .orElse(slab.text("governingCheck"));
        String utilisation =
                Numbers.fixed(Math.max(1.01, slab.number("utilisation").orElse(0)), 2);
        return new Trace(
                guid,
                status,
                "",
                TEXT.text("fails", where, worst, utilisation).toString(),
                List.of(key),
                failures.stream().map(check -> check.text("id")).toList(),
                slab.objects("inputs").stream()
                        .filter(input -> List.of("MODEL", "SETTINGS").contains(input.text("source")))
                        .map(input -> input.text("name"))
                        .toList(),
                slab.objects("missingChecks").stream()
                        .map(check -> check.text("id"))
                        .toList(),
                slab.number("utilisation"));
    }
}
