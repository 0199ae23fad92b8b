/** What is checked: slabs, supports, loads and bars. */
@Internal
@NullMarked
package org.slabcheck.core.floor;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
