/** Keyed messages, and the error for bad input. */
@Internal
@NullMarked
package org.slabcheck.core.text;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
