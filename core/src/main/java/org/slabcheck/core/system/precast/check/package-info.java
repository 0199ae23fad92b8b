/** The checks of one precast unit. */
@Internal
@NullMarked
package org.slabcheck.core.system.precast.check;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
