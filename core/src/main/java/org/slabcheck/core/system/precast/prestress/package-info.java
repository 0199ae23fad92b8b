/** The sections of pretensioned units: their properties, losses and resistances. */
@Internal
@NullMarked
package org.slabcheck.core.system.precast.prestress;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
