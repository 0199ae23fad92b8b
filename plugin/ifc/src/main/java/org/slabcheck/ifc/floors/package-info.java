/** How a floor system claims the elements that make up its floors. */
@Internal
@NullMarked
package org.slabcheck.ifc.floors;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
