/** The inputs and the geometry that describe each kind of floor. */
@Internal
@NullMarked
package org.slabcheck.core.spec;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
