/** Structural analysis, in kN and metres. */
@Internal
@NullMarked
package org.slabcheck.core.analysis;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
