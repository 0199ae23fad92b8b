/** Waffle and one-way ribbed slabs. */
@Internal
@NullMarked
package org.slabcheck.core.system.waffle;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
