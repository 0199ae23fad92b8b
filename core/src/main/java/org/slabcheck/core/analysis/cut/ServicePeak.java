package org.slabcheck.core.analysis.cut;

/** The governing moment under the characteristic load, with no twisting, and that of the long-term load in the same place. */
public record ServicePeak(Peak total, double sustainedKnmPerM) {}
