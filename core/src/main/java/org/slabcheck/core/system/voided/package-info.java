/** Slabs with void formers. */
@Internal
@NullMarked
package org.slabcheck.core.system.voided;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
