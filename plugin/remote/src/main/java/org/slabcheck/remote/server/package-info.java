/** A BIMserver in this process. */
@Internal
@NullMarked
package org.slabcheck.remote.server;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
