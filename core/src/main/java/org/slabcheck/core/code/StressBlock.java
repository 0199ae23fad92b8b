package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.slabcheck.core.result.Step;

/**
 * Bending with a rectangular block of stress, in N and mm. Tension steel that would push the block past the ductility
 * limit counts only as far as compression steel balances it, so the steel that counts always yields.
 *
 * @param blockLimit the deepest block over the effective depth
 * @param leverLimit the longest lever arm over the effective depth
 * @param compressionStress of bars whose depth is the given share of the effective depth, at the ductility limit
 */
public record StressBlock(
        double concreteMpa,
        double steelMpa,
        double blockLimit,
        double leverLimit,
        DoubleUnaryOperator compressionStress) {
    /** The forces in a section at its resistance. */
    public record State(double blockMm, double concreteN, double leverMm, double barsN, double barsLeverMm) {
        public double momentKnm() {
            return (concreteN * leverMm + barsN * barsLeverMm) / 1e6;
        }
    }

    public State at(CrossSection section) {
        double d = section.depthMm();
        double pull = section.tension().areaMm2() * steelMpa;
        double block = Math.min(section.depthOfArea(pull / concreteMpa), blockLimit * d);
        double concrete = concreteMpa * section.areaBetween(0, block);
        double bars =
                Math.max(0, Math.min(pull - concrete, section.compression().areaMm2() * barStress(section)));
        return new State(
                block,
                concrete,
                lever(section, block),
                bars,
                d - section.compression().depthMm());
    }

    /** The block that all the tension steel would need, over the effective depth. */
    public double blockRatio(CrossSection section) {
        return section.depthOfArea((section.tension().areaMm2() * steelMpa - at(section).barsN) / concreteMpa)
                / section.depthMm();
    }

    public ConcreteRules.RequiredSteel required(CrossSection section, double momentKnm) {
        double moment = 1e6 * momentKnm;
        double low = 0;
        double high = blockLimit * section.depthMm();
        double excess = moment - concreteMoment(section, high);
        if (excess > 0) {
            double bars = excess
                    / Math.max(1, section.depthMm() - section.compression().depthMm());
            double stress = barStress(section);
            return new ConcreteRules.RequiredSteel(
                    (concreteMpa * section.areaBetween(0, high) + bars) / steelMpa,
                    stress > 0 ? bars / stress : Double.POSITIVE_INFINITY);
        }
        for (int halving = 0; halving < 36; halving++) {
            double middle = (low + high) / 2;
            if (concreteMoment(section, middle) < moment) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new ConcreteRules.RequiredSteel(
                moment > 0 ? concreteMpa * section.areaBetween(0, high) / steelMpa : 0, 0);
    }

    /** The steps from the bars to the moment, in a code's own symbols for the block, the two stresses, d and the result. */
    public List<Step> working(
            CrossSection section, String block, String concrete, String steel, String depth, String moment) {
        State state = at(section);
        double d = section.depthMm();
        double area = section.tension().areaMm2();
        List<Step> steps = new ArrayList<>(List.of(Step.given(depth, d, "mm"), Step.given("A_s", area, "mm2")));
        boolean inWeb = section.topWidthMm() > section.webMm()
                && state.blockMm > section.compressedFlange().thicknessMm();
        double overhangs = inWeb
                ? (section.topWidthMm() - section.webMm())
                        * section.compressedFlange().thicknessMm()
                : 0;
        steps.add(
                inWeb
                        ? Step.of(
                                block,
                                state.blockMm,
                                "mm",
                                "min((A_s " + steel + " / " + concrete + " - (b_f - b) h_f) / b, " + block + "_lim)",
                                "min(({} × {} / {} - {}) / {}, {})",
                                area,
                                steelMpa,
                                concreteMpa,
                                overhangs,
                                section.webMm(),
                                blockLimit * d)
                        : Step.of(
                                block,
                                state.blockMm,
                                "mm",
                                "min(A_s " + steel + " / (" + concrete + " b), " + block + "_lim)",
                                "min({} × {} / ({} × {}), {})",
                                area,
                                steelMpa,
                                concreteMpa,
                                section.topWidthMm(),
                                blockLimit * d));
        double compressed = state.concreteN / concreteMpa;
        steps.add(Step.of(
                "F_c", state.concreteN / 1000, "kN", concrete + " A_cc", "{} × {} / 1000", concreteMpa, compressed));
        double centroid = centroid(section, state.blockMm);
        steps.add(
                leverLimit < 1
                        ? Step.of(
                                "z",
                                state.leverMm,
                                "mm",
                                "min(" + depth + " - y_c, z_max)",
                                "min({} - {}, {})",
                                d,
                                centroid,
                                leverLimit * d)
                        : Step.of("z", state.leverMm, "mm", depth + " - y_c", "{} - {}", d, centroid));
        steps.add(
                state.barsN > 1
                        ? Step.of(
                                moment,
                                state.momentKnm(),
                                "kNm",
                                "F_c z + F_s2 z_2",
                                "({} × {} + {} × {}) / 1000",
                                state.concreteN / 1000,
                                state.leverMm,
                                state.barsN / 1000,
                                state.barsLeverMm)
                        : Step.of(
                                moment,
                                state.momentKnm(),
                                "kNm",
                                "F_c z",
                                "{} × {} / 1000",
                                state.concreteN / 1000,
                                state.leverMm));
        return steps;
    }

    private double concreteMoment(CrossSection section, double block) {
        return concreteMpa * section.areaBetween(0, block) * lever(section, block);
    }

    private double lever(CrossSection section, double block) {
        return Math.min(leverLimit * section.depthMm(), section.depthMm() - centroid(section, block));
    }

    private static double centroid(CrossSection section, double block) {
        return block > 0 ? section.moment(1, 0, block, 0) / section.areaBetween(0, block) : 0;
    }

    private double barStress(CrossSection section) {
        return Math.max(0, compressionStress.applyAsDouble(section.compression().depthMm() / section.depthMm()));
    }
}
