/** The results as JSON, and stored results read back. */
@Internal
@NullMarked
package org.slabcheck.check.output.json;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
