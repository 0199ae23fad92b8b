/** Floor systems. Each picks its analysis and its checks. */
@Internal
@NullMarked
package org.slabcheck.core.system;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
