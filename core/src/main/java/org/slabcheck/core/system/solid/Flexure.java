package org.slabcheck.core.system.solid;

import java.util.List;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ServicePeak;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Bending and crack width of one layer at one strip. */
record Flexure(ConcreteRules rules) {
    private static final Catalog TEXT = Catalog.of(Flexure.class);

    /** In kNm/m. Bars in compression count only over supports, in a slab that may have links to hold them. */
    Resistance resistance(CrossSection section, Layer layer) {
        if (section.tension().areaMm2() == 0) {
            return rules.plainBending(section);
        }
        boolean held = layer.top && rules.shear().mayHaveLinks(section);
        return rules.bending(
                held ? section : section.withCompression(section.compression().withArea(0)));
    }

    Placed bending(Panel panel, Layer layer, CrossSection section, Peak peak, Text bars) {
        Text title = layer.top ? TEXT.text("hogging", layer.axis) : TEXT.text("sagging", layer.axis);
        return Placed.of(
                        "bending." + layer.suffix(),
                        title,
                        peak.knmPerM(),
                        resistance(section, layer),
                        "kNm/m",
                        bars,
                        panel.onTop(peak.at()))
                .after(() -> List.of(
                        Step.given("M_Ed", peak.knmPerM(), "kNm/m"),
                        Step.given("x/d", rules.axisRatio(section), ""),
                        Step.given("(x/d)_lim", rules.axisLimit().value(), "")
                                .by(rules.axisLimit().clause())));
    }

    List<Placed> cracking(Panel panel, Layer layer, CrossSection section, ServicePeak peak, Text bars) {
        return rules.service().cracking(section, peak.total().knmPerM(), peak.sustainedKnmPerM()).stream()
                .map(width -> new Placed(width, panel.onTop(peak.total().at()))
                        .described(
                                layer.top ? ".top" : ".bottom",
                                layer.top ? TEXT.text("atTop", width.title()) : TEXT.text("atBottom", width.title()),
                                bars))
                .toList();
    }

    /** Says which bars a check rests on. */
    static Text describe(Reinforcement bars, Layer layer, CrossSection section) {
        BarLayer tension = section.tension();
        if (tension.areaMm2() == 0) {
            return TEXT.text("noBars");
        }
        if (!tension.equals(bars.section(section.heightMm(), layer).tension())) {
            return TEXT.text("modelledBars", layer.axis, tension.areaMm2(), tension.depthMm());
        }
        return TEXT.text(
                "bars",
                bars.bars(layer),
                tension.areaMm2(),
                bars.isOuter(layer) ? TEXT.text("outer") : TEXT.text("inner"),
                tension.depthMm(),
                layer.axis);
    }
}
