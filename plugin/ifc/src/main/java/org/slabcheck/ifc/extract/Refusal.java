package org.slabcheck.ifc.extract;

import java.util.Optional;
import org.slabcheck.core.text.Text;

/** Why a slab is not analysed. */
public record Refusal(boolean outOfScope, Text reason) {
    static Optional<Refusal> outOfScope(Text reason) {
        return Optional.of(new Refusal(true, reason));
    }

    static Optional<Refusal> notChecked(Text reason) {
        return Optional.of(new Refusal(false, reason));
    }
}
