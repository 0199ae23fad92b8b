/** Hollow-core and double-tee floors, unit by unit. */
@Internal
@NullMarked
package org.slabcheck.core.system.precast;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
