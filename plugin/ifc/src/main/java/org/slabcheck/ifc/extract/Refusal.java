package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.OwnFault;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** Why a slab is not analysed. */
public record Refusal(boolean outOfScope, Text reason) {
    private static final Catalog TEXT = Catalog.of(Refusal.class);

    static Optional<Refusal> outOfScope(Text reason) {
        return Optional.of(new Refusal(true, reason));
    }

    static Optional<Refusal> notChecked(Text reason) {
        return Optional.of(new Refusal(false, reason));
    }

    /** Takes a step for some slabs. If it fails, they alone are refused and the step gives nothing. */
    static <T> List<T> guarded(List<ElementRef> slabs, Map<ElementRef, Refusal> refusals, Supplier<List<T>> step) {
        Text reason;
        try {
            return step.get();
        } catch (ReasonedException e) {
            reason = e.reason();
        } catch (TopologyException e) {
            reason = TEXT.text("tangled");
        } catch (RuntimeException | StackOverflowError e) {
            reason = OwnFault.reason(e);
        }
        for (ElementRef slab : slabs) {
            refusals.put(slab, new Refusal(false, reason));
        }
        return List.of();
    }
}
