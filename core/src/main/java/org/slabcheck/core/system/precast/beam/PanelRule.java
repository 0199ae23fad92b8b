package org.slabcheck.core.system.precast.beam;

import java.util.Arrays;
import java.util.List;

/**
 * Shares a point or line load among the grouted units of one run. Each unit takes the load as averaged over a panel
 * that is centred on it. Lengths are in metres, y runs across the run from its left edge, and units count from 0.
 *
 * @param widthsM of the units, from left to right
 * @param topped whether a reinforced structural topping ties the units
 */
public record PanelRule(List<Double> widthsM, boolean topped) {
    private static final double EXACT_M = 1e-6;

    /** A stretch across the run. */
    public record Panel(double fromM, double toM) {
        public double widthM() {
            return toM - fromM;
        }
    }

    public static double effectiveSpanM(double clearM, double depthM, double bearingM) {
        return clearM + Math.min(depthM, bearingM);
    }

    /** To each side of a line load that runs along the span. */
    public static double lineSpreadM(double spanM) {
        return spanM / 4;
    }

    /** The spread of a point load over the span, before the limit of a quarter. It is nil at a support. */
    public static double parabolaRatio(double spanM, double xM) {
        return Math.max(0, 1.2 * xM / spanM * (1 - xM / spanM));
    }

    /** To each side of a point load at {@code xM} from a support's centre. */
    public static double pointSpreadM(double spanM, double xM) {
        return Math.min(lineSpreadM(spanM), spanM * parabolaRatio(spanM, xM));
    }

    /** A section property averaged over a panel, each unit weighted by the fraction of it that lies in the panel. */
    public static double average(double[] weights, double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum / Arrays.stream(weights).sum();
    }

    /** Three units wide at most, four with a topping, and one and a half for an end unit loaded on its free edge. */
    public Panel panel(int unit, double spreadM, double loadedWidthM, boolean onItsFreeEdge) {
        double b = widthsM.get(unit);
        double cap = onItsFreeEdge ? b : topped ? 2 * b : 1.5 * b;
        double reach = Math.max(b / 2, Math.min(cap, spreadM + loadedWidthM / 2));
        double centre = edgeM(unit) + b / 2;
        return new Panel(Math.max(0, centre - reach), Math.min(widthM(), centre + reach));
    }

    /** The fraction of each unit that lies in a panel. */
    public double[] weights(Panel panel) {
        double[] weights = new double[widthsM.size()];
        Arrays.setAll(
                weights,
                i -> Math.max(0, Math.min(panel.toM, edgeM(i + 1)) - Math.max(panel.fromM, edgeM(i))) / widthsM.get(i));
        return weights;
    }

    /** What each unit carries of a load at {@code yM}. The shares add up to 1 or more. */
    public double[] shares(double yM, double spreadM, double loadedWidthM) {
        double run = widthM();
        double y = Math.max(0, Math.min(run, yM));
        double edge = loadedWidthM / 2 + EXACT_M;
        double[] shares = new double[widthsM.size()];
        for (int i = 0; i < shares.length; i++) {
            boolean onFreeEdge = (i == 0 && y <= edge) || (i == shares.length - 1 && y >= run - edge);
            Panel panel = panel(i, spreadM, loadedWidthM, onFreeEdge);
            boolean onInnerBoundary = (panel.fromM > EXACT_M && Math.abs(y - panel.fromM) <= EXACT_M)
                    || (panel.toM < run - EXACT_M && Math.abs(y - panel.toM) <= EXACT_M);
            if (y >= panel.fromM - EXACT_M && y <= panel.toM + EXACT_M) {
                shares[i] = widthsM.get(i) / panel.widthM() / (onInnerBoundary ? 2 : 1);
            }
        }
        return conserved(shares);
    }

    /**
     * Shares by the user's own factors. A load on a joint stands half on each unit.
     *
     * @param inner for the loaded unit, then for each further unit to either side
     * @param atEdge the same for a load on an end unit
     */
    public double[] sharesByFactors(double yM, List<Double> inner, List<Double> atEdge) {
        double[] shares = new double[widthsM.size()];
        for (double side : new double[] {-EXACT_M, EXACT_M}) {
            int loaded = unitAt(yM + side);
            List<Double> factors = loaded == 0 || loaded == shares.length - 1 ? atEdge : inner;
            for (int i = 0; i < shares.length; i++) {
                int away = Math.abs(i - loaded);
                shares[i] += away < factors.size() ? factors.get(away) / 2 : 0;
            }
        }
        return conserved(shares);
    }

    public double edgeM(int unit) {
        double edge = 0;
        for (int i = 0; i < unit; i++) {
            edge += widthsM.get(i);
        }
        return edge;
    }

    private double widthM() {
        return edgeM(widthsM.size());
    }

    private int unitAt(double yM) {
        int unit = 0;
        while (unit < widthsM.size() - 1 && edgeM(unit + 1) < yM) {
            unit++;
        }
        return unit;
    }

    /** Near a free edge the panels alone would lose load. Shares are raised to make it up, and never lowered. */
    private static double[] conserved(double[] shares) {
        double sum = Math.min(1, Arrays.stream(shares).sum());
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }
}
