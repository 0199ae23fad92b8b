/** Talks to any BIMserver. */
@Internal
@NullMarked
package org.slabcheck.remote.client;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
