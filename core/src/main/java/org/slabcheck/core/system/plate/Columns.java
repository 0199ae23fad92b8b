package org.slabcheck.core.system.plate;

import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.section.AreaProperties;

/** Models a column as a rigid patch of its own size, on the springs of its lengths above and below. */
final class Columns {
    private Columns() {}

    static PlateModel.Patch patch(Support.Column column, Frame frame, double slabModulus) {
        Support.Shaft below = column.below();
        double axial =
                below.material().modulusKnM2(slabModulus) * below.section().getArea() / below.lengthM();
        double slopeX = 0;
        double slopeY = 0;
        double slopeXy = 0;
        for (Support.Shaft shaft :
                Stream.concat(Stream.of(below), column.above().stream()).toList()) {
            // Only concrete is fixed to the slab. Far ends are fixed, as in a sub-frame, which gives 4 EI / L.
            if (shaft.material().isCastWithSlab()) {
                AreaProperties section = AreaProperties.of(frame.toLocal(shaft.section()));
                double factor = 4 * slabModulus / shaft.lengthM();
                slopeX += factor * section.xx();
                slopeY += factor * section.yy();
                slopeXy += factor * section.xy();
            }
        }
        return new PlateModel.Patch(
                outline(frame.toLocal(column.footprint()).convexHull()), axial, slopeX, slopeY, slopeXy);
    }

    /** A round column becomes a circle in the floor's axes, so that the exporter's facets do not turn its perimeters. */
    static Geometry forPunching(Geometry hull, Geometry patch) {
        return isRound(hull) ? patch.getCentroid().buffer(Math.sqrt(patch.getArea() / Math.PI), 8) : patch;
    }

    private static boolean isRound(Geometry hull) {
        return 4 * Math.PI * hull.getArea() >= 0.96 * Math.pow(hull.getLength(), 2);
    }

    /** A round column becomes an octagon of the same area, so that the exporter's facets do not shape the mesh. */
    private static Geometry outline(Geometry hull) {
        if (!isRound(hull)) {
            Geometry simple = DouglasPeuckerSimplifier.simplify(hull, 0.004);
            return simple.isEmpty() ? hull : simple;
        }
        // To the millimetre, since the facets also move the centroid and the area by a hair.
        Coordinate centre = hull.getCentroid().getCoordinate();
        new PrecisionModel(1000).makePrecise(centre);
        double radius = Math.rint(1000 * Math.sqrt(hull.getArea() / (2 * Math.sqrt(2)))) / 1000;
        double[] xy = new double[16];
        for (int i = 0; i < 8; i++) {
            xy[2 * i] = centre.x + radius * Math.cos((i + 0.5) * Math.PI / 4);
            xy[2 * i + 1] = centre.y + radius * Math.sin((i + 0.5) * Math.PI / 4);
        }
        return Frame.IDENTITY.toLocal(Plan.polygon(xy));
    }
}
