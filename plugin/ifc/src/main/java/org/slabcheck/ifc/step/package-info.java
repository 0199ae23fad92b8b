/** The STEP file: an index over its bytes, and entities decoded on demand. */
@Internal
@NullMarked
package org.slabcheck.ifc.step;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
