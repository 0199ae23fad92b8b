package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.NodalForces;
import org.slabcheck.core.analysis.plate.SolutionTable;

/**
 * The sag of one chord as the integral of the plate's curvatures against the moments of a unit load there. Any law of
 * curvature can be put in with no further analysis; the moments stay those of the uncracked plate.
 */
public final class VirtualWork {
    private static final double[] CENTROID = {1 / 3.0, 1 / 3.0, 1 / 3.0};
    /** The triangles that do least work are left elastic. Each does less than this share of the mean. */
    private static final double NEGLIGIBLE = 0.02;

    private final double elasticM;
    private final List<Piece> pieces = new ArrayList<>();

    /**
     * One triangle, with its moments in its zone's axes under the pattern that is worst for the chord.
     *
     * @param unit the moments of the unit load times the triangle's area
     */
    public record Piece(int zone, Coordinate at, Moments unit, Moments total, Moments sustained) {}

    /** One for each chord. The axes are the unit vectors along each zone's x. */
    public static List<VirtualWork> of(Spans spans, List<Chords.Chord> chords, List<Vector2D> axes) {
        if (chords.isEmpty()) {
            return List.of();
        }
        SolutionTable units = new SolutionTable(spans.analysis()
                .solveAll(chords.stream()
                        .map(chord -> unitLoad(spans.mesh(), chord))
                        .toList()));
        return Parallel.map(
                IntStream.range(0, chords.size()).boxed().toList(),
                i -> new VirtualWork(spans, chords.get(i), t -> units.moments(i, t, CENTROID), axes));
    }

    private VirtualWork(Spans spans, Chords.Chord chord, IntFunction<Moments> unit, List<Vector2D> axes) {
        LoadCases cases = spans.cases();
        Mesh mesh = spans.mesh();
        int pattern = cases.worstFor(chord::sag);
        elasticM = cases.value(cases.sustained(), pattern, chord::sag);
        double[] weight = new double[mesh.triangleCount()];
        double sum = 0;
        for (int t = 0; t < weight.length; t++) {
            weight[t] = spans.analysis().isRigid(t) ? 0 : size(unit.apply(t)) * mesh.area(t);
            sum += weight[t];
        }
        double[] row = new double[3 * cases.table().size()];
        for (int t = 0; t < weight.length; t++) {
            if (weight[t] > NEGLIGIBLE * sum / weight.length) {
                Vector2D axis = axes.get(mesh.zone(t));
                cases.table().moments(t, CENTROID, axis, row, 0);
                pieces.add(new Piece(
                        mesh.zone(t),
                        mesh.pointIn(t, CENTROID),
                        unit.apply(t).along(axis).times(mesh.area(t)),
                        under(cases.total(), pattern, row),
                        under(cases.sustained(), pattern, row)));
            }
        }
    }

    /** Under the long-term load, with no creep or cracks, in metres. */
    public double elasticM() {
        return elasticM;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    private static NodalForces unitLoad(Mesh mesh, Chords.Chord chord) {
        double[] forces = new double[mesh.nodeCount()];
        forces[chord.node()] = 1;
        forces[chord.near()] -= chord.nearShare();
        if (!chord.isCantilever()) {
            forces[chord.far()] -= 1 - chord.nearShare();
        }
        return NodalForces.of(forces);
    }

    private static Moments under(LoadCases.Combined combined, int pattern, double[] row) {
        return new Moments(
                combined.value(pattern, row, 0, 3),
                combined.value(pattern, row, 1, 3),
                combined.value(pattern, row, 2, 3));
    }

    private static double size(Moments m) {
        return Math.abs(m.mx()) + Math.abs(m.my()) + Math.abs(m.mxy());
    }
}
