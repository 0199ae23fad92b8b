package org.slabcheck.core.system.solid;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.result.Check;

/** Completes the mat of one face: given layers are kept, and the others get the lightest practical bars that hold. */
final class MatDesign {
    private static final List<Bars> PRACTICAL = IntStream.of(8, 10, 12, 16, 20, 25, 32)
            .boxed()
            .flatMap(diameter ->
                    IntStream.of(250, 200, 175, 150, 125, 100).mapToObj(spacing -> new Bars(diameter, spacing)))
            .sorted(Comparator.comparingDouble(Bars::areaMm2PerM).thenComparingDouble(Bars::diameterMm))
            .toList();

    private final Face face;
    private final Mat given;
    private final Set<Axis> free;
    private final List<Face.Section> sections;

    /** The layers along the free axes are to be designed; what the given mat has there is ignored. */
    MatDesign(Face face, Mat given, Set<Axis> free) {
        this.face = face;
        this.given = given;
        this.free = free;
        sections = face.sections();
    }

    Mat forBending() {
        return design(0, 0);
    }

    /** The lightest mat that also needs no links, or else the one that comes nearest to it. */
    Mat forBendingAndShear() {
        Mat best = forBending();
        double bestUse = shearUse(best);
        if (bestUse <= 1 || free.isEmpty()) {
            return best;
        }
        double bendingUse = Math.max(1, bendingUse(best));
        Set<Mat> heavier = new LinkedHashSet<>();
        for (Bars bars : PRACTICAL) {
            double area = bars.areaMm2PerM();
            Collections.addAll(heavier, design(area, 0), design(0, area), design(area, area));
        }
        for (Mat mat : heavier.stream()
                .sorted(Comparator.comparingDouble(Mat::totalAreaMm2))
                .toList()) {
            double use = bestUse > 1 && bendingUse(mat) <= bendingUse ? shearUse(mat) : bestUse;
            if (use < bestUse) {
                best = mat;
                bestUse = use;
            }
        }
        return best;
    }

    boolean needsLinks(Mat mat) {
        return shearUse(mat) > 1;
    }

    /** The outer layer goes first, because it sets the depth of the inner one. */
    private Mat design(double leastX, double leastY) {
        Mat mat = given;
        for (Axis axis : free) {
            mat = mat.with(axis, PRACTICAL.get(0));
        }
        for (Axis axis : List.of(given.outer(), given.outer().other())) {
            if (free.contains(axis)) {
                mat = lightest(mat, axis, axis == Axis.X ? leastX : leastY);
            }
        }
        return mat;
    }

    /** The strongest permitted layer, if none holds. */
    private Mat lightest(Mat start, Axis axis, double leastArea) {
        Mat best = start.with(axis, new Bars(8, 100));
        for (Bars bars : PRACTICAL) {
            Mat mat = start.with(axis, bars);
            if (isPermitted(mat, axis)) {
                double use = bendingUse(mat, axis);
                if (use <= 1 && bars.areaMm2PerM() >= leastArea) {
                    return mat;
                }
                best = use < bendingUse(best, axis) ? mat : best;
            }
        }
        return best;
    }

    private boolean isPermitted(Mat mat, Axis axis) {
        Bars bars = mat.along(axis);
        ConcreteRules rules = face.rules();
        double thinnest = face.thinnestMm();
        return mat.fits(thinnest)
                && bars.diameterMm() <= Math.max(10, thinnest / 8)
                && bars.spacingMm() <= Math.max(100, rules.widestSpacingMm(thinnest))
                && bars.areaMm2PerM() <= rules.mostAreaMm2(thinnest)
                && face.demands().stream()
                        .allMatch(demand ->
                                bars.areaMm2PerM() >= rules.leastAreaMm2(mat.depthMm(axis, demand.thicknessMm())));
    }

    private double bendingUse(Mat mat) {
        return Math.max(bendingUse(mat, Axis.X), bendingUse(mat, Axis.Y));
    }

    private double bendingUse(Mat mat, Axis axis) {
        return face.bending(mat, axis).map(Check::utilisation).orElse(0.0);
    }

    private double shearUse(Mat mat) {
        return sections.stream()
                .mapToDouble(section -> face.shear(mat, section).utilisation())
                .max()
                .orElse(0);
    }
}
