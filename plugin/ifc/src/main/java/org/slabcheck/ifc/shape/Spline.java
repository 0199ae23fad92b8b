package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Value;

/** A B-spline curve, rational or not, as a chain of points. */
final class Spline {
    private static final Catalog TEXT = Catalog.of(Spline.class);
    private static final int POINTS_PER_SPAN = 16;
    private static final int MAX_DEGREE = 25;

    private Spline() {}

    static List<Vec> points(Entity curve, Measures measures, Budget budget) {
        List<Vec> control = curve.entities("ControlPointsList").stream()
                .map(measures::point)
                .toList();
        int degree = curve.get("Degree").integer();
        if (degree < 1 || degree > MAX_DEGREE || control.size() <= degree) {
            throw curve.fault(TEXT.text("badKnots"));
        }
        double[] knots = knots(curve, degree, control.size());
        double[] weights = new double[control.size()];
        Arrays.fill(weights, 1);
        if (curve.has("WeightsData")) {
            weights = curve.get("WeightsData").list().stream()
                    .mapToDouble(Value::number)
                    .toArray();
        }
        if (weights.length != control.size() || Arrays.stream(weights).anyMatch(weight -> !(weight > 0))) {
            throw curve.fault(TEXT.text("badKnots"));
        }
        List<Vec> points = new ArrayList<>();
        int steps = degree == 1 ? 1 : POINTS_PER_SPAN;
        for (int span = degree; span < control.size(); span++) {
            if (knots[span + 1] > knots[span]) {
                budget.spend(steps);
                for (int i = points.isEmpty() ? 0 : 1; i <= steps; i++) {
                    double at = knots[span] + (knots[span + 1] - knots[span]) * i / steps;
                    points.add(deBoor(control, weights, knots, degree, span, at));
                }
            }
        }
        return points;
    }

    /** A curve with no knots of its own is a chain of Bezier pieces. */
    private static double[] knots(Entity curve, int degree, int count) {
        double[] knots = new double[count + degree + 1];
        if (!curve.has("Knots")) {
            Arrays.setAll(knots, i -> Math.min(Math.max(0, i - 1) / degree, (count - 1) / degree));
            return knots;
        }
        List<Value> values = curve.get("Knots").list();
        List<Value> repeats = curve.get("KnotMultiplicities").list();
        int filled = 0;
        for (int i = 0; i < Math.min(values.size(), repeats.size()); i++) {
            int times = repeats.get(i).integer();
            double knot = values.get(i).number();
            if (times < 1 || times > knots.length - filled || (filled > 0 && knot < knots[filled - 1])) {
                throw curve.fault(TEXT.text("badKnots"));
            }
            Arrays.fill(knots, filled, filled + times, knot);
            filled += times;
        }
        if (filled != knots.length) {
            throw curve.fault(TEXT.text("badKnots"));
        }
        return knots;
    }

    private static Vec deBoor(List<Vec> control, double[] weights, double[] knots, int degree, int span, double at) {
        Vec[] point = new Vec[degree + 1];
        double[] weight = Arrays.copyOfRange(weights, span - degree, span + 1);
        Arrays.setAll(point, j -> control.get(span - degree + j).times(weight[j]));
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double from = knots[span - degree + j];
                double share = (at - from) / (knots[span + 1 + j - round] - from);
                point[j] = point[j - 1].times(1 - share).plus(point[j].times(share));
                weight[j] = weight[j - 1] * (1 - share) + weight[j] * share;
            }
        }
        return point[degree].times(1 / weight[degree]);
    }
}
