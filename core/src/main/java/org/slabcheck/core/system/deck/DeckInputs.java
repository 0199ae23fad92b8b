package org.slabcheck.core.system.deck;

import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Reads a deck's section from a slab's inputs. */
final class DeckInputs {
    private static final Catalog TEXT = Catalog.of(DeckInputs.class);

    /** With less concrete above the sheet, the model's depth is surely not the overall one. */
    private static final double LEAST_TOPPING_MM = 25;

    private DeckInputs() {}

    /** Throws {@link AnalysisException} if the inputs make no section. */
    static DeckSection read(OneWaySlab slab, double depthMm) {
        Profile profile = profile(slab);
        if (depthMm - profile.depthMm() < LEAST_TOPPING_MM) {
            throw new AnalysisException(TEXT.text("tooShallow", depthMm, profile.depthMm()));
        }
        double yield = slab.orDefault(DeckKeys.YIELD, 350, TEXT.text("usualSheet"));
        Sheet gross = Sheet.of(profile.steel(1000), yield);
        double area = slab.orDefault(DeckKeys.AREA, gross.areaMm2(), TEXT.text("grossProfile"));
        InputLog log = slab.log;
        Sheet sheet = new Sheet(
                area,
                log.useIfGiven(DeckKeys.CENTROID).orElse(gross.centroidMm()),
                log.useIfGiven(DeckKeys.PLASTIC_AXIS).orElse(gross.plasticAxisMm()),
                yield,
                log.useIfGiven(DeckKeys.PLASTIC_MOMENT)
                        .map(moment -> 1e6 * moment)
                        .orElse(gross.plasticMomentNmm() * Math.min(1, area / gross.areaMm2())));
        if (Math.max(sheet.centroidMm(), sheet.plasticAxisMm()) >= profile.depthMm()) {
            throw new AnalysisException(TEXT.text("axesOutside", profile.depthMm()));
        }
        Strengths strengths = slab.rules.strengths();
        // Under another code the resistances stay those of EN 1994, and so does their factor on concrete.
        double gammaC = slab.code.key().equals("en") ? strengths.gammaC() : 1.5;
        RibBars bars = log.useIfGiven(DeckKeys.RIB_BARS).orElse(RibBars.NONE);
        return new DeckSection(profile, sheet, depthMm, strengths, gammaC, bars, log.use(InputKeys.COVER));
    }

    private static Profile profile(OneWaySlab slab) {
        double depth =
                slab.log.useIfGiven(DeckKeys.DEPTH).orElseThrow(() -> new AnalysisException(TEXT.text("noProfile")));
        boolean deep = depth > 100;
        Text usual = TEXT.text("usualSheet");
        double pitch = slab.orDefault(DeckKeys.PITCH, deep ? 600 : 300, usual);
        double top = slab.orDefault(DeckKeys.TOP_FLAT, (deep ? 0.65 : 0.4) * pitch, usual);
        double bottom = slab.orDefault(DeckKeys.BOTTOM_FLAT, (deep ? 0.15 : 0.4) * pitch, usual);
        if (Math.max(top, bottom) >= pitch) {
            throw new AnalysisException(TEXT.text("flatsTooWide", top, bottom, pitch));
        }
        return new Profile(pitch, top, bottom, depth, slab.orDefault(DeckKeys.THICKNESS, 0.9, usual));
    }
}
