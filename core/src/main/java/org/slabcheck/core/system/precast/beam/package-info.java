/** Precast units as simple beams, and the sharing of loads between them. */
@Internal
@NullMarked
package org.slabcheck.core.system.precast.beam;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
