/** What the model and the user say of a slab: grades, loads and bars. */
@Internal
@NullMarked
package org.slabcheck.ifc.loads;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
