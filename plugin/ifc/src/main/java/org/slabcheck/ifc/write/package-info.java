/** Adds property sets to a copy of an IFC file. */
@Internal
@NullMarked
package org.slabcheck.ifc.write;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
