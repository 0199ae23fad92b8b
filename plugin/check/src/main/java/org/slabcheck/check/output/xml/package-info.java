/** Writes XML in which any text stays text. */
@Internal
@NullMarked
package org.slabcheck.check.output.xml;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
