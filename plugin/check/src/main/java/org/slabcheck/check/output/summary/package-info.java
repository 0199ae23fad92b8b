/** One line for each slab: the terminal table, JUnit XML and CSV. */
@Internal
@NullMarked
package org.slabcheck.check.output.summary;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
