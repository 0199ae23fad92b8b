package org.slabcheck.check.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;

/** Applies the waivers of the settings. A waiver never changes a status. */
final class Waivers {
    private static final Catalog TEXT = Catalog.of(Waivers.class);

    private final List<Waiver> waivers;
    private final Language language;

    Waivers(List<Waiver> waivers, Language language) {
        this.waivers = waivers;
        this.language = language;
    }

    Optional<Finding.Waiving> of(Draft draft) {
        if (draft.status() == Status.FAIL) {
            return ofFailure(draft.slabs().get(0));
        }
        List<Waiver> used = new ArrayList<>();
        for (Map.Entry<SlabResult, List<Cause>> each : draft.causes().entrySet()) {
            for (Cause cause : each.getValue()) {
                Optional<Waiver> waiver = covering(each.getKey(), cause);
                if (waiver.isEmpty()) {
                    return Optional.empty();
                }
                used.add(waiver.get());
            }
        }
        return Optional.of(new Finding.Waiving(
                reasons(used), false, TEXT.text("waiver.holds", reasons(used)).in(language)));
    }

    /** Every check that fails must be accepted at its utilisation. */
    private Optional<Finding.Waiving> ofFailure(SlabResult slab) {
        List<Waiver> named = new ArrayList<>();
        List<Text> excess = new ArrayList<>();
        for (Check check : Terms.failures(slab)) {
            List<Waiver> own = waivers.stream()
                    .filter(waiver -> names(waiver, slab, check))
                    .toList();
            named.addAll(own);
            OptionalDouble limit = own.stream()
                    .flatMapToDouble(waiver -> waiver.utilisation().stream())
                    .max();
            if (own.isEmpty()) {
                excess.add(TEXT.text("waiver.otherCheck", check.id()));
            } else if (limit.isEmpty()) {
                excess.add(TEXT.text("waiver.noLimit", check.id(), Utilisation.text(check)));
            } else if (exceeds(check, limit.getAsDouble())) {
                excess.add(TEXT.text("waiver.exceeded", check.id(), Utilisation.value(check), limit.getAsDouble()));
            }
        }
        if (named.isEmpty()) {
            return Optional.empty();
        }
        String reasons = reasons(named);
        Text words = excess.isEmpty()
                ? TEXT.text("waiver.holds", reasons)
                : TEXT.text("waiver.lapsed", Text.sentences(excess), reasons);
        return Optional.of(new Finding.Waiving(reasons, !excess.isEmpty(), words.in(language)));
    }

    /** The limit may have been copied from an output with two decimals or from one with three. */
    private static boolean exceeds(Check check, double limit) {
        return Utilisation.value(check) > limit && Double.parseDouble(Utilisation.text(check)) != limit;
    }

    /** The status that is left once waived findings are set aside, or none if nothing is left. */
    Optional<Status> remaining(SlabResult slab) {
        if (waivers.isEmpty() || slab.status() == Status.PASS || slab.status() == Status.OUT_OF_SCOPE) {
            return Optional.of(slab.status());
        }
        boolean fails = slab.status() == Status.FAIL;
        if (fails && ofFailure(slab).filter(waiving -> !waiving.lapsed()).isEmpty()) {
            return Optional.of(Status.FAIL);
        }
        return Cause.of(slab).stream().allMatch(cause -> covering(slab, cause).isPresent())
                ? Optional.empty()
                : Optional.of(fails ? Status.PROVISIONAL : slab.status());
    }

    /** The reasons of the waivers that name something of the slab. */
    String reasons(SlabResult slab) {
        return reasons(waivers.stream().filter(waiver -> namesAny(waiver, slab)).toList());
    }

    /** A warning for each waiver that names no finding, which is a mistyped name or a finding that has gone. */
    List<Text> idle(List<SlabResult> slabs) {
        return waivers.stream()
                .filter(waiver -> slabs.stream().noneMatch(slab -> namesAny(waiver, slab)))
                .map(waiver -> TEXT.text("waiver.idle", waiver.place()))
                .toList();
    }

    private static boolean namesAny(Waiver waiver, SlabResult slab) {
        return waiver.fits(slab)
                && (Terms.failures(slab).stream().anyMatch(check -> names(waiver, slab, check))
                        || Cause.of(slab).stream().anyMatch(cause -> names(waiver, slab, cause)));
    }

    private Optional<Waiver> covering(SlabResult slab, Cause cause) {
        return waivers.stream().filter(waiver -> names(waiver, slab, cause)).findFirst();
    }

    private static boolean names(Waiver waiver, SlabResult slab, Check check) {
        return waiver.fits(slab)
                && (waiver.check().matchName(check.id()) || waiver.check().matchName(check.family()));
    }

    /**
     * A waiver with a utilisation accepts a failure, and must not hide that its check no longer runs. No pattern
     * stands for NOT_CHECKED, so that a waiver does not outlast the slab's analysis.
     */
    private static boolean names(Waiver waiver, SlabResult slab, Cause cause) {
        if (waiver.utilisation().isPresent() || !waiver.fits(slab)) {
            return false;
        }
        return slab.status() == Status.NOT_CHECKED
                ? waiver.check().patterns().stream().anyMatch(Status.NOT_CHECKED.name()::equalsIgnoreCase)
                : waiver.check().matchName(cause.id()) || cause.names().stream().allMatch(waiver.check()::matchName);
    }

    private static String reasons(List<Waiver> used) {
        return String.join(" / ", used.stream().map(Waiver::reason).distinct().toList());
    }
}
