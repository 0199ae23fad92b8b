package org.slabcheck.check.finding;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * One thing other than a failure that keeps a slab from PASS. Many slabs may have it in common.
 *
 * @param id goes into topic GUIDs
 * @param names what a waiver calls it
 * @param what a few words for a title
 * @param fact whole sentences
 */
record Cause(String id, List<String> names, Text what, Text fact, Optional<Text> remedy) {
    private static final Catalog TEXT = Catalog.of(Cause.class);

    static List<Cause> of(SlabResult slab) {
        if (slab.status() == Status.NOT_CHECKED) {
            String id = "reason." + kind(slab.reason());
            return List.of(
                    new Cause(id, List.of(Status.NOT_CHECKED.name()), slab.reason(), slab.reason(), Optional.empty()));
        }
        Map<String, Cause> causes = new LinkedHashMap<>();
        slab.findings()
                .ifPresent(findings -> Stream.of(
                                from(findings, Source.DEFAULT).stream().map(Cause::assumed),
                                designed(from(findings, Source.DESIGNED)).stream(),
                                findings.missing().stream().map(Cause::missing))
                        .flatMap(each -> each)
                        .forEach(cause -> causes.putIfAbsent(cause.id(), cause)));
        return List.copyOf(causes.values());
    }

    private static List<Input> from(Findings findings, Source source) {
        return findings.inputs().stream()
                .filter(input -> input.source() == source)
                .toList();
    }

    private static Cause assumed(Input input) {
        Text name = Terms.input(input.name()).orElse(Text.verbatim(input.name()));
        return new Cause(
                "default." + input.name(),
                List.of(input.name()),
                TEXT.text("default.what", name),
                TEXT.text("default.fact", input.name(), (input.value() + " " + input.unit()).strip()),
                Optional.of(TEXT.text("default.remedy", input.name())));
    }

    private static Optional<Cause> designed(List<Input> inputs) {
        List<String> names = inputs.stream().map(Input::name).distinct().toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Cause(
                        "designed",
                        names,
                        TEXT.text("designed.what"),
                        TEXT.text("designed.fact", names),
                        Optional.of(TEXT.text("designed.remedy"))));
    }

    private static Cause missing(MissingCheck check) {
        return new Cause(
                "missing." + check.id(),
                List.of(check.id()),
                TEXT.text("missing.what", check.title()),
                TEXT.text("missing.fact", check.title()),
                Optional.of(TEXT.text("missing.remedy")));
    }

    /** The keys of a reason's messages, which leave out the names and figures that differ from slab to slab. */
    private static String kind(Text reason) {
        Set<String> keys = new LinkedHashSet<>();
        addKeys(reason, keys);
        keys.removeAll(List.of("verbatim", "sentences"));
        return keys.isEmpty() ? NameGuid.of(reason.toString()).substring(0, 8) : String.join(".", keys);
    }

    private static void addKeys(Object part, Set<String> keys) {
        if (part instanceof Text text) {
            keys.add(text.key());
            addKeys(text.arguments(), keys);
        } else if (part instanceof Collection<?> parts) {
            parts.forEach(each -> addKeys(each, keys));
        }
    }
}
