package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;

/** How far from each support the concrete must be solid, so that the ribs need no links that they do not have. */
final class SolidReach {
    private static final int MOST_POINTS = 2500;

    /** What one support needs, in metres from its face. */
    record Need(Support support, double reachM) {
        boolean isColumn() {
            return support instanceof Support.Column;
        }
    }

    private final List<Support> supports;
    private final List<Geometry> faces;
    private final PlanIndex<Integer> index;
    private final double angleRad;
    private final double depthM;
    private final double[] reach;

    /**
     * Reads the shear off a grid over the whole zone, solid parts included, so a head that is larger than it need be shows.
     *
     * @param zone the part of the slab that is hollow or could be
     */
    SolidReach(Demand demand, Geometry zone, List<Support> supports, Cage cage, RibShear shear) {
        this.supports = supports;
        angleRad = demand.panel().axisRad();
        faces = supports.stream()
                .map(support -> support instanceof Support.Column
                        ? Layout.boxAround(support.footprint(), angleRad)
                        : support.footprint())
                .toList();
        index = new PlanIndex<>(
                IntStream.range(0, faces.size()).boxed().toList(),
                i -> faces.get(i).getEnvelopeInternal());
        reach = new double[supports.size()];
        double d = demand.panel().depthM();
        depthM = d;
        double step = Math.max(0.1, Layout.roundedUp(Math.sqrt(zone.getArea() / MOST_POINTS)));
        Map<Layer, Double> capacity = new EnumMap<>(Layer.class);
        for (Layer layer : Layer.values()) {
            capacity.put(layer, shear.capacityKnPerM(cage, layer));
        }
        for (Coordinate at : grid(zone, step)) {
            for (Axis axis : cage.cells().ribs().keySet()) {
                double v = demand.shearAt(at, axis, 1.5 * d);
                double hogging = capacity.getOrDefault(Layer.of(true, axis), 0.0);
                double sagging = capacity.getOrDefault(Layer.of(false, axis), 0.0);
                if (v > Math.min(hogging, sagging)
                        && v
                                > (demand.momentAt(at, Layer.of(true, axis))
                                                > demand.momentAt(at, Layer.of(false, axis))
                                        ? hogging
                                        : sagging)) {
                    cover(at, step - d / 2, shear.supportDepths() * d);
                }
            }
        }
        shear.failing(cage).forEach(at -> cover(at, 0.05, 0));
    }

    private List<Coordinate> grid(Geometry zone, double stepM) {
        Coordinate centre = zone.getCentroid().getCoordinate();
        Frame frame = new Frame(centre.x, centre.y, angleRad);
        Envelope box = frame.toLocal(zone).getEnvelopeInternal();
        PreparedGeometry inside = PreparedGeometryFactory.prepare(zone);
        List<Coordinate> points = new ArrayList<>();
        for (double x = box.getMinX() + 0.507 * stepM; x < box.getMaxX(); x += stepM) {
            for (double y = box.getMinY() + 0.507 * stepM; y < box.getMaxY(); y += stepM) {
                points.add(frame.toWorld(new Coordinate(x, y)));
            }
        }
        points.removeIf(at -> !inside.intersects(Plan.point(at)));
        return points;
    }

    /** Extends the nearest support's zone past a place, unless that is too near its face to count. */
    private void cover(Coordinate at, double beyondM, double nearestM) {
        List<Integer> near = index.near(at, 4);
        (near.isEmpty() ? index.all() : near)
                .stream()
                        .min(Comparator.comparingDouble(i -> faces.get(i).distance(Plan.point(at))))
                        .filter(i -> distance(i, at) > nearestM)
                        .ifPresent(i -> reach[i] = Math.max(reach[i], distance(i, at) + beyondM));
    }

    /** A head is a rectangle, so what counts is the greater of the distances along its two axes. */
    private double distance(int support, Coordinate at) {
        Geometry face = faces.get(support);
        if (!(supports.get(support) instanceof Support.Column)) {
            return face.distance(Plan.point(at));
        }
        Envelope box = new Frame(at.x, at.y, angleRad).toLocal(face).getEnvelopeInternal();
        return Math.max(Math.max(box.getMinX(), -box.getMaxX()), Math.max(box.getMinY(), -box.getMaxY()));
    }

    /** Also takes in the control perimeters of places that punch through the ribs. */
    SolidReach alsoAround(List<Coordinate> punched) {
        punched.forEach(at -> cover(at, 2.5 * depthM, Double.NEGATIVE_INFINITY));
        return this;
    }

    List<Need> needs() {
        return IntStream.range(0, reach.length)
                .filter(i -> reach[i] > 0)
                .mapToObj(i -> new Need(supports.get(i), Layout.roundedUp(reach[i])))
                .toList();
    }

    Layout.Reach greatest() {
        return new Layout.Reach(
                needs().stream()
                        .filter(Need::isColumn)
                        .mapToDouble(Need::reachM)
                        .max()
                        .orElse(0),
                needs().stream()
                        .filter(need -> !need.isColumn())
                        .mapToDouble(Need::reachM)
                        .max()
                        .orElse(0));
    }
}
