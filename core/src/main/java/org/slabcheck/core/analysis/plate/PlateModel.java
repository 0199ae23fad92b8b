package org.slabcheck.core.analysis.plate;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.plan.Plan;

/** One connected plate and what carries it. Beams may run beyond the plate, to supports of their own. */
public record PlateModel(List<Zone> zones, List<Line> lines, List<Patch> patches, List<Beam> beams, MeshSize size) {
    /** Zones must not overlap. */
    public record Zone(Geometry area, PlateStiffness stiffness) {}

    /**
     * A support along a line. Its springs are per metre, and may be infinite.
     *
     * @param slopeKnm holds the slope along the line
     */
    public record Line(Geometry axis, Fixity fixity, double verticalKnPerM2, double slopeKnm) {
        public Line(Geometry axis, Fixity fixity) {
            this(axis, fixity, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** What a line holds. */
    public enum Fixity {
        /** The deflection, and so the slope along the line. */
        PINNED,
        /** The deflection and both slopes. */
        FIXED,
        /** Only the slope across the line, as a line of symmetry does. */
        GUIDED
    }

    /**
     * A rigid convex area, or a point, on springs at its centroid. The springs may be infinite.
     *
     * @param slopeX the moment in kNm for a unit slope along x
     * @param slopeXy the moment that this slope causes along y
     */
    public record Patch(Geometry area, double verticalKnPerM, double slopeX, double slopeY, double slopeXy) {
        public static Patch pin(Coordinate at) {
            return new Patch(Plan.point(at), Double.POSITIVE_INFINITY, 0, 0, 0);
        }
    }

    /** A flexible member. */
    public record Beam(Geometry axis, BeamStiffness stiffness) {}

    Geometry area() {
        return Plan.union(zones.stream().map(Zone::area).toList());
    }
}
