/** The one pipeline, which the command line and the BIMserver service both call. */
@Internal
@NullMarked
package org.slabcheck.check;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
