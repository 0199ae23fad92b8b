/** What describes precast units and planks. */
@Internal
@NullMarked
package org.slabcheck.core.spec.precast;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
