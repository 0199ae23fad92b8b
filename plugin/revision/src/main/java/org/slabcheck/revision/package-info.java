/** Reads and checks a revision on a BIMserver, and names what is stored there. The service and the client share it. */
@Internal
@NullMarked
package org.slabcheck.revision;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
