/** Help for the modeller: a settings file to fill in, and an IDS of what a model needs. */
@Internal
@NullMarked
package org.slabcheck.check.help;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
