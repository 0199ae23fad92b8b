/** The outputs, each rendered from the one result record. */
@Internal
@NullMarked
package org.slabcheck.check.output;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
