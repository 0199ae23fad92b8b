package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.Locator;

/** Values at single points of a solved plate, for pictures and first estimates. Each is NaN off the plate or in a column. */
public record PointValues(Spans spans) {
    /** The ultimate moment for bars along the unit vector, patterned and with twisting, in kNm/m. */
    public ToDoubleFunction<Coordinate> designMoments(Vector2D bars, boolean top) {
        StripMoment moment = StripMoment.design(spans.cases(), bars, top);
        return at -> {
            Spans.Sample sample = spans.sampleOnPlate(at);
            return sample == null ? Double.NaN : moment.at(sample);
        };
    }

    /** The greatest ultimate shear in the direction of the unit vector, either way, in kN/m, averaged over a circle. */
    public double designShear(Coordinate at, Vector2D direction, double radiusM) {
        List<Spans.Sample> samples = new ArrayList<>();
        for (int i = 0; i < 13; i++) {
            // A sunflower spiral covers the circle evenly.
            Spans.Sample sample = spans.sample(new Vector2D(radiusM * Math.sqrt(i / 12.5), 0)
                    .rotate(2.4 * i)
                    .translate(at));
            if (sample != null) {
                samples.add(sample);
            }
        }
        return samples.isEmpty()
                ? Double.NaN
                : ShearCuts.across(spans.cases(), samples, direction).getX();
    }

    /** Elastic, under the long-term load on every bay, in metres. */
    public double deflectionM(Coordinate at) {
        boolean on = spans.analysis().locator().triangleAt(at.x, at.y) != Locator.OUTSIDE;
        return on ? spans.cases().sustained().all().deflectionM(at) : Double.NaN;
    }
}
