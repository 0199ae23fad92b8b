/** One-way floors as strips over the supports found in the model, in use and during construction. */
@Internal
@NullMarked
package org.slabcheck.core.system.strip;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
