package org.slabcheck.core.analysis.plate;

import java.util.BitSet;
import org.slabcheck.core.analysis.mesh.Mesh;

/** Turns displacements into moments and shears, with each triangle's matrices kept so that a further load case costs little. */
final class Recovery {
    private static final double[][] CORNERS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    /** For each triangle: three moments at three corners, then two shears, each from nine unknowns; then three sides. */
    private static final int SIZE = 11 * 9 + 3;

    private static final int SHEARS = 9 * 9;
    private static final int SIDES = 11 * 9;

    private final Mesh mesh;
    private final double[] matrices;
    private final BitSet flexible = new BitSet();
    private final int[] fanOfCorner;
    private final double[] fanAreas;

    Recovery(Mesh mesh) {
        this.mesh = mesh;
        matrices = new double[SIZE * mesh.triangleCount()];
        fanOfCorner = new int[3 * mesh.triangleCount()];
        int[] numbers = new int[fanOfCorner.length];
        int count = 0;
        for (int i = 0; i < fanOfCorner.length; i++) {
            int fan = mesh.fan(i / 3, i % 3);
            if (numbers[fan] == 0) {
                numbers[fan] = ++count;
            }
            fanOfCorner[i] = numbers[fan] - 1;
        }
        fanAreas = new double[count];
    }

    void add(int triangle, PlateTriangle element, double[][] stiffness) {
        int start = SIZE * triangle;
        double area = mesh.area(triangle);
        flexible.set(triangle);
        for (int corner = 0; corner < 3; corner++) {
            double[][] moments = element.moments(CORNERS[corner]);
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 9; j++) {
                    matrices[start + 27 * corner + 9 * i + j] = area * moments[i][j];
                }
            }
            fanAreas[fanOfCorner[3 * triangle + corner]] += area;
            double dx = (mesh.x(mesh.node(triangle, corner)) - mesh.x(mesh.node(triangle, 0))) / area;
            double dy = (mesh.y(mesh.node(triangle, corner)) - mesh.y(mesh.node(triangle, 0))) / area;
            for (int j = 0; j < 9; j++) {
                matrices[start + SHEARS + j] += dx * stiffness[3 * corner][j];
                matrices[start + SHEARS + 9 + j] += dy * stiffness[3 * corner][j];
            }
            // Along a free edge the twist is a real shear force, and stays in.
            matrices[start + SIDES + corner] =
                    mesh.isOutline(triangle, corner) ? 0 : element.bendingShare(corner) / area;
        }
    }

    /** Three moments for each fan, averaged over its triangles by their areas. */
    double[] fanMoments(double[] displacements) {
        double[] sums = new double[3 * fanAreas.length];
        double[] own = new double[9];
        for (int t = flexible.nextSetBit(0); t >= 0; t = flexible.nextSetBit(t + 1)) {
            gather(t, displacements, own);
            for (int row = 0; row < 9; row++) {
                sums[3 * fanOfCorner[3 * t + row / 3] + row % 3] += dot(SIZE * t + 9 * row, own);
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] = fanAreas[i / 3] == 0 ? 0 : sums[i] / fanAreas[i / 3];
        }
        return sums;
    }

    /** At the point of a triangle that has the given area coordinates. */
    Moments moments(double[] fanMoments, int triangle, double[] weights) {
        int a = 3 * fanOfCorner[3 * triangle];
        int b = 3 * fanOfCorner[3 * triangle + 1];
        int c = 3 * fanOfCorner[3 * triangle + 2];
        return new Moments(
                weights[0] * fanMoments[a] + weights[1] * fanMoments[b] + weights[2] * fanMoments[c],
                weights[0] * fanMoments[a + 1] + weights[1] * fanMoments[b + 1] + weights[2] * fanMoments[c + 1],
                weights[0] * fanMoments[a + 2] + weights[1] * fanMoments[b + 2] + weights[2] * fanMoments[c + 2]);
    }

    /**
     * For each triangle, the uniform shear force (qx, qy) that balances its corner forces, and so the load, exactly.
     * Those forces also hold the twisting moment of each side, as Kirchhoff's corner forces do. It cancels between
     * neighbours but would swamp one element's shear, so it is taken out.
     */
    double[] shears(double[] displacements, double[] fanMoments) {
        double[] shears = new double[2 * mesh.triangleCount()];
        double[] own = new double[9];
        for (int t = flexible.nextSetBit(0); t >= 0; t = flexible.nextSetBit(t + 1)) {
            gather(t, displacements, own);
            shears[2 * t] = dot(SIZE * t + SHEARS, own);
            shears[2 * t + 1] = dot(SIZE * t + SHEARS + 9, own);
            for (int side = 0; side < 3; side++) {
                int next = (side + 1) % 3;
                double dx = mesh.x(mesh.node(t, next)) - mesh.x(mesh.node(t, side));
                double dy = mesh.y(mesh.node(t, next)) - mesh.y(mesh.node(t, side));
                int a = 3 * fanOfCorner[3 * t + side];
                int b = 3 * fanOfCorner[3 * t + next];
                double difference = fanMoments[a + 1] + fanMoments[b + 1] - fanMoments[a] - fanMoments[b];
                double twist = (difference * dx * dy + (fanMoments[a + 2] + fanMoments[b + 2]) * (dx * dx - dy * dy))
                        / (2 * (dx * dx + dy * dy))
                        * matrices[SIZE * t + SIDES + side];
                shears[2 * t] -= dx * twist;
                shears[2 * t + 1] -= dy * twist;
            }
        }
        return shears;
    }

    private void gather(int triangle, double[] displacements, double[] own) {
        for (int i = 0; i < 9; i++) {
            own[i] = displacements[3 * mesh.node(triangle, i / 3) + i % 3];
        }
    }

    private double dot(int start, double[] own) {
        double sum = 0;
        for (int j = 0; j < 9; j++) {
            sum += matrices[start + j] * own[j];
        }
        return sum;
    }
}
