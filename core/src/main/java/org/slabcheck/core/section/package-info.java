/** Properties of cross-sections. */
@Internal
@NullMarked
package org.slabcheck.core.section;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
