package org.slabcheck.core.result;

/**
 * Action effects at the ultimate limit state with everything loaded, for the whole plate that a slab is part of.
 * Moments are strip averages without the twisting moments, both given as positive numbers.
 */
public record Effects(
        double totalDesignLoadKn, double totalReactionKn, double maxSaggingKnmPerM, double maxHoggingKnmPerM) {
    /** For a slab in separate pieces. */
    public Effects plus(Effects other) {
        return new Effects(
                totalDesignLoadKn + other.totalDesignLoadKn,
                totalReactionKn + other.totalReactionKn,
                Math.max(maxSaggingKnmPerM, other.maxSaggingKnmPerM),
                Math.max(maxHoggingKnmPerM, other.maxHoggingKnmPerM));
    }
}
