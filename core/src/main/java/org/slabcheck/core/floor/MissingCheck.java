package org.slabcheck.core.floor;

import org.slabcheck.core.text.Text;

/**
 * A check that the slab needs and that did not run. It keeps the slab from PASS.
 *
 * @param id starts with its family, like the id of a check that ran
 * @param title what is not checked, in a few words: "punching"
 */
public record MissingCheck(String id, Text title) {}
