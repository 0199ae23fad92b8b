/** JSON Schemas of the results and of the settings. */
@Internal
@NullMarked
package org.slabcheck.check.schema;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
