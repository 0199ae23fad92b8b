/** The command line: arguments in, files and an exit code out. */
@Internal
@NullMarked
package org.slabcheck.cli;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
