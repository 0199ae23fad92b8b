package org.slabcheck.check.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/**
 * What one BCF topic says, in no particular version of BCF.
 *
 * @param guid the same for one slab with one status, in every run and revision of a project
 */
record Topic(String guid, SlabResult slab, Kind kind, String title, String description, String comment) {
    private static final Catalog TEXT = Catalog.of(Topic.class);

    /** The statuses that get a topic, most urgent first, with their words in BCF's usual vocabulary. */
    enum Kind {
        FAIL(Status.FAIL, "Error", "High"),
        NOT_CHECKED(Status.NOT_CHECKED, "Warning", "Normal"),
        PROVISIONAL(Status.PROVISIONAL, "Info", "Low");

        final Status status;
        final String type;
        final String priority;

        Kind(Status status, String type, String priority) {
            this.status = status;
            this.type = type;
            this.priority = priority;
        }
    }

    /** Entity numbers change with every export, so twins are told apart by where they lie. */
    private static final Comparator<SlabResult> BY_PLACE = byMillimetre(SlabGeometry::topM)
            .thenComparing(
                    byMillimetre(body -> body.plan().getEnvelopeInternal().getMinX()))
            .thenComparing(
                    byMillimetre(body -> body.plan().getEnvelopeInternal().getMinY()))
            .thenComparing(slab -> slab.element().name())
            .thenComparingInt(slab -> slab.element().id());

    static List<Topic> allOf(ModelResult result) {
        Map<String, List<SlabResult>> byGlobalId = result.slabs().stream()
                .sorted(BY_PLACE)
                .collect(Collectors.groupingBy(slab -> slab.element().globalId()));
        List<Topic> topics = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (SlabResult slab : result.slabs()) {
                if (slab.status() == kind.status) {
                    topics.add(of(
                            result,
                            slab,
                            kind,
                            byGlobalId.getOrDefault(slab.element().globalId(), List.of())));
                }
            }
        }
        return topics;
    }

    private static Topic of(ModelResult result, SlabResult slab, Kind kind, List<SlabResult> sameGlobalId) {
        ElementRef element = slab.element();
        // The governing check stays out of the GUID: it can change while the slab goes on failing.
        String guid = NameGuid.of(
                result.model().projectGlobalId(),
                element.globalId(),
                Integer.toString(sameGlobalId.indexOf(slab)),
                kind.status.name());
        List<Text> lines = new ArrayList<>(List.of(slab.reason()));
        slab.governing().ifPresent(check -> {
            lines.add(governs(check));
            lines.add(TEXT.text("topic.standards", result.standards()));
        });
        if (sameGlobalId.size() > 1) {
            lines.add(TEXT.text("topic.sharedId", element.label()));
        }
        String description = lines.stream().map(Text::toString).collect(Collectors.joining("\n"));
        Text comment = TEXT.text("topic.comment", kind.status, name(element));
        return new Topic(guid, slab, kind, title(slab), description, comment.toString());
    }

    private static String title(SlabResult slab) {
        String name = name(slab.element());
        Text where =
                slab.storey().isBlank() ? Text.verbatim(name) : TEXT.text("topic.slabOnStorey", name, slab.storey());
        Text title = slab.governing()
                .map(check -> check.holds()
                        ? TEXT.text("topic.provisional", where, Utilisation.text(check))
                        : TEXT.text("topic.fails", where, check.title(), Utilisation.text(check)))
                .orElseGet(() -> TEXT.text("topic.notChecked", where));
        // Some readers show XML escapes in a title as they stand, so look-alikes take their place.
        return TerminalText.safe(title.toString())
                .replace('<', '‹')
                .replace('>', '›')
                .replace('&', '＆');
    }

    private static String name(ElementRef element) {
        return element.name().isBlank() ? element.label() : element.name();
    }

    private static Text governs(Check check) {
        Point3 at = check.at();
        return Text.sentences(List.of(
                TEXT.text(
                        "topic.governs",
                        check.title(),
                        check.clause(),
                        check.demand(),
                        check.resistance(),
                        check.unit(),
                        Utilisation.text(check)),
                TEXT.text("topic.at", Numbers.fixed(at.x(), 2), Numbers.fixed(at.y(), 2), Numbers.fixed(at.z(), 2)),
                check.note()));
    }

    private static Comparator<SlabResult> byMillimetre(ToDoubleFunction<SlabGeometry> metres) {
        return Comparator.comparingLong(slab -> slab.geometry()
                .map(body -> Math.round(1000 * metres.applyAsDouble(body)))
                .orElse(Long.MAX_VALUE));
    }
}
