/** The commands that need BIMserver. */
@Internal
@NullMarked
package org.slabcheck.remote;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
