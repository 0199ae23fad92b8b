package org.slabcheck.core.analysis.plate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;

/** The displacements, forces and reactions of a plate under one set of loads. Not for several threads. */
public final class PlateSolution {
    private final PlateAnalysis analysis;
    private final Mesh mesh;
    private final double[] displacements;
    private final double loadKn;
    private final double[] reactions;
    private @Nullable SolutionTable table;

    /**
     * What a plate puts on a patch.
     *
     * @param firstMomentX in kNm: the force times the distance along x by which it misses the patch's centroid
     */
    public record PatchForce(double kn, double firstMomentX, double firstMomentY) {}

    PlateSolution(PlateAnalysis analysis, double[] displacements, double loadKn, double[] reactions) {
        this.analysis = analysis;
        this.mesh = analysis.mesh();
        this.displacements = displacements;
        this.loadKn = loadKn;
        this.reactions = reactions;
    }

    /** The sum of solutions of one plate, each times its factor. */
    public static PlateSolution sum(List<PlateSolution> parts, double[] factors) {
        PlateSolution first = parts.get(0);
        double[] displacements = new double[first.displacements.length];
        double[] reactions = new double[first.reactions.length];
        double load = 0;
        for (int i = 0; i < factors.length; i++) {
            Dense.addScaled(displacements, parts.get(i).displacements, factors[i]);
            Dense.addScaled(reactions, parts.get(i).reactions, factors[i]);
            load += factors[i] * parts.get(i).loadKn;
        }
        return new PlateSolution(first.analysis, displacements, load, reactions);
    }

    public double totalLoadKn() {
        return loadKn;
    }

    public double totalReactionKn() {
        return Restraints.total(reactions);
    }

    /** By the patch's place in the model. */
    public double reactionKn(int patch) {
        return reactions[3 * patch];
    }

    public PatchForce patchForce(int patch) {
        return new PatchForce(reactions[3 * patch], reactions[3 * patch + 1], reactions[3 * patch + 2]);
    }

    /** By the line's place in the model. */
    public double lineReactionKn(int line) {
        return reactions[3 * (analysis.model().patches().size() + line)];
    }

    public double deflectionM(int node) {
        return displacements[3 * node];
    }

    public double deflectionM(Coordinate at) {
        int triangle = triangleAt(at);
        double[] weights = mesh.weights(triangle, at.x, at.y);
        double w = 0;
        for (int corner = 0; corner < 3; corner++) {
            int node = mesh.node(triangle, corner);
            // Half of each corner's slope makes the interpolation exact for uniform curvature.
            double bulge = displacements[3 * node + 1] * (mesh.x(node) - at.x)
                    + displacements[3 * node + 2] * (mesh.y(node) - at.y);
            w += weights[corner] * (displacements[3 * node] + bulge / 2);
        }
        return w;
    }

    public Moments moments(Coordinate at) {
        return moments(triangleAt(at), at);
    }

    /** At a point of the given triangle. */
    public Moments moments(int triangle, Coordinate at) {
        return moments(triangle, mesh.weights(triangle, at.x, at.y));
    }

    /** At the point of a triangle that has the given area coordinates. */
    public Moments moments(int triangle, double[] weights) {
        return table().moments(0, triangle, weights);
    }

    /** The shear force in kN/m. It is uniform over a triangle, so average it over several. */
    public Vector2D shear(int triangle) {
        double[] shear = new double[2];
        table().addShears(triangle, 1, shear);
        return new Vector2D(shear[0], shear[1]);
    }

    Recovery recovery() {
        return analysis.recovery();
    }

    double[] displacements() {
        return displacements;
    }

    private SolutionTable table() {
        if (table == null) {
            table = new SolutionTable(List.of(this));
        }
        return table;
    }

    private int triangleAt(Coordinate at) {
        int triangle = analysis.locator().triangleAt(at.x, at.y);
        if (triangle == Locator.OUTSIDE) {
            throw new IllegalArgumentException(at + " is not on the plate");
        }
        return triangle;
    }
}
