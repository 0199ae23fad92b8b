package org.slabcheck.ifc.building;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/**
 * The top of a wall or column at one level, in plan.
 *
 * @param rigid the part with a path to the ground, and the short lintels between such parts
 * @param hanging the rest: the heads of wide openings, or a whole wall that stands on nothing
 */
public record Head(Geometry rigid, Geometry hanging) {
    /** Structure that stops up to this far below the soffit, in metres, still carries. */
    public static final double SHORT_M = 0.151;
    /** Whatever comes from this far below is taken to stand, even if the model leaves out what is under it. */
    public static final double STOREY_M = 1.49;

    private static final double LEAST_DROP_M = 0.051;
    /** Stepped foundations start up to this far above the lowest foot in the model. */
    private static final double FOUNDATIONS_M = 1.6;

    /** A narrower head is not searched for a thin capital. */
    private static final double WIDEST_SHAFT_M = 0.8;

    private static final double LONGEST_LINTEL_M = 3.01;
    private static final Head NONE = new Head(Plan.empty(), Plan.empty());

    public static Head of(Body upright, double soffit, Building building) {
        return of(upright, Patch.LEVEL, soffit, building);
    }

    /** Under a soffit that lies above the given level by a tilt. */
    public static Head of(Body upright, Plane tilt, double soffit, Building building) {
        Solid solid = upright.solid().levelled(tilt);
        if (solid.top() <= soffit - SHORT_M || solid.bottom() >= soffit - LEAST_DROP_M) {
            return NONE;
        }
        double gap = upright.isSurelyStructural() ? SHORT_M : Floor.CONTACT_M;
        // A raking leg reaches the floor's edge only above the soffit.
        boolean rakes = upright.role() == Role.COLUMN && solid.top() < soffit + 0.4 && isRaking(solid, soffit);
        Geometry head = rakes
                ? solid.footprint(soffit - Floor.CONTACT_M, solid.top())
                : solid.footprint(soffit - gap, soffit + Floor.CONTACT_M);
        if (head.isEmpty() || !upright.canBear(CentreLine.of(head).widthM())) {
            return NONE;
        }
        if (upright.role() == Role.COLUMN && !rakes && upright.material() != Material.STEEL) {
            head = stiffPart(solid, head, soffit);
        }
        Coordinate centre = head.getEnvelopeInternal().centre();
        boolean tall = solid.bottom() < soffit - STOREY_M;
        if (!tall && !stands(upright, soffit + tilt.z(centre.x, centre.y), building)) {
            return new Head(Plan.empty(), head);
        }
        return upright.role() == Role.WALL && tall && tilt.slope() == 0
                ? overOpenings(solid, head, soffit)
                : new Head(head, Plan.empty());
    }

    /** A capital counts as column up to twice its depth from the shaft, as in EN 1992-1-1 6.4.2(8). */
    private static Geometry stiffPart(Solid column, Geometry head, double soffit) {
        Geometry stiff = head;
        if (head.getEnvelopeInternal().maxExtent() < WIDEST_SHAFT_M) {
            return head;
        }
        for (double depth = 0.05; depth < 0.8; depth += 0.05) {
            Geometry section = column.footprint(soffit - depth - 0.002, soffit - depth - 0.001);
            if (!section.isEmpty() && section.getArea() < 0.9 * head.getArea()) {
                stiff = Plan.intersection(stiff, Plan.offset(section.convexHull(), 2 * depth));
            }
        }
        return stiff.isEmpty() ? head : stiff;
    }

    private static boolean isRaking(Solid column, double soffit) {
        Geometry head = column.footprint(soffit - Floor.CONTACT_M, soffit);
        return !head.isEmpty() && head.getCentroid().distance(column.plan().getCentroid()) > 0.3;
    }

    private static Head overOpenings(Solid wall, Geometry head, double soffit) {
        Geometry piers = wall.footprint(soffit - STOREY_M - 0.01, soffit - STOREY_M);
        Geometry hanging = Plan.union(Plan.polygons(Plan.difference(head, Plan.offset(piers, Floor.CONTACT_M))).stream()
                .filter(lintel -> {
                    CentreLine line = CentreLine.of(lintel);
                    // A corbel along the wall is long too, but touches it all the way.
                    double touching = Plan.lineWithin(lintel.getBoundary(), Plan.offset(piers, 2 * Floor.CONTACT_M))
                            .getLength();
                    return line.lengthM() > LONGEST_LINTEL_M && touching < line.lengthM() / 2;
                })
                .toList());
        return hanging.isEmpty() ? new Head(head, hanging) : new Head(Plan.difference(head, hanging), hanging);
    }

    private static boolean isOnABeam(Body post, Building building) {
        double foot = post.solid().bottom();
        return building.beams().near(post.bounds(), 0).stream()
                .anyMatch(beam -> beam.solid()
                        .footprint(foot - SHORT_M, foot)
                        .intersects(post.solid().plan()));
    }

    /** A short member must rest on something, or be among the lowest in the model. */
    private static boolean stands(Body member, double soffit, Building building) {
        double foot = member.solid().bottom();
        return building.under(member).stream()
                        .anyMatch(base -> !base.isUpright()
                                || base.solid().bottom() < soffit - STOREY_M
                                || stands(base, soffit, building))
                || (member.role() == Role.COLUMN && isOnABeam(member, building))
                || (foot < soffit - 0.25 && foot < building.lowestFootM() + FOUNDATIONS_M);
    }
}
