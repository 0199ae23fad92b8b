package org.slabcheck.check.finding;

/**
 * Names a slab across revisions, in which entity numbers change.
 *
 * @param twin its rank by position among the slabs that share its GlobalId, from 0
 */
public record SlabKey(String globalId, int twin) {}
