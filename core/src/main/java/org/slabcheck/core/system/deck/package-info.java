/** Composite slabs on steel sheeting. */
@Internal
@NullMarked
package org.slabcheck.core.system.deck;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
