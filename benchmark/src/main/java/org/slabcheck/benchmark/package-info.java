/** Times SlabCheck beside other programs, on inputs that it writes itself. */
@Internal
@NullMarked
package org.slabcheck.benchmark;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
