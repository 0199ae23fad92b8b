/** Reads a structural analysis model: its members as bodies, and its actions with their cases. */
@Internal
@NullMarked
package org.slabcheck.ifc.structural;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
