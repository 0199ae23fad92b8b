/** Draws a slab in plan as a PNG, with no display and no fonts. */
@Internal
@NullMarked
package org.slabcheck.check.output.snapshot;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
