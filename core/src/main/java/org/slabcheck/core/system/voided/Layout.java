package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.voided.Cells;

/**
 * Divides the zone that holds a slab's voids into its hollow and its solid parts.
 *
 * @param hollow analysed and checked as ribs, with any solid scraps between the voids
 * @param voidsM3 the volume of the voids
 */
record Layout(Geometry hollow, Geometry solid, double voidsM3) {
    /** A solid patch away from the supports counts once it is as large as this many cells. */
    private static final double ISLAND_CELLS = 6;

    /** How far the solid concrete reaches from the faces of columns, and of walls and beams, in metres. */
    record Reach(double headM, double stripM) {}

    /**
     * Makes the solid zones that a reach asks for, besides those that the model shows.
     *
     * @param field where there are voids, at most
     * @param voidDepthM their volume per area of the field
     */
    static Layout of(
            Slab slab,
            Slab.Zone zone,
            Geometry field,
            double voidDepthM,
            Cells cells,
            Reach reach,
            List<Support> supports) {
        List<Geometry> filled = new ArrayList<>();
        for (Support support : supports) {
            if (support instanceof Support.Column && reach.headM > 0) {
                filled.add(Plan.offset(boxAround(support.footprint(), slab.xAxisRad()), reach.headM));
            } else if (!(support instanceof Support.Column) && reach.stripM > 0) {
                filled.add(Plan.offset(support.footprint(), reach.stripM));
            }
        }
        Geometry voided = Plan.difference(Plan.intersection(zone.area(), field), Plan.union(filled));
        Geometry bearing = Plan.union(supports.stream().map(Support::footprint).toList());
        double half = 0.49 * zone.thicknessM();
        double cell = Math.pow(cells.main().spacingMm() / 1000, 2);
        Geometry rest = Plan.difference(zone.area(), voided);
        List<Polygon> solid = Plan.polygons(opened(rest, half)).stream()
                .filter(piece ->
                        !opened(Plan.difference(piece, bearing), half / 2).isEmpty())
                .filter(piece -> piece.isWithinDistance(bearing, Floor.CONTACT_M)
                        || piece.getArea() > ISLAND_CELLS * cell
                        || slab.standing().stream()
                                .anyMatch(load -> load.where().getDimension() == 0 && piece.intersects(load.where())))
                .toList();
        Geometry hollow = opened(Plan.difference(zone.area(), Plan.union(solid)), Floor.CONTACT_M);
        return new Layout(hollow, opened(Plan.difference(zone.area(), hollow), 0.001), voided.getArea() * voidDepthM);
    }

    /** The usual head: a third of the bay across, and wide enough to hold the punching perimeter. */
    static double usualHeadM(List<Support> supports, double depthM) {
        List<Geometry> columns = supports.stream()
                .filter(Support.Column.class::isInstance)
                .map(Support::footprint)
                .toList();
        double reach = 2 * depthM;
        for (Geometry column : columns) {
            double nearest = supports.stream()
                    .mapToDouble(other -> other.footprint().distance(column))
                    .filter(distance -> distance > 2 * depthM)
                    .min()
                    .orElse(0);
            reach = Math.max(reach, nearest / 6 - Math.sqrt(column.getArea()) / 3);
        }
        return roundedUp(reach);
    }

    /** To the next 50 mm. */
    static double roundedUp(double metres) {
        return Math.max(0, Math.ceil(20 * metres - 0.013) / 20);
    }

    /** One-way ribs are likely to run towards the longer walls and beams, or else the short way. */
    static Axis likelySpan(Geometry plan, double xAxisRad, List<Support> supports) {
        double towardsX = 0;
        for (Support support : supports) {
            if (!(support instanceof Support.Column)) {
                towardsX += acrossLessAlong(Plan.intersection(support.footprint(), Plan.offset(plan, 0.1)), xAxisRad);
            }
        }
        return (Math.abs(towardsX) > 0.1 ? towardsX : acrossLessAlong(plan, xAxisRad)) > -0.001 ? Axis.X : Axis.Y;
    }

    private static double acrossLessAlong(Geometry shape, double angleRad) {
        return Plan.segments(shape).stream()
                .mapToDouble(edge -> -edge.getLength() * Math.cos(2 * (edge.angle() - angleRad)))
                .sum();
    }

    /** A column's bounds along the slab's axes. */
    static Geometry boxAround(Geometry footprint, double angleRad) {
        Coordinate centre = footprint.getCentroid().getCoordinate();
        Frame frame = new Frame(centre.x, centre.y, angleRad);
        return Plan.FACTORY.createPolygon(
                Arrays.stream(frame.toLocal(footprint).getEnvelope().getCoordinates())
                        .map(frame::toWorld)
                        .toArray(Coordinate[]::new));
    }

    /** Without the parts that are narrower than twice a distance. */
    private static Geometry opened(Geometry shape, double distance) {
        return Plan.intersection(Plan.offset(Plan.offset(shape, -distance), distance), shape);
    }

    double solidShare() {
        return solid.getArea() / (solid.getArea() + hollow.getArea());
    }
}
