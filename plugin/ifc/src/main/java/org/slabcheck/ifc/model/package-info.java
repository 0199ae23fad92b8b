/** Building elements with their types, properties, materials and units, the same for every schema. */
@Internal
@NullMarked
package org.slabcheck.ifc.model;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
