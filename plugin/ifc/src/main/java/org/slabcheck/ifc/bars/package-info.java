/** Finds the modelled bars of slabs, and turns them into zones. */
@Internal
@NullMarked
package org.slabcheck.ifc.bars;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
