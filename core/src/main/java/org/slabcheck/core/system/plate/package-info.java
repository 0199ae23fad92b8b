/** Turns a cast-in-place floor into plate models, and their solutions into demands. */
@Internal
@NullMarked
package org.slabcheck.core.system.plate;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
