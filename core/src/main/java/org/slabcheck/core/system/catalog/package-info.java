/** The floor systems that SlabCheck has. */
@Internal
@NullMarked
package org.slabcheck.core.system.catalog;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
