package org.slabcheck.core.analysis.cut;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The one-way shear across a control section.
 *
 * @param normal the unit vector across the section
 * @param hogging whether the top face is the one in tension there
 */
public record ShearCut(Coordinate at, Vector2D normal, double knPerM, boolean hogging) {}
