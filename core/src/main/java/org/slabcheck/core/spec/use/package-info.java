/** How a floor is used: rooms and the loads that users add. */
@Internal
@NullMarked
package org.slabcheck.core.spec.use;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
