/** The inputs of a check, and where each value came from. */
@Internal
@NullMarked
package org.slabcheck.core.input;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
