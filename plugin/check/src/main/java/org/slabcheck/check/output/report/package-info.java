/** The report: one HTML file with the verdict, the plans and a calculation sheet for each slab. */
@Internal
@NullMarked
package org.slabcheck.check.output.report;

import org.jspecify.annotations.NullMarked;
import org.slabcheck.core.Internal;
