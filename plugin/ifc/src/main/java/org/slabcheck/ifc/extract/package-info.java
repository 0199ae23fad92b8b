/** From building elements to floors: what is a slab, what carries it, and what stands on it. */
@Internal
@NullMarked
package org.slabcheck.ifc.extract;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
