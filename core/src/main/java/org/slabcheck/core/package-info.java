/** The calculation library. It knows nothing of IFC, JSON, BCF or BIMserver. */
@Internal
@NullMarked
package org.slabcheck.core;

import org.jspecify.annotations.NullMarked;
