package org.slabcheck.check.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** A result with its findings, in one language. Every output is rendered from this. */
public final class Review {
    private static final Catalog TEXT = Catalog.of(Review.class);

    private static final Comparator<Finding> MOST_URGENT_FIRST = Comparator.comparing(Finding::state)
            .thenComparingInt(
                    finding -> Terms.WORST_FIRST.indexOf(finding.trace().status()))
            .thenComparingDouble(finding -> -finding.trace().utilisation().orElse(0))
            .thenComparingInt(finding -> -finding.slabs().size());

    private final ModelResult result;
    private final Language language;
    private final SlabIndex index;
    private final Waivers waivers;
    private final Optional<Previous> previous;
    private final List<String> warnings;
    private final List<Finding> findings;
    private final Map<SlabResult, List<Finding>> bySlab = new HashMap<>();

    public Review(ModelResult result, Language language, List<Waiver> waivers, Optional<Previous> previous) {
        this.result = result;
        this.language = language;
        this.index = new SlabIndex(result.slabs());
        this.waivers = new Waivers(waivers, language);
        this.previous = previous.filter(earlier -> earlier.belongsTo(result));
        Stream<Text> foreign = previous.stream()
                .filter(earlier -> !earlier.belongsTo(result))
                .map(earlier -> TEXT.text("otherProject", earlier.name()));
        findings = collect();
        Stream<Text> lapsed = findings.stream()
                .flatMap(finding -> finding.waiving().filter(Finding.Waiving::lapsed).stream()
                        .map(waiving -> TEXT.text(
                                "about", finding.slabs().get(0).element().label(), waiving.words())));
        warnings = Stream.of(result.warnings().stream(), lapsed, this.waivers.idle(result.slabs()).stream(), foreign)
                .flatMap(each -> each)
                .map(warning -> warning.in(language))
                .toList();
        findings.forEach(finding -> finding.slabs()
                .forEach(slab -> bySlab.computeIfAbsent(slab, unused -> new ArrayList<>())
                        .add(finding)));
    }

    private List<Finding> collect() {
        Map<String, Previous.Entry> earlier =
                previous.map(each -> each.byKey(index)).orElse(Map.of());
        Map<String, Draft> drafts = Draft.allOf(result.slabs(), index, earlier);
        Wording wording = new Wording(result.standards(), index, language);
        Progression progression = new Progression(language);
        List<Finding> all = new ArrayList<>();
        drafts.forEach((key, draft) -> {
            Previous.Entry before = earlier.get(key);
            Trace trace = trace(draft, wording.title(draft), before);
            all.add(new Finding(
                    trace,
                    draft.slabs(),
                    wording.facts(draft),
                    wording.remedies(draft),
                    previous.map(unused -> progression.present(trace, before)),
                    waivers.of(draft)));
        });
        earlier.forEach((key, before) -> {
            if (!before.closed() && !drafts.containsKey(key)) {
                List<SlabResult> slabs = index.find(before.trace().slabs());
                Optional<Finding.Comparison> outcome = Optional.of(progression.absent(before.trace(), slabs));
                all.add(new Finding(before.trace(), slabs, List.of(), List.of(), outcome, Optional.empty()));
            }
        });
        all.sort(MOST_URGENT_FIRST);
        return List.copyOf(all);
    }

    private Trace trace(Draft draft, String title, Previous.@Nullable Entry before) {
        String project = result.model().projectGlobalId();
        List<SlabKey> keys = draft.slabs().stream().map(index::key).toList();
        String guid = before != null
                ? before.trace().guid()
                : draft.cause().isEmpty()
                        ? Trace.ownGuid(project, keys.get(0), draft.status())
                        : Trace.sharedGuid(project, draft.cause());
        if (draft.status() != Status.FAIL) {
            List<String> causes =
                    draft.allCauses().stream().map(Cause::id).distinct().toList();
            return new Trace(
                    guid,
                    draft.status(),
                    draft.cause(),
                    title,
                    keys,
                    causes,
                    List.of(),
                    List.of(),
                    OptionalDouble.empty());
        }
        SlabResult slab = draft.slabs().get(0);
        List<Check> failures = Terms.failures(slab);
        Findings found = slab.findings().orElseThrow();
        List<String> assumed = Progression.assumed(found);
        List<String> given = found.inputs().stream()
                .map(input -> input.name())
                .filter(name -> !assumed.contains(name))
                .distinct()
                .toList();
        return new Trace(
                guid,
                Status.FAIL,
                "",
                title,
                keys,
                failures.stream().map(Check::id).toList(),
                given,
                found.missing().stream().map(MissingCheck::id).toList(),
                OptionalDouble.of(Utilisation.value(failures.get(0))));
    }

    public ModelResult result() {
        return result;
    }

    public Language language() {
        return language;
    }

    /** Those of the result, and those about waivers and the previous results. */
    public List<String> warnings() {
        return warnings;
    }

    /** The open ones, then the waived and the closed ones, each most urgent first. */
    public List<Finding> findings() {
        return findings;
    }

    public List<Finding> findingsOf(SlabResult slab) {
        return bySlab.getOrDefault(slab, List.of());
    }

    /** The status that a gate should act on once waived findings are set aside. Empty if nothing is left. */
    public Optional<Status> countsAs(SlabResult slab) {
        return waivers.remaining(slab);
    }

    /** Whether what gives the slab its status is waived. */
    public boolean isWaived(SlabResult slab) {
        return !countsAs(slab).equals(Optional.of(slab.status()));
    }

    /** The engineer's reason, if the slab is waived. */
    public Optional<String> waiver(SlabResult slab) {
        return isWaived(slab) ? Optional.of(waivers.reasons(slab)) : Optional.empty();
    }

    /** The number of findings under each change. Empty if no previous results were compared. */
    public Map<Change, Long> changes() {
        Map<Change, Long> counts = new EnumMap<>(Change.class);
        if (previous.isPresent()) {
            for (Change change : Change.values()) {
                counts.put(
                        change,
                        findings.stream()
                                .filter(each -> each.change().equals(Optional.of(change)))
                                .count());
            }
        }
        return counts;
    }
}
