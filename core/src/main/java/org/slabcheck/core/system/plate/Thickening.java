package org.slabcheck.core.system.plate;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Finds how much thicker slabs must be whose failures no bars can cure, by checking the whole floor again. */
final class Thickening {
    private static final Catalog TEXT = Catalog.of(Thickening.class);
    private static final int MOST_RUNS = 6;
    /** A floor larger than this, in m2, gets only the runs that find a thickness, which may be a step or two more than the least. */
    private static final double LARGE_M2 = 400;
    /** A slab that needs more than this many times its thickness needs another support instead. */
    private static final double MOST_GROWTH = 2.5;

    private final List<PlateSlab> slabs;
    private final Function<List<PlateSlab>, FloorRun> runner;

    Thickening(List<PlateSlab> slabs, Function<List<PlateSlab>, FloorRun> runner) {
        this.slabs = slabs;
        this.runner = runner;
    }

    /** Gives every failing check that has no remedy a thickness, or says that none was found. */
    void addRemedies(Map<ElementRef, Outcome> outcomes) {
        Map<ElementRef, Search> searches = new LinkedHashMap<>();
        for (PlateSlab slab : slabs) {
            if (outcomes.get(slab.slab().element()) instanceof Outcome.Checked checked
                    && checked.findings().checks().stream().anyMatch(Thickening::isUncured)) {
                searches.put(slab.slab().element(), new Search(slab, checked.findings()));
            }
        }
        boolean large = slabs.stream()
                        .flatMap(slab -> slab.panels().stream())
                        .mapToDouble(panel -> panel.zone().area().getArea())
                        .sum()
                > LARGE_M2;
        Predicate<Search> worthARun = search -> search.isOpen() && !(large && search.cured != null);
        for (int runs = 0; runs < MOST_RUNS && searches.values().stream().anyMatch(worthARun); runs++) {
            FloorRun run = runner.apply(slabs.stream()
                    .map(slab -> Optional.ofNullable(searches.get(slab.slab().element()))
                            .map(Search::trial)
                            .orElse(slab))
                    .toList());
            searches.forEach((slab, search) -> {
                if (search.isOpen()) {
                    search.learn(run.outcome(slab));
                }
            });
        }
        searches.forEach((slab, search) -> outcomes.put(slab, new Outcome.Checked(search.withRemedies())));
    }

    private static boolean isUncured(Check check) {
        return !check.holds() && check.remedy().isEmpty();
    }

    /** Counts in steps of added thickness, between the most that failed and the least that held. */
    private static final class Search {
        private final PlateSlab slab;
        private final Findings original;
        private final double thicknessMm;
        private final double stepMm;
        private final int mostSteps;
        private int failed;
        private int held = Integer.MAX_VALUE;
        private int next;

        private @Nullable Findings cured;

        Search(PlateSlab slab, Findings original) {
            this.slab = slab;
            this.original = original;
            thicknessMm = Collections.max(
                            slab.panels(),
                            Comparator.comparingDouble(
                                    panel -> panel.zone().area().getArea()))
                    .thicknessMm();
            stepMm = thicknessMm < 195 ? 10 : 20;
            mostSteps = slab.thickened(0).isEmpty() ? 0 : (int) ((MOST_GROWTH - 1) * thicknessMm / stepMm);
            aim(0, original);
        }

        boolean isOpen() {
            return failed < mostSteps && failed + 1 < held;
        }

        PlateSlab trial() {
            int steps = isOpen() ? next : held;
            return steps > mostSteps
                    ? slab
                    : slab.thickened(steps * stepMm / 1000).orElseThrow();
        }

        void learn(Outcome outcome) {
            if (!(outcome instanceof Outcome.Checked checked)) {
                failed = mostSteps;
            } else if (checked.findings().checks().stream().allMatch(Check::holds)) {
                held = next;
                cured = checked.findings();
                next = Math.max(failed + 1, held - Math.max(1, (held - failed) / 4));
            } else {
                failed = next;
                aim(next, checked.findings());
            }
        }

        /** Deflection falls with about the square of the thickness, and the other checks more slowly. */
        private void aim(int steps, Findings failing) {
            double growth = failing.checks().stream()
                    .mapToDouble(check ->
                            Math.pow(check.utilisation(), check.family().equals("deflection") ? 0.42 : 0.75))
                    .max()
                    .orElse(1);

            double wanted = ((thicknessMm + steps * stepMm) * growth - thicknessMm) / stepMm;
            next = Math.max(failed + 1, (int) Math.min(Math.ceil(wanted), Math.min(held - 1, mostSteps)));
        }

        Findings withRemedies() {
            Text remedy = remedy();
            return original.withChecks(original.checks().stream()
                    .map(check -> isUncured(check) ? check.withRemedy(remedy) : check)
                    .toList());
        }

        private Text remedy() {
            if (cured == null) {
                return failed == 0 ? TEXT.text("noRemedy") : TEXT.text("noThickness", thicknessMm + failed * stepMm);
            }
            List<String> bars = cured.inputs().stream()
                    .filter(input -> input.source() == Source.DESIGNED)
                    .map(input -> input.name() + " " + input.value())
                    .toList();
            double needed = thicknessMm + held * stepMm;
            return bars.isEmpty()
                    ? TEXT.text("thicker", needed, thicknessMm)
                    : TEXT.text("thickerWithBars", needed, thicknessMm, bars);
        }
    }
}
