/** Linear elastic plates on walls, columns and beams. Deflection is positive downward, and sagging is positive. */
@Internal
@NullMarked
package org.slabcheck.core.analysis.plate;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
