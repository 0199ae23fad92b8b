package org.slabcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.catalog.Systems;
import org.slabcheck.core.system.path.LoadPath;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.extract.Refusal;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.step.StepFile;

/** From a file to its results: entities, building elements, floors, effects, checks. */
public final class Pipeline {
    private static final Catalog TEXT = Catalog.of(Pipeline.class);
    private static final FloorSystem SYSTEM = new Systems(1);
    private static final List<Status> WORST_LAST =
            List.of(Status.OUT_OF_SCOPE, Status.PASS, Status.PROVISIONAL, Status.NOT_CHECKED, Status.FAIL);

    private Pipeline() {}

    /** Throws {@link InputException} only if the file as a whole is unusable. */
    public static ModelResult check(StepFile file, Settings settings) {
        return check(file, settings, done -> {});
    }

    /** The progress is the share of the floors that are done, and may be reported from any thread. */
    public static ModelResult check(StepFile file, Settings settings, DoubleConsumer progress) {
        return check(file, settings, Meshes.NONE, progress);
    }

    /** The meshes stand in for the bodies that cannot be evaluated. */
    public static ModelResult check(StepFile file, Settings settings, Meshes meshes, DoubleConsumer progress) {
        IfcModel model = IfcModel.of(file);
        Extraction extraction = Extraction.of(model, settings, meshes);
        DesignCode code = settings.code();
        AtomicInteger done = new AtomicInteger();
        Map<ElementRef, Outcome> outcomes = LoadPath.check(
                extraction.floors(),
                floor -> SYSTEM.draft(floor, code),
                () -> progress.accept(
                        (double) done.incrementAndGet() / extraction.floors().size()));
        List<SlabResult> slabs = extraction.subjects().stream()
                .map(subject -> result(subject, extraction, outcomes))
                .sorted(Comparator.comparingLong(Pipeline::levelMm)
                        .thenComparingInt(slab -> slab.element().id()))
                .toList();
        List<Text> warnings = new ArrayList<>(settings.idleRules(extraction.names()));
        warnings.addAll(extraction.warnings());
        return new ModelResult(model.info(), code.key(), code.standards(), code.parameters(), slabs, warnings);
    }

    /** A plank, topping or drop shares the worst verdict of the slabs that it is part of. */
    private static SlabResult result(
            SlabResult.Subject subject, Extraction extraction, Map<ElementRef, Outcome> outcomes) {
        return extraction.wholes().getOrDefault(subject.element(), List.of()).stream()
                .filter(whole ->
                        outcomes.containsKey(whole) || extraction.refusals().containsKey(whole))
                .map(whole -> result(subject, whole, extraction, outcomes))
                .max(Comparator.<SlabResult>comparingInt(result -> WORST_LAST.indexOf(result.status()))
                        .thenComparingDouble(result -> result.findings().stream()
                                .flatMap(findings -> findings.checks().stream())
                                .mapToDouble(Check::utilisation)
                                .max()
                                .orElse(0)))
                .orElseGet(() -> result(subject, subject.element(), extraction, outcomes));
    }

    private static SlabResult result(
            SlabResult.Subject subject, ElementRef slab, Extraction extraction, Map<ElementRef, Outcome> outcomes) {
        Outcome outcome = outcomes.get(slab);
        if (outcome instanceof Outcome.Checked checked) {
            return SlabResult.checked(subject, withNeighbours(checked.findings(), slab, extraction, outcomes));
        }
        if (outcome instanceof Outcome.Unchecked unchecked) {
            return SlabResult.notChecked(subject, unchecked.reason());
        }
        Refusal refusal = Objects.requireNonNull(extraction.refusals().get(slab));
        return refusal.outOfScope()
                ? SlabResult.outOfScope(subject, refusal.reason())
                : SlabResult.notChecked(subject, refusal.reason());
    }

    /** Which neighbours are not checked is known only once every floor has been analysed. */
    private static Findings withNeighbours(
            Findings findings, ElementRef slab, Extraction extraction, Map<ElementRef, Outcome> outcomes) {
        List<String> leftOut = new ArrayList<>();
        for (ElementRef other : extraction.neighbours().getOrDefault(slab, List.of())) {
            Refusal refusal = extraction.refusals().get(other);
            if (refusal == null ? outcomes.get(other) instanceof Outcome.Unchecked : !refusal.outOfScope()) {
                leftOut.add(other.label());
            }
        }
        return leftOut.isEmpty()
                ? findings
                : findings.lacking(new MissingCheck("loading.neighbours", TEXT.text("neighbours", leftOut)));
    }

    private static long levelMm(SlabResult slab) {
        return slab.geometry()
                .map(geometry -> Math.round(1000 * geometry.topM()))
                .orElse(Long.MAX_VALUE);
    }
}
