package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * The top or the bottom of a slab: what puts it in tension, and how a mat of bars there resists that.
 *
 * @param compressed the bars at the other face, if they may be counted in compression
 */
record Face(boolean top, List<Demand> demands, ConcreteRules rules, Optional<Mat> compressed) {
    private static final Catalog TEXT = Catalog.of(Face.class);

    /** A control section for shear, in its panel. */
    record Section(Demand demand, ShearCut cut) {
        double depthMm(Mat mat) {
            return mat.depthMm(cut.normal(), demand.thicknessMm());
        }

        Check check(Resistance resistance, Text note) {
            return new Check(
                    "shear.oneWay",
                    TEXT.text("shear"),
                    resistance.clause(),
                    cut.knPerM(),
                    resistance.value(),
                    "kN/m",
                    demand.onTop(cut.at()),
                    note);
        }
    }

    double thinnestMm() {
        return demands.stream().mapToDouble(Demand::thicknessMm).min().orElseThrow();
    }

    double greatestMoment(Axis axis) {
        return demands.stream()
                .map(demand -> demand.moments().get(Layer.of(top, axis)))
                .filter(Objects::nonNull)
                .mapToDouble(Peak::knmPerM)
                .max()
                .orElse(0);
    }

    String bendingId(Axis axis) {
        return "bending." + (top ? "hogging." : "sagging.") + axis.name().toLowerCase(Locale.ROOT);
    }

    /** In the panel where it is worst. Empty if no panel has a section for these bars. */
    Optional<Check> bending(Mat mat, Axis axis) {
        List<Check> checks = new ArrayList<>();
        for (Demand demand : demands) {
            Peak peak = demand.moments().get(Layer.of(top, axis));
            if (peak != null) {
                checks.add(bending(mat, axis, demand, peak));
            }
        }
        return checks.stream().max(Comparator.comparingDouble(Check::utilisation));
    }

    /** The sections at which this face is the one in tension. */
    List<Section> sections() {
        return demands.stream()
                .flatMap(demand -> demand.shears().stream()
                        .filter(cut -> cut.hogging() == top)
                        .map(cut -> new Section(demand, cut)))
                .toList();
    }

    /** With no links. */
    Check shear(Mat mat, Section section) {
        double area = mat.areaMm2(section.cut().normal());
        Text note = TEXT.text("noLinks", section.depthMm(mat), area);
        return section.check(rules.shear(section.depthMm(mat), area), note);
    }

    private Check bending(Mat mat, Axis axis, Demand demand, Peak peak) {
        Bars bars = mat.along(axis);
        double depth = mat.depthMm(axis, demand.thicknessMm());
        Resistance resistance =
                bars.isNone() ? rules.plainBending(demand.thicknessMm()) : rules.bending(depth, bars.areaMm2PerM());
        Text layer = axis == mat.outer() ? TEXT.text("outer") : TEXT.text("inner");
        Text note = bars.isNone() ? TEXT.text("noBars") : TEXT.text("bars", bars, bars.areaMm2PerM(), layer, depth);
        if (compressed.isPresent()) {
            Mat other = compressed.get();
            double otherDepth = demand.thicknessMm() - other.depthMm(axis, demand.thicknessMm());
            Resistance doubly = rules.bending(
                    depth, bars.areaMm2PerM(), otherDepth, other.along(axis).areaMm2PerM());
            if (doubly.value() > 1.001 * resistance.value()) {
                resistance = doubly;
                note = Text.sentences(List.of(note, TEXT.text("compressed", other.along(axis))));
            }
        }
        return new Check(
                bendingId(axis),
                top ? TEXT.text("hogging", axis) : TEXT.text("sagging", axis),
                resistance.clause(),
                peak.knmPerM(),
                resistance.value(),
                "kNm/m",
                demand.onTop(peak.at()),
                note);
    }
}
