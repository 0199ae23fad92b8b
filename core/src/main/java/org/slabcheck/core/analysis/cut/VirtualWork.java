package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.NodalForces;
import org.slabcheck.core.analysis.plate.PlateSolution;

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
     * One triangle, with its moments in the plate's axes under the pattern that is worst for the chord.
     *
     * @param unit the moments of the unit load times the triangle's area
     */
    public record Piece(int zone, Coordinate at, Moments unit, Moments total, Moments sustained) {}

    public VirtualWork(Spans spans, Chords.Chord chord) {
        LoadCases cases = spans.cases();
        Mesh mesh = spans.mesh();
        double[] forces = new double[mesh.nodeCount()];
        forces[chord.node()] = 1;
        forces[chord.near()] -= chord.nearShare();
        if (!chord.isCantilever()) {
            forces[chord.far()] -= 1 - chord.nearShare();
        }
        PlateSolution unit =
                spans.analysis().solveAll(List.of(NodalForces.of(forces))).get(0);
        int pattern = cases.worstFor(chord::sag);
        elasticM = cases.value(cases.sustained(), pattern, chord::sag);
        double[] weight = new double[mesh.triangleCount()];
        Arrays.setAll(weight, t -> spans.analysis().isRigid(t) ? 0 : size(unit.moments(t, CENTROID)) * mesh.area(t));
        double least = NEGLIGIBLE * Arrays.stream(weight).average().orElseThrow();
        for (int t = 0; t < weight.length; t++) {
            if (weight[t] > least) {
                pieces.add(new Piece(
                        mesh.zone(t),
                        mesh.pointIn(t, CENTROID),
                        new Moments(0, 0, 0).plus(unit.moments(t, CENTROID), mesh.area(t)),
                        cases.moments(cases.total(), pattern, t, CENTROID),
                        cases.moments(cases.sustained(), pattern, t, CENTROID)));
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

    private static double size(Moments m) {
        return Math.abs(m.mx()) + Math.abs(m.my()) + Math.abs(m.mxy());
    }
}
