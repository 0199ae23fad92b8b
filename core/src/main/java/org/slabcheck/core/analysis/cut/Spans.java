package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.plan.AreaLocator;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** A solved plate, seen as the spans between its supports. Design sections lie there and nowhere else. */
public final class Spans {
    /** How far outside a support's face its section is taken, in metres. */
    static final double CLEAR = 0.003;

    private final PlateAnalysis analysis;
    private final LoadCases cases;
    private final List<ZoneSection> sections;
    private final List<List<Integer>> triangles = new ArrayList<>();
    private final List<Geometry> columns;
    private final PlanIndex<Geometry> beamEnds;
    private final Geometry supports;
    private final AreaLocator onSupport;
    private final AreaLocator onColumn;

    /** One point of a section, with its area coordinates in its triangle. */
    static final class Sample {
        final int triangle;
        final Coordinate at;
        private final Mesh mesh;
        private double @Nullable [] weights;

        private Sample(Mesh mesh, int triangle, Coordinate at) {
            this.triangle = triangle;
            this.at = at;
            this.mesh = mesh;
        }

        double[] weights() {
            if (weights == null) {
                weights = mesh.weights(triangle, at.x, at.y);
            }
            return weights;
        }
    }

    /** Points at equal steps along a section, and what cut it short. */
    record Strip(List<Sample> samples, boolean meetsSupport, boolean meetsColumn) {}

    /**
     * Takes the plate and its supports in the same axes.
     *
     * @param sections for each zone of the plate model
     * @param lineSupports the footprints of walls and beams
     * @param beamEnds the areas in which a beam that stops hands its moment to the slab
     */
    public Spans(
            PlateAnalysis analysis,
            LoadCases cases,
            List<ZoneSection> sections,
            List<Geometry> lineSupports,
            List<Geometry> beamEnds,
            List<Geometry> columns) {
        this.beamEnds = new PlanIndex<>(beamEnds, Geometry::getEnvelopeInternal);
        this.analysis = analysis;
        this.cases = cases;
        this.sections = sections;
        this.columns = columns;
        supports = Plan.union(
                Stream.concat(lineSupports.stream(), columns.stream()).toList());
        onSupport = new AreaLocator(supports);
        onColumn = new AreaLocator(Plan.union(columns));
        sections.forEach(section -> triangles.add(new ArrayList<>()));
        for (int t = 0; t < analysis.mesh().triangleCount(); t++) {
            triangles.get(analysis.mesh().zone(t)).add(t);
        }
    }

    /** The zone of the plate model at a point, if the plate is there. */
    public OptionalInt zoneAt(Coordinate at) {
        int triangle = analysis.locator().triangleAt(at.x, at.y);
        return triangle == Locator.OUTSIDE ? OptionalInt.empty() : OptionalInt.of(mesh().zone(triangle));
    }

    /** Whether a point is on the plate and in no column. */
    public boolean isFlexible(Coordinate at) {
        return sampleOnPlate(at) != null;
    }

    /** Whether a point is on the plate and over no support. */
    public boolean isInSpan(Coordinate at) {
        return sample(at) != null;
    }

    PlateAnalysis analysis() {
        return analysis;
    }

    LoadCases cases() {
        return cases;
    }

    List<Integer> trianglesOf(int zone) {
        return triangles.get(zone);
    }

    Mesh mesh() {
        return analysis.mesh();
    }

    Geometry supports() {
        return supports;
    }

    /** The slab cracks there and spreads the moment, so sections near such a place are wider. */
    boolean isNearBeamEnd(Coordinate at, double reachM) {
        return !beamEnds.all().isEmpty()
                && beamEnds.near(at, reachM).stream().anyMatch(end -> end.isWithinDistance(Plan.point(at), reachM));
    }

    List<Geometry> columns() {
        return columns;
    }

    ZoneSection section(int zone) {
        return sections.get(zone);
    }

    int zoneOf(Sample sample) {
        return mesh().zone(sample.triangle);
    }

    boolean isOnPlateOrSupport(Coordinate at) {
        return analysis.locator().triangleAt(at.x, at.y) != Locator.OUTSIDE || isOnSupport(at);
    }

    /** Null if the point is off the plate or over a support. */
    @Nullable
    Sample sample(Coordinate at) {
        return isOnSupport(at) ? null : sampleOnPlate(at);
    }

    /** Null if the point is off the plate or in a column. */
    @Nullable
    Sample sampleOnPlate(Coordinate at) {
        int triangle = analysis.locator().triangleAt(at.x, at.y);
        return triangle == Locator.OUTSIDE || analysis.isRigid(triangle) ? null : new Sample(mesh(), triangle, at);
    }

    /** Null also if the plate has another section there. */
    @Nullable
    Sample sampleLike(Sample other, Coordinate at) {
        Sample sample = sample(at);
        return sample != null
                        && (zoneOf(sample) == zoneOf(other)
                                || section(zoneOf(sample)).isLike(section(zoneOf(other))))
                ? sample
                : null;
    }

    /**
     * Walks both ways from the centre until the width is reached. An edge, a support or another thickness ends one side,
     * and the other side then goes further.
     */
    Strip strip(Sample centre, Vector2D along, double width, int steps) {
        List<Sample> samples = new ArrayList<>(steps);
        boolean[] ended = new boolean[2];
        boolean meetsSupport = false;
        boolean meetsColumn = false;
        for (int i = 0; samples.size() < steps && !(ended[0] && ended[1]); i++) {
            int side = i % 2;
            if (!ended[side]) {
                int step = i / 2;
                double distance = (side == 0 ? 1 : -1) * (step + 0.5) * width / steps;
                Coordinate at =
                        new Coordinate(centre.at.x + distance * along.getX(), centre.at.y + distance * along.getY());
                Sample sample = sampleLike(centre, at);
                if (sample != null) {
                    samples.add(sample);
                } else {
                    ended[side] = true;
                    meetsSupport |= isOnSupport(at);
                    meetsColumn |= onColumn.contains(at);
                }
            }
        }
        return new Strip(samples, meetsSupport, meetsColumn);
    }

    boolean isOnSupport(Coordinate at) {
        return onSupport.contains(at);
    }
}
