/** The user's settings, in YAML or JSON. */
@Internal
@NullMarked
package org.slabcheck.check.settings;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
