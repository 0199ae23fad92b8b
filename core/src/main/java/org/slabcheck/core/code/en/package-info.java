/** EN 1990, EN 1991-1-1 and EN 1992-1-1:2004. */
@Internal
@NullMarked
package org.slabcheck.core.code.en;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
