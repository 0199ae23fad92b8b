package org.slabcheck.core.system.strip;

import org.slabcheck.core.plan.Point3;

/**
 * The worst effects on a metre's width at one place of a span.
 *
 * @param offsetM from the start of its bay; in an overhang, from the support
 * @param clearM from the nearer face of a support
 * @param unloaded ultimate, with no imposed load
 * @param serviceHoggingKnm under the characteristic loads that the finished slab carries, as is {@code deflectionMm}
 * @param lastingHoggingKnm under the quasi-permanent part of those
 */
public record Station(
        Point3 at,
        double offsetM,
        double clearM,
        Forces ultimate,
        Forces unloaded,
        double serviceHoggingKnm,
        double lastingHoggingKnm,
        double deflectionMm) {
    /** In kNm/m and kN/m, each as a positive number. */
    public record Forces(double sagging, double hogging, double shear) {}
}
