/** What describes a steel-deck or textile-reinforced floor. */
@Internal
@NullMarked
package org.slabcheck.core.spec.composite;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
