package org.slabcheck.core.input;

import org.slabcheck.core.text.Text;

/**
 * One value that a result rests on, ready to be shown.
 *
 * @param name its settings key, where it has one
 * @param unit empty for a value with none
 * @param from the entity, line or rule that gave it
 */
public record Input(String name, String value, String unit, Source source, Text from) {}
