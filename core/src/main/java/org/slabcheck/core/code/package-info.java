/** What a design code gives to the floor systems. */
@Internal
@NullMarked
package org.slabcheck.core.code;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
