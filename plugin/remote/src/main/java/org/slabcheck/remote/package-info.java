/** Talks to a BIMserver, and starts a local one. */
@Internal
@NullMarked
package org.slabcheck.remote;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
