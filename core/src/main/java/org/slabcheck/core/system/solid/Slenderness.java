package org.slabcheck.core.system.solid;

import java.util.List;
import java.util.OptionalDouble;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.text.Catalog;

/** The ratio of span to depth, which engineers like to see beside a calculated deflection. No verdict rests on it. */
final class Slenderness {
    private static final Catalog TEXT = Catalog.of(Slenderness.class);

    private Slenderness() {}

    /** Empty if the code has no such rule, or the slab no one span and section to which it would apply. */
    static List<Figure> of(SlabChecks checks, SlabEffects effects, Reinforcement bars, Deflections deflections) {
        LayerChecks layers = checks.layers;
        Layer main = layers.greatestMoment(Layer.BOTTOM_X) >= layers.greatestMoment(Layer.BOTTOM_Y)
                ? Layer.BOTTOM_X
                : Layer.BOTTOM_Y;
        double sagging = layers.greatestMoment(main);
        double hogging = layers.greatestMoment(main.opposite());
        OptionalDouble spanM = deflections.spanM();
        if (spanM.isEmpty()
                || effects.demands().size() > 1
                || !checks.modelled.isEmpty()
                || checks.punching.isFlatSlab()
                || hogging > 2 * sagging) {
            return List.of();
        }
        CrossSection section = bars.section(layers.thinnestMm(), main);
        double spanMm = 1000 * spanM.getAsDouble();
        ServiceRules.SpanKind kind = hogging > sagging ? ServiceRules.SpanKind.END : ServiceRules.SpanKind.SIMPLE;
        return checks.rules
                .service()
                .spanDepthLimit(section, checks.rules.required(section, sagging), kind, spanMm)
                .map(limit -> List.of(
                        new Figure("spanDepthRatio", TEXT.text("spanDepth"), spanMm / section.depthMm(), ""),
                        new Figure("spanDepthLimit", TEXT.text("spanDepthLimit", limit.clause()), limit.value(), "")))
                .orElse(List.of());
    }
}
