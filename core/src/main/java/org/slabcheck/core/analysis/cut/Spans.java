package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.plan.Plan;

/** A solved plate, seen as the spans between its supports. Design sections lie there and nowhere else. */
public final class Spans {
    /** How far outside a support's face its section is taken, in metres. */
    static final double CLEAR = 0.003;

    private final PlateAnalysis analysis;
    private final PlateSolution solution;
    private final double[] thicknessOfZone;
    private final List<Geometry> columns;
    private final Geometry supports;
    private final IndexedPointInAreaLocator onSupport;
    private final IndexedPointInAreaLocator onColumn;
    private final Map<Integer, Vector2D> shears = new HashMap<>();

    /** One point of a section. */
    record Sample(int triangle, Coordinate at) {}

    /** Points at equal steps along a section, and what cut it short. */
    record Strip(List<Sample> samples, boolean meetsSupport, boolean meetsColumn) {}

    /**
     * Takes the plate and its supports in the same axes.
     *
     * @param thicknessOfZone in metres, for each zone of the plate model
     * @param lineSupports the footprints of walls and beams
     */
    public Spans(
            PlateAnalysis analysis,
            PlateSolution solution,
            double[] thicknessOfZone,
            List<Geometry> lineSupports,
            List<Geometry> columns) {
        this.analysis = analysis;
        this.solution = solution;
        this.thicknessOfZone = thicknessOfZone.clone();
        this.columns = columns;
        supports = Plan.union(
                Stream.concat(lineSupports.stream(), columns.stream()).toList());
        onSupport = new IndexedPointInAreaLocator(supports);
        onColumn = new IndexedPointInAreaLocator(Plan.union(columns));
    }

    Mesh mesh() {
        return analysis.mesh();
    }

    Geometry supports() {
        return supports;
    }

    List<Geometry> columns() {
        return columns;
    }

    double thickness(int zone) {
        return thicknessOfZone[zone];
    }

    int zoneOf(Sample sample) {
        return mesh().zone(sample.triangle());
    }

    Moments moments(Sample sample) {
        return solution.moments(sample.triangle(), sample.at());
    }

    Vector2D shear(Sample sample) {
        return shears.computeIfAbsent(sample.triangle(), solution::shear);
    }

    boolean isOnPlateOrSupport(Coordinate at) {
        return analysis.locator().triangleAt(at.x, at.y) != Locator.OUTSIDE || isOnSupport(at);
    }

    /** Null if the point is off the plate or over a support. */
    @Nullable
    Sample sample(Coordinate at) {
        int triangle = analysis.locator().triangleAt(at.x, at.y);
        return triangle == Locator.OUTSIDE || analysis.isRigid(triangle) || isOnSupport(at)
                ? null
                : new Sample(triangle, at);
    }

    /** Null also if the plate has another thickness there. */
    @Nullable
    Sample sampleLike(Sample other, Coordinate at) {
        Sample sample = sample(at);
        return sample != null && Math.abs(thickness(zoneOf(sample)) - thickness(zoneOf(other))) < 0.005 ? sample : null;
    }

    /**
     * Walks both ways from the centre until the width is reached. An edge, a support or another thickness ends one side,
     * and the other side then goes further.
     */
    Strip strip(Sample centre, Vector2D along, double width, int steps) {
        List<Sample> samples = new ArrayList<>();
        boolean[] ended = new boolean[2];
        boolean meetsSupport = false;
        boolean meetsColumn = false;
        for (int i = 0; samples.size() < steps && !(ended[0] && ended[1]); i++) {
            int side = i % 2;
            if (!ended[side]) {
                int step = i / 2;
                double distance = (side == 0 ? 1 : -1) * (step + 0.5) * width / steps;
                Coordinate at = along.multiply(distance).translate(centre.at());
                Sample sample = sampleLike(centre, at);
                if (sample != null) {
                    samples.add(sample);
                } else {
                    ended[side] = true;
                    meetsSupport |= isOnSupport(at);
                    meetsColumn |= onColumn.locate(at) != Location.EXTERIOR;
                }
            }
        }
        return new Strip(samples, meetsSupport, meetsColumn);
    }

    boolean isOnSupport(Coordinate at) {
        return onSupport.locate(at) != Location.EXTERIOR;
    }
}
