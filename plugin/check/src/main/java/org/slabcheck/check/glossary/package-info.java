/** What the keys of inputs are called in words. */
@Internal
@NullMarked
package org.slabcheck.check.glossary;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
