package org.slabcheck.core.system.strip;

import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** Part of a slab has no way to a support. */
final class StrandedException extends ReasonedException {
    private static final long serialVersionUID = 1L;

    final transient ElementRef slab;

    StrandedException(ElementRef slab, Text reason) {
        super(reason);
        this.slab = slab;
    }
}
