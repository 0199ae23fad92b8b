/** Findings as BCF 2.1 and 3.0, and earlier ones read back. */
@Internal
@NullMarked
package org.slabcheck.check.output.bcf;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
