package org.slabcheck.core.analysis.plate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector2D;

/**
 * The moments and shears of several solutions of one plate, side by side, so that one look at a place gives them all.
 * Solutions are known by their place in the list. Only the moments may be read by several threads.
 */
public final class SolutionTable {
    private final Recovery recovery;
    private final double[][] displacements;
    private final double[] moments;
    private double @Nullable [] shears;

    public SolutionTable(List<PlateSolution> solutions) {
        recovery = solutions.get(0).recovery();
        displacements = solutions.stream().map(PlateSolution::displacements).toArray(double[][]::new);
        moments = recovery.fanMoments(displacements);
    }

    public int size() {
        return displacements.length;
    }

    /** At the point of a triangle that has the given area coordinates. */
    public Moments moments(int solution, int triangle, double[] weights) {
        int a = 3 * (size() * recovery.fan(triangle, 0) + solution);
        int b = 3 * (size() * recovery.fan(triangle, 1) + solution);
        int c = 3 * (size() * recovery.fan(triangle, 2) + solution);
        return new Moments(
                weights[0] * moments[a] + weights[1] * moments[b] + weights[2] * moments[c],
                weights[0] * moments[a + 1] + weights[1] * moments[b + 1] + weights[2] * moments[c + 1],
                weights[0] * moments[a + 2] + weights[1] * moments[b + 2] + weights[2] * moments[c + 2]);
    }

    /** Writes mx, my and mxy of each solution in turn, in axes whose x runs along the unit vector. */
    public void moments(int triangle, double[] weights, Vector2D axis, double[] target, int start) {
        int width = 3 * size();
        int a = width * recovery.fan(triangle, 0);
        int b = width * recovery.fan(triangle, 1);
        int c = width * recovery.fan(triangle, 2);
        double wa = weights[0];
        double wb = weights[1];
        double wc = weights[2];
        double cc = axis.getX() * axis.getX();
        double ss = axis.getY() * axis.getY();
        double cs = axis.getX() * axis.getY();
        double[] all = moments;
        for (int i = 0; i < width; i += 3) {
            double mx = wa * all[a + i] + wb * all[b + i] + wc * all[c + i];
            double my = wa * all[a + i + 1] + wb * all[b + i + 1] + wc * all[c + i + 1];
            double mxy = wa * all[a + i + 2] + wb * all[b + i + 2] + wc * all[c + i + 2];
            double along = mx * cc + my * ss + 2 * mxy * cs;
            target[start + i] = along;
            target[start + i + 1] = mx + my - along;
            target[start + i + 2] = (my - mx) * cs + mxy * (cc - ss);
        }
    }

    /**
     * Adds a multiple of qx and qy, in kN/m, of each solution in turn. They are uniform over a triangle, so average them
     * over several.
     */
    public void addShears(int triangle, double factor, double[] sums) {
        if (shears == null) {
            shears = recovery.shears(displacements, moments);
        }
        double[] all = shears;
        int start = 2 * size() * triangle;
        for (int i = 0; i < 2 * displacements.length; i++) {
            sums[i] += factor * all[start + i];
        }
    }
}
