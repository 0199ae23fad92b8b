/** Takes loads down the building, through the walls and columns that stand on floors. */
@Internal
@NullMarked
package org.slabcheck.core.system.path;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
