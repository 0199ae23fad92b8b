/** Precast planks with a topping. */
@Internal
@NullMarked
package org.slabcheck.core.system.plank;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
