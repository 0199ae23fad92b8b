package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;

/** A wall or a beam in the floor's own axes. */
record Member<T extends Support>(T support, Geometry footprint, CentreLine line) {
    static <T extends Support> List<Member<T>> all(Class<T> type, Floor floor, Frame frame) {
        List<Member<T>> members = new ArrayList<>();
        for (Support support : floor.supports()) {
            if (type.isInstance(support)) {
                for (Polygon piece : Plan.polygons(frame.toLocal(support.footprint()))) {
                    members.add(new Member<>(type.cast(support), piece, CentreLine.of(piece)));
                }
            }
        }
        // An order that comes from the geometry alone, since a file can list its elements in any.
        members.sort(Comparator.<Member<T>>comparingLong(member -> -Math.round(1000 * member.line.lengthM()))
                .thenComparing(member -> member.footprint.getCoordinate()));
        return members;
    }

    /** The concrete between the slabs and this member's centre line, where they stop short of it. */
    Geometry infill(Geometry slabs) {
        double width = line.widthM();
        Geometry local = Plan.intersection(slabs, Plan.offset(footprint.getEnvelope(), 2 * width));
        if (local.isEmpty() || local.distance(footprint) > Floor.CONTACT_M) {
            return Plan.empty();
        }
        Geometry beside = Plan.intersection(footprint, Plan.offset(local, width + Floor.CONTACT_M));
        Geometry bare = Plan.difference(beside, Plan.offset(local, Floor.CONTACT_M));
        double bareLength = Plan.lineWithin(line.geometry(), bare).getLength();
        // A member that merely runs out from under the slab is bare for one width at each end.
        return bareLength > Math.min(2.5 * width, 0.9 * line.lengthM()) ? Plan.difference(beside, local) : Plan.empty();
    }
}
