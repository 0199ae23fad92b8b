package org.slabcheck.core.system.precast.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A beam on two supports, in kN and metres, with x from the left support's centre. Loads on an overhang add to the
 * reactions and the shear, and are not counted on to relieve the span.
 */
public final class SimpleBeam {
    private static final double BESIDE_M = 1e-9;
    private static final int STEPS = 200;

    /** A downward load spread evenly from one place to another, or at a point if the two are the same. */
    public record Part(double fromM, double toM, double kn) {
        public Part times(double factor) {
            return new Part(fromM, toM, kn * factor);
        }

        /** What lies at or after {@code a} and before {@code b}. */
        Part between(double a, double b) {
            if (toM <= fromM) {
                return fromM >= a && fromM < b ? this : times(0);
            }
            double from = Math.max(a, fromM);
            double to = Math.min(b, toM);
            return to > from ? new Part(from, to, kn * (to - from) / (toM - fromM)) : times(0);
        }

        double centreM() {
            return (fromM + toM) / 2;
        }
    }

    /** The load on one overhang, and its moment about the support. */
    public record Overhang(double shearKn, double momentKnm) {}

    private final double spanM;
    private final List<Part> inSpan = new ArrayList<>();
    private final Overhang left;
    private final Overhang right;
    private final double spanLoadKn;
    private final double spanLeftKn;

    public SimpleBeam(double spanM, List<Part> parts) {
        this.spanM = spanM;
        parts.stream()
                .map(part -> part.between(0, spanM))
                .filter(part -> part.kn != 0)
                .forEach(inSpan::add);
        left = overhang(parts, Double.NEGATIVE_INFINITY, 0, 0);
        right = overhang(parts, spanM, Double.POSITIVE_INFINITY, spanM);
        spanLoadKn = inSpan.stream().mapToDouble(Part::kn).sum();
        spanLeftKn = inSpan.stream()
                .mapToDouble(part -> part.kn * (1 - part.centreM() / spanM))
                .sum();
    }

    public double totalKn() {
        return spanLoadKn + left.shearKn + right.shearKn;
    }

    /** The left end is 0 and the right end 1. */
    public double reactionKn(int end) {
        double leftKn = spanLeftKn + left.shearKn + (left.momentKnm - right.momentKnm) / spanM;
        return end == 0 ? leftKn : totalKn() - leftKn;
    }

    public Overhang overhang(int end) {
        return end == 0 ? left : right;
    }

    public double momentKnm(double xM) {
        double moment = spanLeftKn * xM;
        for (Part part : inSpan) {
            Part before = part.between(0, xM);
            moment -= before.kn * (xM - before.centreM());
        }
        return Math.max(0, moment);
    }

    /** As a positive number, on the worse side of any point load that stands there. */
    public double shearKn(double xM) {
        return Math.max(
                spanShear(xM - BESIDE_M) + left.momentKnm / spanM, right.momentKnm / spanM - spanShear(xM + BESIDE_M));
    }

    /** Where the shear passes through zero, and the moment is greatest. */
    public double peakM() {
        double low = 0;
        double high = spanM;
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (spanShear(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public double maxMomentKnm() {
        return momentKnm(peakM());
    }

    /** The places of its point loads. */
    public List<Double> pointsM() {
        TreeSet<Double> points = new TreeSet<>();
        inSpan.stream().filter(part -> part.toM <= part.fromM).forEach(part -> points.add(part.fromM));
        return List.copyOf(points);
    }

    /** The deflection at midspan times EI, in kNm3, by virtual work. */
    public double sagKnm3() {
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            double x = (i + 0.5) * spanM / STEPS;
            sum += momentKnm(x) * Math.min(x, spanM - x) / 2;
        }
        return sum * spanM / STEPS;
    }

    private double spanShear(double xM) {
        double shear = spanLeftKn;
        for (Part part : inSpan) {
            shear -= part.between(0, xM).kn;
        }
        return shear;
    }

    private static Overhang overhang(List<Part> parts, double from, double to, double supportM) {
        double shear = 0;
        double moment = 0;
        for (Part part : parts) {
            Part outside = part.between(from, to);
            shear += outside.kn;
            moment += outside.kn * Math.abs(outside.centreM() - supportM);
        }
        return new Overhang(shear, moment);
    }
}
