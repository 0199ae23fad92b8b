package org.slabcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.plan.Plan;

/** One square plate on pinned edges under a uniform load, for SlabCheck and for CalculiX. Units are kN and m. */
final class SquareFloor {
    private static final int NODES = 78;
    private static final double STEP = 0.1;
    private static final double SIDE = (NODES - 1) * STEP;
    private static final double THICKNESS = 0.2;
    private static final double MODULUS = 33e6;
    private static final double POISSON = 0.2;
    private static final double LOAD = 10;
    private static final int MIDDLE = NODES / 2;

    /** Equilateral triangles of this side give a few more nodes than the grid has. */
    private static final double TRIANGLE = 1.06 * STEP;

    record Solved(double seconds, int nodes, double deflectionM) {}

    private SquareFloor() {}

    /** Meshes, assembles, factorises and solves. */
    static Solved solve() {
        long start = System.nanoTime();
        Polygon area = Plan.rectangle(0, 0, SIDE, SIDE);
        PlateAnalysis analysis = new PlateAnalysis(new PlateModel(
                List.of(new PlateModel.Zone(area, PlateStiffness.solid(MODULUS, POISSON, THICKNESS))),
                List.of(new PlateModel.Line(
                        area.getExteriorRing(), PlateModel.Fixity.PINNED, Double.POSITIVE_INFINITY, 0)),
                List.of(),
                List.of(),
                new MeshSize(TRIANGLE, TRIANGLE, 0.01)));
        double deflection = analysis.solve(List.of(new PlateLoad(area, LOAD)))
                .deflectionM(new Coordinate(MIDDLE * STEP, MIDDLE * STEP));
        return new Solved((System.nanoTime() - start) / 1e9, analysis.mesh().nodeCount(), deflection);
    }

    /** The same plate in S4 shells. */
    static void writeDeck(Path file) throws IOException {
        StringBuilder nodes = new StringBuilder("*NODE\n");
        StringBuilder shells = new StringBuilder("*ELEMENT, TYPE=S4, ELSET=SLAB\n");
        StringBuilder held = new StringBuilder("*BOUNDARY\n1, 1, 2\n" + node(NODES - 1, 0) + ", 2, 2\n");
        for (int j = 0; j < NODES; j++) {
            for (int i = 0; i < NODES; i++) {
                nodes.append(line("%d, %.4f, %.4f, 0", node(i, j), i * STEP, j * STEP));
                if (i > 0 && j > 0) {
                    shells.append(line(
                            "%d, %d, %d, %d, %d",
                            node(i, j), node(i - 1, j - 1), node(i, j - 1), node(i, j), node(i - 1, j)));
                }
                if (i % (NODES - 1) == 0 || j % (NODES - 1) == 0) {
                    held.append(line("%d, 3, 3", node(i, j)));
                }
            }
        }
        String rest = line("""
                *NSET, NSET=MIDDLE
                %d
                *MATERIAL, NAME=CONCRETE
                *ELASTIC
                %.1f, %.2f
                *SHELL SECTION, ELSET=SLAB, MATERIAL=CONCRETE
                %.3f
                *STEP
                *STATIC
                *DLOAD
                SLAB, P, %.2f
                *NODE PRINT, NSET=MIDDLE
                U
                *END STEP""", node(MIDDLE, MIDDLE), MODULUS, POISSON, THICKNESS, LOAD);
        Files.writeString(file, nodes.append(shells).append(held).append(rest));
    }

    /** The last number that CalculiX prints is the middle node's movement along z. */
    static double deflectionM(Path printed) throws IOException {
        String text = Files.readString(printed).strip();
        return Math.abs(Double.parseDouble(text.substring(text.lastIndexOf(' ') + 1)));
    }

    private static int node(int i, int j) {
        return 1 + i + NODES * j;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that the project does not use.
    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }
}
