package org.slabcheck.core.code;

/**
 * One row of a code's table of imposed loads.
 *
 * @param concentratedKn acts alone, never together with the distributed load
 * @param patchMm the side of the square on which the concentrated load acts
 * @param psi0 the share that acts when another action leads
 * @param psi1 the frequent share
 * @param psi2 the long-term share
 */
public record UseCategory(
        String name,
        double imposedKnM2,
        double concentratedKn,
        double patchMm,
        double psi0,
        double psi1,
        double psi2,
        String clause) {}
