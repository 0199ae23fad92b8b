/** Writes the project's own IFC models. It is for tests only, and shares no code with the reader that it tests. */
@NullMarked
package org.slabcheck.testmodels;

import org.jspecify.annotations.NullMarked;
