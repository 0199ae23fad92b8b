package org.slabcheck.core.system.trc;

import java.util.List;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.spec.composite.TrcKeys;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.text.Catalog;

/**
 * A slab's section and textile. The method's source gives no values, so none of them has a built-in one.
 *
 * @param textileMm2 in one module
 * @param textileMm the textile's height above the soffit
 * @param factor multiplies the nominal moments
 */
record TrcInputs(
        TrcSection section,
        double tensileMpa,
        double textileMm2,
        double textileMm,
        double modulusMpa,
        double strengthMpa,
        double factor) {
    private static final Catalog TEXT = Catalog.of(TrcInputs.class);

    private static final List<InputKey<Double>> REQUIRED = List.of(
            TrcKeys.MODULE,
            TrcKeys.FLANGE,
            TrcKeys.RIB_WIDTH,
            TrcKeys.RIB_HEIGHT,
            TrcKeys.FINE_STRENGTH,
            TrcKeys.FINE_TENSILE,
            TrcKeys.FINE_PEAK_STRAIN,
            TrcKeys.PEAK_STRAIN,
            TrcKeys.TEXTILE_AREA,
            TrcKeys.TEXTILE_MODULUS,
            TrcKeys.TEXTILE_STRENGTH,
            TrcKeys.RESISTANCE_FACTOR);

    /** Throws {@link AnalysisException} if an input is missing or the inputs make no section. */
    static TrcInputs read(OneWaySlab slab, double depthMm) {
        InputLog log = slab.log;
        List<String> absent = REQUIRED.stream()
                .filter(key -> log.useIfGiven(key).isEmpty())
                .map(InputKey::name)
                .toList();
        if (!absent.isEmpty()) {
            throw new AnalysisException(TEXT.text("absent", absent));
        }
        Plank plank = new Plank(
                log.use(TrcKeys.MODULE),
                log.use(TrcKeys.FLANGE),
                log.use(TrcKeys.RIB_WIDTH),
                log.use(TrcKeys.RIB_HEIGHT),
                slab.orDefault(TrcKeys.UNDERCUT, 0, TEXT.text("straightRib")),
                log.useIfGiven(TrcKeys.CORE_WIDTH).orElse(0.0),
                log.useIfGiven(TrcKeys.CORE_HEIGHT).orElse(0.0));
        double textile = slab.orDefault(TrcKeys.TEXTILE_HEIGHT, plank.flangeMm() / 2, TEXT.text("midFlange"));
        if (plank.rootMm() <= 0 || plank.ribWidthMm() > plank.moduleMm()) {
            throw new AnalysisException(TEXT.text("badRib", plank.ribWidthMm(), plank.undercutMm(), plank.moduleMm()));
        }
        if (plank.coreWidthMm() >= plank.rootMm()
                || plank.coreHeightMm() >= plank.ribHeightMm()
                || (plank.coreWidthMm() > 0) != (plank.coreHeightMm() > 0)) {
            throw new AnalysisException(TEXT.text("badCore", plank.rootMm(), plank.ribHeightMm()));
        }
        if (textile >= plank.flangeMm()) {
            throw new AnalysisException(TEXT.text("badTextile", plank.flangeMm()));
        }
        if (depthMm < plank.heightMm() + 5) {
            throw new AnalysisException(TEXT.text("noTopping", depthMm, plank.heightMm()));
        }
        TrcSection section = new TrcSection(
                plank,
                depthMm,
                new TrcSection.Concrete(slab.rules.strengths().fck(), log.use(TrcKeys.PEAK_STRAIN)),
                new TrcSection.Concrete(log.use(TrcKeys.FINE_STRENGTH), log.use(TrcKeys.FINE_PEAK_STRAIN)));
        return new TrcInputs(
                section,
                log.use(TrcKeys.FINE_TENSILE),
                log.use(TrcKeys.TEXTILE_AREA) * plank.moduleMm() / 1000,
                textile,
                log.use(TrcKeys.TEXTILE_MODULUS),
                log.use(TrcKeys.TEXTILE_STRENGTH),
                log.use(TrcKeys.RESISTANCE_FACTOR));
    }

    Plank plank() {
        return section.plank();
    }

    /** How many modules a metre holds. */
    double perMetre() {
        return 1000 / plank().moduleMm();
    }

    /** With the given multiple of the textile. */
    TrcSection.Failure sagging(double multiple) {
        return section.sagging(multiple * textileMm2, section.depthMm() - textileMm, modulusMpa, strengthMpa);
    }

    /** The design resistance in kNm/m. */
    double resistanceKnm(TrcSection.Failure failure) {
        return factor * failure.state().momentNmm() * perMetre() / 1e6;
    }
}
