package org.slabcheck.testmodels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The profile of a steel deck, in metres. It starts and ends in the middle of a crest. */
public record Trapezoid(double pitch, double topFlat, double bottomFlat, double depth) {
    /** The sheet's cross-section, whose flats and webs are all {@code thickness} thick. */
    public Outline sheet(int ribs, double thickness) {
        double run = (pitch - topFlat - bottomFlat) / 2;
        double rise = depth - thickness;
        // The faces are mitred at the bends, so their corners lie this far to either side of the centre line's.
        double mitre = thickness / 2 * rise / (StrictMath.hypot(run, rise) + run);
        List<Outline.Corner> corners = line(ribs, 0, rise, mitre);
        List<Outline.Corner> upper = line(ribs, thickness, depth, -mitre);
        Collections.reverse(upper);
        corners.addAll(upper);
        return new Outline(corners);
    }

    /** The cross-section of the concrete, with its underside following the sheet. */
    public Outline concrete(int ribs, double overallDepth) {
        List<Outline.Corner> corners = line(ribs, 0, depth, 0);
        corners.add(new Outline.Corner(ribs * pitch, overallDepth));
        corners.add(new Outline.Corner(0, overallDepth));
        return new Outline(corners);
    }

    private List<Outline.Corner> line(int ribs, double low, double high, double wider) {
        List<Outline.Corner> corners = new ArrayList<>(List.of(new Outline.Corner(0, high)));
        for (int rib = 0; rib < ribs; rib++) {
            double middle = (rib + 0.5) * pitch;
            corners.add(new Outline.Corner(middle - (pitch - topFlat) / 2 - wider, high));
            corners.add(new Outline.Corner(middle - bottomFlat / 2 - wider, low));
            corners.add(new Outline.Corner(middle + bottomFlat / 2 + wider, low));
            corners.add(new Outline.Corner(middle + (pitch - topFlat) / 2 + wider, high));
        }
        corners.add(new Outline.Corner(ribs * pitch, high));
        return corners;
    }
}
