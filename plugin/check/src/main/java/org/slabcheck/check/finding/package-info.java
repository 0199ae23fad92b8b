/** What needs attention in a result, followed from one revision to the next, and what the engineer has waived. */
@Internal
@NullMarked
package org.slabcheck.check.finding;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
