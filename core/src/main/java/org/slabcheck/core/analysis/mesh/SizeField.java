package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.PlanIndex;

/** The wanted side of a triangle at each place: fine at the singular points, growing steadily away from them. */
final class SizeField {
    private static final double GROWTH = 0.3;

    private final MeshSize size;
    private final List<Coordinate> singular;
    private final PlanIndex<Coordinate> index;

    SizeField(MeshSize size, List<Coordinate> singular) {
        this.size = size;
        this.singular = singular;
        index = new PlanIndex<>(singular, Envelope::new);
    }

    MeshSize size() {
        return size;
    }

    List<Coordinate> singularPoints() {
        return singular;
    }

    double at(Coordinate place) {
        double side = size.general();
        for (Coordinate point : index.near(place, reachOf(side))) {
            side = Math.min(side, size.fine() + GROWTH * point.distance(place));
        }
        return side;
    }

    /** How far from a singular point triangles are smaller than the given side. */
    double reachOf(double side) {
        return Math.max(0, side - size.fine()) / GROWTH;
    }

    /** The ends of a line and the points that divide it into pieces of the wanted size. */
    List<Coordinate> divide(LineSegment line) {
        List<Double> stops = new ArrayList<>(List.of(0.0));
        List<Double> pieces = new ArrayList<>(List.of(0.0));
        double length = line.getLength();
        double total = 0;
        for (double done = 0; done < length; ) {
            double step = Math.min(length - done, at(line.pointAlong(done / length)) / 4);
            total += step / at(line.pointAlong((done + step / 2) / length));
            done += Math.max(step, 1e-9);
            stops.add(done / length);
            pieces.add(total);
        }
        int count = Math.max(1, (int) Math.ceil(total - 0.217));
        List<Coordinate> points = new ArrayList<>(List.of(line.p0));
        int at = 1;
        for (int i = 1; i < count; i++) {
            double wanted = total * i / count;
            while (pieces.get(at) < wanted) {
                at++;
            }
            double share = (wanted - pieces.get(at - 1)) / (pieces.get(at) - pieces.get(at - 1));
            points.add(line.pointAlong(stops.get(at - 1) + share * (stops.get(at) - stops.get(at - 1))));
        }
        points.add(line.p1);
        return points;
    }
}
