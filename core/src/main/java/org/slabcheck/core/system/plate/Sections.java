package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;

/** A slab's cross-sections, each for one metre of width, with the given layer as its tension bars. */
@FunctionalInterface
public interface Sections {
    /** The place is in world axes. Returning the same object for the same section saves work. */
    CrossSection at(Panel panel, Layer layer, Coordinate place);

    /** With the mean of the tension bars at the places. */
    default CrossSection over(Panel panel, Layer layer, List<Coordinate> places) {
        List<CrossSection> all = new ArrayList<>(places.size());
        boolean alike = true;
        for (Coordinate place : places) {
            CrossSection section = at(panel, layer, place);
            all.add(section);
            alike &= section.equals(all.get(0));
        }
        CrossSection first = all.get(0);
        double area = alike
                ? 0
                : all.stream().mapToDouble(each -> each.tension().areaMm2()).sum();
        if (area == 0) {
            return first;
        }
        ToDoubleFunction<ToDoubleFunction<BarLayer>> mean = value -> all.stream()
                        .map(CrossSection::tension)
                        .mapToDouble(bars -> bars.areaMm2() * value.applyAsDouble(bars))
                        .sum()
                / area;
        double diameter = mean.applyAsDouble(BarLayer::diameterMm);
        double perMetre = area / all.size();
        return first.withTension(new BarLayer(
                perMetre,
                mean.applyAsDouble(BarLayer::depthMm),
                diameter,
                250 * Math.PI * diameter * diameter / perMetre));
    }
}
