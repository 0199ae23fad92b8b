/** Checks and verdicts: the one record from which every output is rendered. */
@Internal
@NullMarked
package org.slabcheck.core.result;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
