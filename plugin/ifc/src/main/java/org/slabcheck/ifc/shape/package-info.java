/** Turns every kind of IFC body into one form: plan cells with the material above each. */
@Internal
@NullMarked
package org.slabcheck.ifc.shape;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
