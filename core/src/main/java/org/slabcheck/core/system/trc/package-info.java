/** Composite slabs on textile-reinforced planks. */
@Internal
@NullMarked
package org.slabcheck.core.system.trc;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
