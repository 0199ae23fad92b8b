/** TCVN 2737:2023 and TCVN 5574:2018. */
@Internal
@NullMarked
package org.slabcheck.core.code.tcvn;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
