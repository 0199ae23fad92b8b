/** A floor as units: their spans, bearings and runs, and the loads that each carries. */
@Internal
@NullMarked
package org.slabcheck.core.system.precast.field;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
