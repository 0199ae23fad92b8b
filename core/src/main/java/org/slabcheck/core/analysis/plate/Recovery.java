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
            element.moments(CORNERS[corner], matrices, start + 27 * corner);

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

    int fan(int triangle, int corner) {
        return fanOfCorner[3 * triangle + corner];
    }

    /** For each fan and each solution: three moments, averaged over the fan's triangles by their areas. */
    double[] fanMoments(double[][] displacements) {
        double[] sums = new double[3 * displacements.length * fanAreas.length];
        for (int t = flexible.nextSetBit(0); t >= 0; t = flexible.nextSetBit(t + 1)) {
            addMoments(t, displacements, sums);
        }
        return sums;
    }

    private void addMoments(int t, double[][] displacements, double[] sums) {
        for (int corner = 0; corner < 3; corner++) {
            int fan = fan(t, corner);
            add(t, 27 * corner, 3, displacements, 1 / fanAreas[fan], sums, 3 * displacements.length * fan);
        }
    }

    /**
     * For each triangle and solution, the uniform shear force (qx, qy) that balances its corner forces, and so the load, exactly.
     * Those forces also hold the twisting moment of each side, as Kirchhoff's corner forces do. It cancels between
     * neighbours but would swamp one element's shear, so it is taken out.
     */
    double[] shears(double[][] displacements, double[] fanMoments) {
        int count = displacements.length;
        double[] shears = new double[2 * count * mesh.triangleCount()];
        for (int t = flexible.nextSetBit(0); t >= 0; t = flexible.nextSetBit(t + 1)) {
            add(t, SHEARS, 2, displacements, 1, shears, 2 * count * t);
            for (int side = 0; side < 3; side++) {
                removeTwist(t, side, count, fanMoments, shears);
            }
        }
        return shears;
    }

    private void removeTwist(int t, int side, int count, double[] fanMoments, double[] shears) {
        int next = (side + 1) % 3;
        double dx = mesh.x(mesh.node(t, next)) - mesh.x(mesh.node(t, side));
        double dy = mesh.y(mesh.node(t, next)) - mesh.y(mesh.node(t, side));
        double share = matrices[SIZE * t + SIDES + side] / (2 * (dx * dx + dy * dy));
        int a = 3 * count * fan(t, side);
        int b = 3 * count * fan(t, next);
        for (int at = 2 * count * t; at < 2 * count * (t + 1); at += 2) {
            double difference = fanMoments[a + 1] + fanMoments[b + 1] - fanMoments[a] - fanMoments[b];
            double twist =
                    share * (difference * dx * dy + (fanMoments[a + 2] + fanMoments[b + 2]) * (dx * dx - dy * dy));
            shears[at] -= dx * twist;
            shears[at + 1] -= dy * twist;
            a += 3;
            b += 3;
        }
    }

    /** Adds some rows of a triangle's matrix times its nine unknowns, for each solution in turn. */
    private void add(int t, int firstRow, int rows, double[][] displacements, double factor, double[] sums, int start) {
        int a = 3 * mesh.node(t, 0);
        int b = 3 * mesh.node(t, 1);
        int c = 3 * mesh.node(t, 2);
        for (int row = 0; row < rows; row++) {
            int m = SIZE * t + firstRow + 9 * row;
            double m0 = matrices[m];
            double m1 = matrices[m + 1];
            double m2 = matrices[m + 2];
            double m3 = matrices[m + 3];
            double m4 = matrices[m + 4];
            double m5 = matrices[m + 5];
            double m6 = matrices[m + 6];
            double m7 = matrices[m + 7];
            double m8 = matrices[m + 8];
            for (int i = 0; i < displacements.length; i++) {
                double[] u = displacements[i];
                sums[start + rows * i + row] += factor
                        * ((m0 * u[a] + m1 * u[a + 1] + m2 * u[a + 2])
                                + (m3 * u[b] + m4 * u[b + 1] + m5 * u[b + 2])
                                + (m6 * u[c] + m7 * u[c + 1] + m8 * u[c + 2]));
            }
        }
    }
}
