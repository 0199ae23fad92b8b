package org.slabcheck.core.code.en;

import java.util.List;
import org.slabcheck.core.result.Parameter;

/**
 * The values that a national annex may choose.
 *
 * @param alphaCc the factor on the compressive strength in bending
 * @param alphaCtPlain the factor on the tensile strength of plain concrete
 */
public record NationalParameters(
        double gammaG, double gammaQ, double gammaC, double gammaS, double alphaCc, double alphaCtPlain) {
    public static final NationalParameters RECOMMENDED = new NationalParameters(1.35, 1.5, 1.5, 1.15, 1.0, 0.8);

    List<Parameter> listed() {
        return List.of(
                new Parameter("gammaG", gammaG, "EN 1990 (6.10), Table A1.2(B)"),
                new Parameter("gammaQ", gammaQ, "EN 1990 (6.10), Table A1.2(B)"),
                new Parameter("gammaC", gammaC, "EN 1992-1-1 2.4.2.4"),
                new Parameter("gammaS", gammaS, "EN 1992-1-1 2.4.2.4"),
                new Parameter("alphaCc", alphaCc, "EN 1992-1-1 3.1.6(1)"),
                new Parameter("alphaCtPlain", alphaCtPlain, "EN 1992-1-1 12.3.1"));
    }
}
