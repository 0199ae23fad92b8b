package org.slabcheck.core.system.solid;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.system.plate.Layer;

/**
 * The bars and links of a solid slab, the same all over it.
 *
 * @param bottomOuter the direction of the bottom layer that is nearer to the soffit
 */
record Reinforcement(
        Map<Layer, Bars> layers,
        Axis bottomOuter,
        Axis topOuter,
        double coverMm,
        ShearLinks links,
        PunchingLinks punchingLinks) {
    Bars bars(Layer layer) {
        return layers.getOrDefault(layer, Bars.NONE);
    }

    boolean isOuter(Layer layer) {
        return layer.axis == (layer.top ? topOuter : bottomOuter);
    }

    /** From the layer's own face. */
    double axisMm(Layer layer) {
        return coverMm
                + (isOuter(layer) ? 0 : bars(layer.crossing()).diameterMm())
                + bars(layer).diameterMm() / 2;
    }

    /** Whether every layer lies in its own half of the slab, give or take a bar. */
    boolean fits(double thicknessMm) {
        for (Layer layer : Layer.values()) {
            if (axisMm(layer) > 0.7 * thicknessMm) {
                return false;
            }
        }
        return true;
    }

    double areaMm2PerM() {
        return Arrays.stream(Layer.values())
                .mapToDouble(layer -> bars(layer).areaMm2PerM())
                .sum();
    }

    Reinforcement with(Layer layer, Bars bars) {
        Map<Layer, Bars> changed = new EnumMap<>(Layer.class);
        changed.putAll(layers);
        changed.put(layer, bars);
        return new Reinforcement(changed, bottomOuter, topOuter, coverMm, links, punchingLinks);
    }

    Reinforcement with(ShearLinks others) {
        return new Reinforcement(layers, bottomOuter, topOuter, coverMm, others, punchingLinks);
    }

    Reinforcement with(PunchingLinks others) {
        return new Reinforcement(layers, bottomOuter, topOuter, coverMm, links, others);
    }

    Reinforcement withCover(double mm) {
        return new Reinforcement(layers, bottomOuter, topOuter, mm, links, punchingLinks);
    }

    /** Of the bars alone, as if the model showed none. */
    CrossSection section(double thicknessMm, Layer layer) {
        return CrossSection.slab(thicknessMm)
                .withTension(BarLayer.of(bars(layer), thicknessMm - axisMm(layer)))
                .withCompression(BarLayer.of(bars(layer.opposite()), axisMm(layer.opposite())));
    }

    static InputKey<Bars> keyOf(Layer layer) {
        return switch (layer) {
            case BOTTOM_X -> InputKeys.BOTTOM_X;
            case BOTTOM_Y -> InputKeys.BOTTOM_Y;
            case TOP_X -> InputKeys.TOP_X;
            case TOP_Y -> InputKeys.TOP_Y;
        };
    }
}
