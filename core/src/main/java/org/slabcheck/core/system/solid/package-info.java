/** Solid reinforced concrete slabs. */
@Internal
@NullMarked
package org.slabcheck.core.system.solid;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
