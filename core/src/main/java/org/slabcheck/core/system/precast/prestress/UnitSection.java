package org.slabcheck.core.system.precast.prestress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.Plan;

/** A unit's cross-section in mm, cut into lanes side by side so that a hole can take some of them away. */
public final class UnitSection {
    private static final double LANE_MM = 25;
    private static final int LAYERS = 60;

    private final Geometry shape;
    private final double[] levels;
    /** By lane, then by layer. */
    private final double[][] widths;

    private final Profile whole;

    /** The shape has x across the unit and y upward, both from 0. */
    public UnitSection(Geometry shape, double widthMm) {
        this.shape = shape;
        levels = levels(shape);
        widths = new double[lanes(widthMm)][levels.length - 1];
        double lane = widthMm / widths.length;
        List<LineSegment> edges = Plan.segments(shape);
        for (int layer = 0; layer < levels.length - 1; layer++) {
            List<Double> crossings = crossings(edges, (levels[layer] + levels[layer + 1]) / 2);
            for (int k = 0; k + 1 < crossings.size(); k += 2) {
                for (int i = 0; i < widths.length; i++) {
                    widths[i][layer] += Math.max(
                            0, Math.min(crossings.get(k + 1), (i + 1) * lane) - Math.max(crossings.get(k), i * lane));
                }
            }
        }
        double[] all = new double[widths.length];
        Arrays.fill(all, 1);
        whole = profile(all);
    }

    private static int lanes(double widthMm) {
        return (int) Math.max(1, Math.round(widthMm / LANE_MM));
    }

    public Geometry shape() {
        return shape;
    }

    public Profile whole() {
        return whole;
    }

    /** With each lane counted by the given fraction. Some concrete must be left. */
    public Profile profile(double[] present) {
        double[] sum = new double[levels.length - 1];
        for (int lane = 0; lane < widths.length; lane++) {
            for (int layer = 0; layer < sum.length; layer++) {
                sum[layer] += present[lane] * widths[lane][layer];
            }
        }
        return new Profile(levels, sum);
    }

    /** Each lane's share of the webs, under which the strands lie. */
    public double[] webShares() {
        int narrowest = 0;
        double least = Double.MAX_VALUE;
        for (int layer = 0; layer < levels.length - 1; layer++) {
            int at = layer;
            double width = Arrays.stream(widths).mapToDouble(lane -> lane[at]).sum();
            if (levels[layer + 1] > 0.15 * whole.depth() && levels[layer] < 0.8 * whole.depth() && width < least) {
                least = width;
                narrowest = layer;
            }
        }
        double[] shares = new double[widths.length];
        for (int lane = 0; lane < shares.length; lane++) {
            shares[lane] = widths[lane][narrowest] / least;
        }
        return shares;
    }

    /** The 2 Ac / u of EN 1992-1-1 (B.6), with the cores taken to dry as the faces do. */
    public double notionalSize() {
        return 2 * shape.getArea() / shape.getLength();
    }

    private static double[] levels(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        TreeSet<Double> levels = new TreeSet<>();
        Arrays.stream(shape.getCoordinates()).forEach(corner -> levels.add(Math.rint(10 * corner.y) / 10));
        for (int i = 0; i <= LAYERS; i++) {
            levels.add(Math.rint(10 * box.getMaxY() * i / LAYERS) / 10);
        }
        return levels.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static List<Double> crossings(List<LineSegment> edges, double y) {
        List<Double> crossings = new ArrayList<>();
        for (LineSegment edge : edges) {
            if ((edge.p0.y > y) != (edge.p1.y > y)) {
                crossings.add(edge.p0.x + (edge.p1.x - edge.p0.x) * (y - edge.p0.y) / (edge.p1.y - edge.p0.y));
            }
        }
        crossings.sort(null);
        return crossings;
    }
}
