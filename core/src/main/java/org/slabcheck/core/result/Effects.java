package org.slabcheck.core.result;

/**
 * Action effects at the ultimate limit state with everything loaded, for the whole plate that a slab is part of.
 * Moments are strip averages, both given as positive numbers.
 */
public record Effects(
        double totalDesignLoadKn, double totalReactionKn, double maxSaggingKnmPerM, double maxHoggingKnmPerM) {}
