package org.slabcheck.core.system.plate;

import java.util.List;
import org.slabcheck.core.result.Effects;

/**
 * One connected plate of a floor, analysed at the ultimate limit state with everything loaded.
 *
 * @param punchable whether a column, or the end or corner of a wall, bears on it
 */
public record Plate(List<Demand> demands, Effects effects, boolean punchable) {}
