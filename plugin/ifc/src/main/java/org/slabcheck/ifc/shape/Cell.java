package org.slabcheck.ifc.shape;

import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * A part of the plan over which the same planes bound the material.
 *
 * @param spans at least one, the lowest first
 */
public record Cell(Polygon plan, List<Span> spans) {}
