package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slabcheck.core.system.precast.prestress.Place;
import org.slabcheck.core.system.precast.prestress.Profile;

/** Where holes and notches cut a unit, lane by lane. Places are x from its first support, in metres. */
public final class Lanes {
    /** An end that is cut this far short of a trimmer still lies on it. */
    private static final double SKEW_TRIMMER_M = 0.3;
    /** So that a section stays defined where nothing of it is left. */
    private static final double TRACE = 0.01;

    private final Unit unit;
    private final double[] strandShares;
    private final boolean whole;
    /** The stretches of each lane that have concrete, and those in which its strands are whole. */
    private final List<List<double[]>> concrete = new ArrayList<>();

    private final List<List<double[]>> steel = new ArrayList<>();
    private final Map<List<Double>, Profile> profiles = new HashMap<>();

    public Lanes(Unit unit) {
        this.unit = unit;
        strandShares = unit.section().webShares();
        int count = strandShares.length;
        boolean known = unit.make().hasKnownWebs()
                && !(unit.isDivided()
                        && unit.make().drawn().isEmpty()
                        && !unit.make().isTee());
        if (!known) {
            Arrays.fill(strandShares, 1.0 / count);
        }
        for (int lane = 0; lane < count; lane++) {
            concrete.add(stretches((lane + 0.5) / count));
        }
        whole = concrete.stream()
                .allMatch(lane -> lane.size() == 1 && lane.get(0)[0] <= tip(0) && lane.get(0)[1] >= tip(1));
        for (int lane = 0; lane < count; lane++) {
            // A strand that has lost its cover at the side has no bond.
            steel.add(
                    known
                            ? common(
                                    common(concrete.get(lane), concrete.get(Math.max(0, lane - 1))),
                                    concrete.get(Math.min(count - 1, lane + 1)))
                            : concrete.get(lane));
        }
    }

    /** Where holes and notches begin and end. */
    public List<Double> edgesM() {
        return concrete.stream()
                .flatMap(List::stream)
                .flatMap(part -> Stream.of(part[0], part[1]))
                .filter(x -> x > tip(0) + 0.001 && x < tip(1) - 0.001)
                .map(x -> Math.rint(100 * x) / 100)
                .distinct()
                .toList();
    }

    /** The share of the unit's width that is cut away at x. */
    public double lostAt(double xM) {
        return concrete.stream().filter(lane -> embeddedM(lane, xM) < 0).count() / (double) concrete.size();
    }

    /** The section at x, with only the given fraction of each loss counted. */
    public Place at(double xM, double counted) {
        double toEnd = Math.max(0, Math.min(xM - tip(0), tip(1) - xM));
        if (whole) {
            return new Place(
                    unit.section().whole(),
                    1000 * unit.widthM(),
                    1000 * toEnd,
                    List.of(new Place.Bond(1, 1000 * toEnd)));
        }
        Map<Double, Double> byLength = new TreeMap<>();
        List<Double> present = new ArrayList<>();
        for (int lane = 0; lane < concrete.size(); lane++) {
            present.add(embeddedM(concrete.get(lane), xM) < 0 ? Math.max(TRACE, 1 - counted) : 1);
            byLength.merge(
                    1000 * Math.max(0, Math.min(toEnd, embeddedM(steel.get(lane), xM))),
                    counted * strandShares[lane],
                    Double::sum);
            byLength.merge(1000 * toEnd, (1 - counted) * strandShares[lane], Double::sum);
        }
        Profile profile = profiles.computeIfAbsent(
                present,
                key -> unit.section()
                        .profile(key.stream().mapToDouble(Double::doubleValue).toArray()));
        return new Place(
                profile,
                present.stream().mapToDouble(Double::doubleValue).average().orElseThrow() * 1000 * unit.widthM(),
                1000 * toEnd,
                byLength.entrySet().stream()
                        .map(entry -> new Place.Bond(entry.getValue(), entry.getKey()))
                        .toList());
    }

    private double tip(int end) {
        return unit.end(end).tipM() - unit.end(0).centreM();
    }

    /** A lane that reaches its support counts to the unit's end, so that a skew end is not taken for a notch. */
    private List<double[]> stretches(double across) {
        double offset = (across - 0.5) * unit.widthM();
        double start = unit.end(0).centreM();
        List<double[]> parts = new ArrayList<>();
        for (double[] part : Crossing.along(unit.plan(), unit.centreYM() + offset)) {
            double[] own = {part[0] - start, part[1] - start};
            for (int side = 0; side < 2; side++) {
                End end = unit.end(side);
                double outward = side == 0 ? -1 : 1;
                double face = Math.min(outward * end.faceM(), outward * (end.faceM() + end.skew() * offset));
                double slack = end.isTrimmed() ? SKEW_TRIMMER_M : 2 * Crossing.TOUCH_M;
                if (outward * part[side] > face - slack && outward * part[1 - side] < face) {
                    own[side] = side == 0 ? Math.min(own[0], tip(0)) : Math.max(own[1], tip(1));
                }
            }
            parts.add(own);
        }
        return parts;
    }

    private static List<double[]> common(List<double[]> first, List<double[]> second) {
        return first.stream()
                .flatMap(a -> second.stream().map(b -> new double[] {Math.max(a[0], b[0]), Math.min(a[1], b[1])}))
                .filter(part -> part[1] > part[0])
                .toList();
    }

    /** The distance to the nearest cut, which is negative in a hole. */
    private static double embeddedM(List<double[]> lane, double xM) {
        return lane.stream()
                .mapToDouble(part -> Math.min(xM - part[0], part[1] - xM))
                .max()
                .orElse(-1);
    }
}
