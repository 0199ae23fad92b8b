package org.slabcheck.core.result;

import org.slabcheck.core.text.Text;

/**
 * A number that is reported and not checked, such as the weight of the bars.
 *
 * @param id its name in the results, in camel case with the unit last
 * @param unit says whether it is per rib, per unit or per metre
 */
public record Figure(String id, Text title, double value, String unit) {}
