/** What describes a voided or ribbed slab. */
@Internal
@NullMarked
package org.slabcheck.core.spec.voided;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
