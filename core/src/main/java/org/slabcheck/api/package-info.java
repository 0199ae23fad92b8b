/** The public Java API, which starts at {@link org.slabcheck.api.SolidSlab}. Releases add to it and never take away. */
@NullMarked
package org.slabcheck.api;

import org.jspecify.annotations.NullMarked;
