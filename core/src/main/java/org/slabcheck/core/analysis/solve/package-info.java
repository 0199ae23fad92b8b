/** The sparse linear system of a mesh with three unknowns at each node. */
@Internal
@NullMarked
package org.slabcheck.core.analysis.solve;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
