/** Finds floors on steel decks and on textile-reinforced concrete. */
@Internal
@NullMarked
package org.slabcheck.ifc.floors.composite;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
