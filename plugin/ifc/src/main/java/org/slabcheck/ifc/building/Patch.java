package org.slabcheck.ifc.building;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.ifc.shape.Plane;

/**
 * A part of a slab that has one thickness and one slope. Levels are those at the point where the tilt is zero.
 *
 * @param thicknessM of its concrete, normal to the face
 * @param topM of its concrete
 * @param soffitM the level that supports reach up to, under any lining
 * @param tilt how far the soffit is above that level elsewhere
 */
public record Patch(Geometry area, double thicknessM, double topM, double soffitM, Plane tilt) {
    public static final Plane LEVEL = Plane.level(0);

    public boolean slopes() {
        return tilt.slope() > 0;
    }

    public double pitchDeg() {
        return Math.toDegrees(Math.atan(tilt.slope()));
    }

    public double riseAt(Coordinate at) {
        return tilt.z(at.x, at.y);
    }

    public Patch over(Geometry newArea) {
        return new Patch(newArea, thicknessM, topM, soffitM, tilt);
    }

    public Slab.Zone zone() {
        return new Slab.Zone(area, thicknessM, topM);
    }
}
