/** The loads that a slab carries besides its own weight. */
@Internal
@NullMarked
package org.slabcheck.core.system.loading;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
