package org.slabcheck.core.analysis.cut;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * The governing moment of its kind, as a positive number, and its place.
 *
 * @param strip points at equal steps across the width over which it is averaged
 */
public record Peak(double knmPerM, Coordinate at, List<Coordinate> strip) {}
