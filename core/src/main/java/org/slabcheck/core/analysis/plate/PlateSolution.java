package org.slabcheck.core.analysis.plate;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;

/** The displacements, forces and reactions of a plate under one set of loads. */
public final class PlateSolution {
    private static final double[][] CORNERS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    private final PlateAnalysis analysis;
    private final Mesh mesh;
    private final double[] displacements;
    private final double loadKn;
    private final double[] reactions;
    private final double[] fanMoments;

    PlateSolution(PlateAnalysis analysis, double[] displacements, double loadKn, double[] reactions) {
        this.analysis = analysis;
        this.mesh = analysis.mesh();
        this.displacements = displacements;
        this.loadKn = loadKn;
        this.reactions = reactions;
        fanMoments = averageMoments();
    }

    public double totalLoadKn() {
        return loadKn;
    }

    public double totalReactionKn() {
        return Arrays.stream(reactions).sum();
    }

    /** By the patch's place in the model. */
    public double reactionKn(int patch) {
        return reactions[patch];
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
        double[] weights = mesh.weights(triangle, at.x, at.y);
        double[] m = new double[3];
        for (int corner = 0; corner < 3; corner++) {
            for (int i = 0; i < 3; i++) {
                m[i] += weights[corner] * fanMoments[3 * mesh.fan(triangle, corner) + i];
            }
        }
        return new Moments(m[0], m[1], m[2]);
    }

    /** The shear force in kN/m. It is uniform over a triangle, so average it over several. */
    public Vector2D shear(int triangle) {
        Moments[] sides = new Moments[3];
        for (int side = 0; side < 3; side++) {
            Coordinate middle = LineSegment.midPoint(
                    mesh.at(mesh.node(triangle, side)), mesh.at(mesh.node(triangle, (side + 1) % 3)));
            // Along a free edge that twist is a real shear force, and stays in.
            sides[side] = mesh.isOutline(triangle, side) ? new Moments(0, 0, 0) : moments(triangle, middle);
        }
        return analysis.element(triangle).shearForce(displacementsOf(triangle), sides);
    }

    private int triangleAt(Coordinate at) {
        int triangle = analysis.locator().triangleAt(at.x, at.y);
        if (triangle == Locator.OUTSIDE) {
            throw new IllegalArgumentException(at + " is not on the plate");
        }
        return triangle;
    }

    private double[] displacementsOf(int triangle) {
        double[] own = new double[9];
        for (int corner = 0; corner < 3; corner++) {
            System.arraycopy(displacements, 3 * mesh.node(triangle, corner), own, 3 * corner, 3);
        }
        return own;
    }

    private double[] averageMoments() {
        double[] sums = new double[9 * mesh.triangleCount()];
        double[] areas = new double[3 * mesh.triangleCount()];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            if (!analysis.isRigid(t)) {
                PlateTriangle element = analysis.element(t);
                double[] own = displacementsOf(t);
                for (int corner = 0; corner < 3; corner++) {
                    double[] m = element.moments(CORNERS[corner], own);
                    int fan = mesh.fan(t, corner);
                    areas[fan] += mesh.area(t);
                    for (int i = 0; i < 3; i++) {
                        sums[3 * fan + i] += m[i] * mesh.area(t);
                    }
                }
            }
        }
        Arrays.setAll(sums, i -> areas[i / 3] == 0 ? 0 : sums[i] / areas[i / 3]);
        return sums;
    }
}
