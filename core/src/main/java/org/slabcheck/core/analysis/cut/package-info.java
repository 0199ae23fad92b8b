/** Design moments and shears: averages over strips, taken at support faces, so that no singular peak governs. */
@Internal
@NullMarked
package org.slabcheck.core.analysis.cut;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
