package org.slabcheck.check.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.check.glossary.Glossary;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * One thing other than a failure that keeps a slab from PASS. Many slabs may have it in common.
 *
 * @param id goes into topic GUIDs
 * @param names what a waiver calls it
 * @param what a few words for a title
 * @param detail what is listed of it, or the whole reason
 */
record Cause(Kind kind, String id, List<String> names, Text what, Text detail) {
    private static final Catalog TEXT = Catalog.of(Cause.class);
    private static final int MOST_DETAILS = 20;

    enum Kind {
        REASON,
        DEFAULT,
        DESIGNED,
        MISSING
    }

    /** One statement for all the defaults, one for what was designed, and so on. */
    static List<Text> facts(List<Cause> causes) {
        List<Text> facts = new ArrayList<>();
        byKind(causes).forEach((kind, alike) -> {
            List<Text> details = alike.stream().map(Cause::detail).distinct().toList();
            facts.addAll(
                    switch (kind) {
                        case REASON -> details;
                        case DEFAULT ->
                            List.of(TEXT.text(
                                    "default.fact",
                                    details.stream().limit(MOST_DETAILS).toList()));
                        case DESIGNED -> List.of(TEXT.text("designed.fact", names(alike)));
                        case MISSING ->
                            List.of(TEXT.text(
                                    "missing.fact",
                                    details.stream().limit(MOST_DETAILS).toList()));
                    });
        });
        return facts;
    }

    /** The reason of a slab that is not checked says itself what to add. */
    static List<Text> remedies(List<Cause> causes) {
        List<Text> remedies = new ArrayList<>();
        byKind(causes)
                .forEach((kind, alike) -> remedies.addAll(
                        switch (kind) {
                            case REASON -> List.of();
                            case DEFAULT -> supply(names(alike));
                            case DESIGNED -> List.of(TEXT.text("designed.remedy"));
                            case MISSING -> List.of(TEXT.text("missing.remedy"));
                        }));
        return remedies;
    }

    private static Map<Kind, List<Cause>> byKind(List<Cause> causes) {
        return causes.stream().collect(Collectors.groupingBy(Cause::kind, TreeMap::new, Collectors.toList()));
    }

    private static List<String> names(List<Cause> causes) {
        return causes.stream()
                .flatMap(cause -> cause.names().stream())
                .distinct()
                .toList();
    }

    static List<Cause> of(SlabResult slab) {
        if (slab.status() == Status.NOT_CHECKED) {
            String id = "reason." + keys(slab.reason());
            return List.of(
                    new Cause(Kind.REASON, id, List.of(Status.NOT_CHECKED.name()), slab.reason(), slab.reason()));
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

    /** What follows a # in a name tells rooms or loads apart by entity number, which the next export changes. */
    private static Cause assumed(Input input) {
        String key = input.name().split("#", 2)[0];
        Text name = Glossary.input(key).orElse(Text.verbatim(key));
        return new Cause(
                Kind.DEFAULT,
                "default." + key,
                List.of(key),
                isSetting(key) ? TEXT.text("default.what", name) : TEXT.text("guess.what", name),
                Text.verbatim((key + " = " + input.value() + " " + input.unit()).strip()));
    }

    private static boolean isSetting(String name) {
        return Keys.ALL.stream().anyMatch(key -> key.name().equals(name));
    }

    private static List<Text> supply(List<String> names) {
        List<String> settings = names.stream().filter(Cause::isSetting).toList();
        List<String> guesses = names.stream().filter(name -> !isSetting(name)).toList();
        List<Text> remedies = new ArrayList<>();
        if (!settings.isEmpty()) {
            remedies.add(TEXT.text("default.remedy", settings));
        }
        if (!guesses.isEmpty()) {
            remedies.add(TEXT.text("guess.remedy", guesses));
        }
        return remedies;
    }

    private static Optional<Cause> designed(List<Input> inputs) {
        List<String> names = inputs.stream().map(Input::name).distinct().toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Cause(Kind.DESIGNED, "designed", names, TEXT.text("designed.what"), Text.verbatim("")));
    }

    private static Cause missing(MissingCheck check) {
        return new Cause(
                Kind.MISSING,
                "missing." + check.id(),
                List.of(check.id()),
                TEXT.text("missing.what", check.title()),
                check.title());
    }

    /** The keys of a reason's messages, which leave out the names and figures that differ from slab to slab. */
    private static String keys(Text reason) {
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
