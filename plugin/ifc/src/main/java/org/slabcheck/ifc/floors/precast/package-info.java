/** Finds hollow-core units, double tees and planks. */
@Internal
@NullMarked
package org.slabcheck.ifc.floors.precast;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
