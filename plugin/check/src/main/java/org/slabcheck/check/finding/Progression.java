package org.slabcheck.check.finding;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Judges a finding against the one that the previous results held. */
final class Progression {
    private static final Catalog TEXT = Catalog.of(Progression.class);

    /** Utilisations are shown to two decimals, and a smaller rise is within the noise of a mesh. */
    private static final double NOTICEABLE = 0.0101;

    private final Language language;

    Progression(Language language) {
        this.language = language;
    }

    /** For a finding of this run. */
    Finding.Comparison present(Trace now, Previous.@Nullable Entry earlier) {
        if (earlier == null || earlier.closed()) {
            Text words = earlier == null ? TEXT.text("since.new") : TEXT.text("since.back");
            return new Finding.Comparison(Change.NEW, OptionalDouble.empty(), words.in(language));
        }
        Trace then = earlier.trace();
        List<String> added = now.checks().stream()
                .filter(id -> !then.checks().isEmpty() && !then.checks().contains(id))
                .toList();
        if (then.utilisation().isPresent() && now.utilisation().isPresent()) {
            double rise = now.utilisation().getAsDouble() - then.utilisation().getAsDouble();
            String from = Numbers.fixed(then.utilisation().getAsDouble(), 2);
            String to = Numbers.fixed(now.utilisation().getAsDouble(), 2);
            if (rise > NOTICEABLE) {
                return compared(Change.WORSE, then, TEXT.text("since.higher", from, to));
            }
            if (rise < -NOTICEABLE) {
                return compared(Change.UNCHANGED, then, TEXT.text("since.lower", from, to));
            }
        }
        if (!added.isEmpty() && now.status() != Status.NOT_CHECKED) {
            return compared(Change.WORSE, then, TEXT.text("since.moreChecks", added));
        }
        Set<SlabKey> known = new HashSet<>(then.slabs());
        long joined = now.slabs().stream().filter(slab -> !known.contains(slab)).count();
        return joined > 0
                ? compared(Change.WORSE, then, TEXT.text("since.moreSlabs", joined))
                : compared(Change.UNCHANGED, then, TEXT.text("since.same"));
    }

    /** For an earlier finding that this run does not have. {@code slabs} are those of its slabs that still exist. */
    Finding.Comparison absent(Trace then, List<SlabResult> slabs) {
        boolean failed = then.status() == Status.FAIL;
        if (slabs.isEmpty() || (!failed && slabs.stream().allMatch(slab -> slab.status() == Status.OUT_OF_SCOPE))) {
            return compared(Change.REMOVED, then, TEXT.text("since.removed"));
        }
        for (SlabResult slab : slabs) {
            Optional<Text> doubt = failed || slab.status() == Status.NOT_CHECKED ? doubt(then, slab) : Optional.empty();
            if (doubt.isPresent()) {
                return compared(Change.NOT_RECHECKED, then, TEXT.text("since.notRechecked", doubt.get()));
            }
        }
        Text words = slabs.get(0)
                .governing()
                .filter(check -> failed)
                .map(check -> TEXT.text("since.holds", Utilisation.text(check)))
                .orElse(TEXT.text("since.gone"));
        return compared(Change.FIXED, then, words);
    }

    /** Why this run says nothing about the earlier finding, if it does not. */
    private static Optional<Text> doubt(Trace then, SlabResult slab) {
        if (slab.findings().isEmpty()) {
            return Optional.of(slab.reason());
        }
        Findings findings = slab.findings().get();
        List<String> guessed =
                assumed(findings).stream().filter(then.givenInputs()::contains).toList();
        if (!guessed.isEmpty()) {
            return Optional.of(TEXT.text("since.guessed", guessed));
        }
        List<Text> missing = findings.missing().stream()
                .filter(check -> hides(check, then, findings))
                .map(MissingCheck::title)
                .toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of(TEXT.text("missing.fact", missing));
    }

    /** The names of the inputs that neither the model nor the settings gave. */
    static List<String> assumed(Findings findings) {
        return findings.inputs().stream()
                .filter(input -> input.source() == Source.DEFAULT || input.source() == Source.DESIGNED)
                .map(input -> input.name())
                .distinct()
                .toList();
    }

    /** A check that did not run may be the one that failed, and a load left out or a support assumed may hide it. */
    private static boolean hides(MissingCheck missing, Trace then, Findings now) {
        if (then.missingChecks().contains(missing.id())) {
            return false;
        }
        String family = family(missing.id());
        if (List.of("loading", "analysis").contains(family) || now.checks().isEmpty()) {
            return true;
        }
        if (then.checks().isEmpty()) {
            // Only a BCF of version 0.1 records no ids, and that version checked bending and shear alone.
            return List.of("bending", "shear").contains(family)
                    && now.checks().stream().noneMatch(check -> check.family().equals(family));
        }
        return then.checks().contains(missing.id())
                || then.checks().stream()
                        .filter(id -> family(id).equals(family))
                        .anyMatch(id -> now.checks().stream()
                                .noneMatch(check -> check.id().equals(id)));
    }

    private static String family(String id) {
        return id.split("\\.", 2)[0];
    }

    private Finding.Comparison compared(Change change, Trace then, Text words) {
        return new Finding.Comparison(change, then.utilisation(), words.in(language));
    }
}
