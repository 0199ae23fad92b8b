/** Finds voided, waffle and ribbed floors. */
@Internal
@NullMarked
package org.slabcheck.ifc.floors.voided;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
