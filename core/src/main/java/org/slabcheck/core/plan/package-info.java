/** Plan geometry in metres, on top of JTS. */
@Internal
@NullMarked
package org.slabcheck.core.plan;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
