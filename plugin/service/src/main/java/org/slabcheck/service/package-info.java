/** The service that runs inside BIMserver. */
@Internal
@NullMarked
package org.slabcheck.service;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
