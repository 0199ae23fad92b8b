package org.slabcheck.check.finding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Says what and where a finding is, and what to do about it. */
final class Wording {
    private static final Catalog TEXT = Catalog.of(Wording.class);
    private static final int MOST_NAMES = 12;
    private static final int MOST_FACTS = 5;

    private final String standards;
    private final SlabIndex index;
    private final Language language;

    Wording(String standards, SlabIndex index, Language language) {
        this.standards = standards;
        this.index = index;
        this.language = language;
    }

    String title(Draft draft) {
        List<SlabResult> slabs = draft.slabs();
        if (draft.status() == Status.FAIL) {
            Check worst = slabs.get(0).governing().orElseThrow();
            return TEXT.text("title.fails", where(slabs.get(0)), worst.title(), Utilisation.text(worst))
                    .in(language);
        }
        List<Cause> causes = draft.allCauses();
        String what = Terms.brief(causes.get(0).what().in(language));
        boolean unchecked = draft.status() == Status.NOT_CHECKED;
        if (slabs.size() > 1) {
            Text title = unchecked
                    ? TEXT.text("title.manyNotChecked", slabs.size(), storeys(slabs), what)
                    : TEXT.text("title.manyProvisional", slabs.size(), storeys(slabs), what);
            return title.in(language);
        }
        Text where = where(slabs.get(0));
        if (unchecked) {
            return TEXT.text("title.notChecked", where, what).in(language);
        }
        Text all = causes.size() == 1 ? Text.verbatim(what) : TEXT.text("andMore", what, causes.size() - 1);
        Text title = slabs.get(0).status() == Status.FAIL
                ? TEXT.text("about", where, all)
                : TEXT.text("title.provisional", where, all);
        return title.in(language);
    }

    List<String> facts(Draft draft) {
        List<SlabResult> slabs = draft.slabs();
        List<Text> facts = new ArrayList<>();
        if (draft.status() == Status.FAIL) {
            Terms.failures(slabs.get(0)).forEach(check -> facts.add(figures(check)));
            facts.addAll(Cause.facts(Cause.of(slabs.get(0))));
            facts.add(TEXT.text("fact.standards", standards));
        } else {
            List<String> said = distinct(Cause.facts(draft.allCauses()).stream());
            int shown = slabs.size() == 1 ? said.size() : MOST_FACTS;
            said.stream().limit(shown).map(Text::verbatim).forEach(facts::add);
            if (said.size() > shown) {
                facts.add(TEXT.text("fact.alike", said.size() - shown));
            }
            slabs.get(0)
                    .governing()
                    .filter(check -> slabs.size() == 1)
                    .ifPresent(check -> facts.add(TEXT.text("fact.highest", Utilisation.text(check), check.title())));
        }
        if (slabs.size() > 1) {
            List<String> names = slabs.stream()
                    .limit(MOST_NAMES)
                    .map(slab -> slab.element().label())
                    .toList();
            int more = slabs.size() - names.size();
            facts.add(TEXT.text("fact.slabs", more > 0 ? TEXT.text("andMore", names, more) : names));
        } else if (index.sharing(slabs.get(0).element().globalId()).size() > 1) {
            facts.add(TEXT.text("fact.sharedId", slabs.get(0).element().label()));
        }
        return distinct(facts.stream());
    }

    /** A failure that rests on defaults may go away once the real values are given. */
    List<String> remedies(Draft draft) {
        if (draft.status() != Status.FAIL) {
            return distinct(Cause.remedies(draft.allCauses()).stream());
        }
        SlabResult slab = draft.slabs().get(0);
        Map<Text, List<Text>> titlesByRemedy = new LinkedHashMap<>();
        for (Check check : Terms.failures(slab)) {
            check.remedy()
                    .ifPresent(remedy -> titlesByRemedy
                            .computeIfAbsent(remedy, unused -> new ArrayList<>())
                            .add(check.title()));
        }
        // Remedies that differ would seem to contradict each other without the checks that they are for.
        List<Text> remedies = new ArrayList<>();
        titlesByRemedy.forEach((remedy, titles) -> remedies.add(
                titlesByRemedy.size() == 1
                        ? remedy
                        : TEXT.text(
                                "about",
                                titles.size() == 1
                                        ? titles.get(0)
                                        : TEXT.text("andMore", titles.get(0), titles.size() - 1),
                                remedy)));
        if (remedies.isEmpty()) {
            remedies.add(TEXT.text("remedy.general"));
        }
        List<String> assumed = Cause.of(slab).stream()
                .filter(cause -> cause.kind() == Cause.Kind.DEFAULT)
                .flatMap(cause -> cause.names().stream())
                .toList();
        if (!assumed.isEmpty()) {
            remedies.add(TEXT.text("remedy.confirm", assumed));
        }
        return distinct(remedies.stream());
    }

    private static Text figures(Check check) {
        Point3 at = check.at();
        return Text.sentences(List.of(
                TEXT.text(
                        "fact.check",
                        check.title(),
                        check.clause(),
                        (Numbers.brief(check.demand()) + " " + check.unit()).strip(),
                        (Numbers.brief(check.resistance()) + " " + check.unit()).strip(),
                        Utilisation.text(check)),
                TEXT.text("fact.at", Numbers.fixed(at.x(), 2), Numbers.fixed(at.y(), 2), Numbers.fixed(at.z(), 2)),
                check.note()));
    }

    private List<String> distinct(Stream<Text> texts) {
        return texts.map(text -> text.in(language).strip()).distinct().toList();
    }

    private static Text where(SlabResult slab) {
        return slab.storey().isBlank()
                ? Text.verbatim(Terms.name(slab))
                : TEXT.text("slabOnStorey", Terms.name(slab), slab.storey());
    }

    private static Text storeys(List<SlabResult> slabs) {
        List<String> storeys = slabs.stream()
                .map(SlabResult::storey)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        if (storeys.isEmpty()) {
            return TEXT.text("noStorey");
        }
        return storeys.size() <= 3
                ? Text.verbatim(String.join(", ", storeys))
                : TEXT.text("storeyRange", storeys.get(0), storeys.get(storeys.size() - 1));
    }
}
