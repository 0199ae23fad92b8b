/** Triangle meshes that follow outlines and supports. */
@Internal
@NullMarked
package org.slabcheck.core.analysis.mesh;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
