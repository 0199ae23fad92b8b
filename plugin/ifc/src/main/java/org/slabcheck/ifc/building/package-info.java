/** The bodies of a model: what they are made of, what part they play and where they are. */
@Internal
@NullMarked
package org.slabcheck.ifc.building;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
