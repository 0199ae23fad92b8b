package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An unbroken length of floor between two lines of constant y, cut into elements. */
final class Strip {
    private static final int PER_SPAN = 40;
    private static final double SHORTEST_M = 1e-4;

    /** A seat wider than this holds the strip near each face, not at its middle. */
    private static final double WIDE_M = 0.5;

    private static final double INSIDE_FACE_M = 0.15;

    /** An overhang beyond a seat's face up to this length is only the floor's edge. */
    static final double LIP_M = 0.3;

    final int band;
    final double y;
    final double widthM;
    final double fromM;
    final double toM;
    final double[] x;
    final int[] supports;

    /** One for each support. */
    final List<Seat> seats = new ArrayList<>();

    /** For each element, the index of its panel. */
    final int[] panel;

    /** For each element, whether the strip carries it; if not, its load goes sideways. */
    final boolean[] carried;

    /** Nodes are also put {@code controlM} from each seat. */
    Strip(int band, double y, double widthM, double fromM, double toM, List<Seat> under, double controlM) {
        this.band = band;
        this.y = y;
        this.widthM = widthM;
        this.fromM = fromM;
        this.toM = toM;
        List<Double> held = new ArrayList<>();
        under.forEach(seat -> hold(seat, held));
        TreeSet<Double> nodes = new TreeSet<>(held);
        Stream.of(fromM, toM).forEach(end -> add(nodes, end));
        List<Double> bounds = List.copyOf(nodes);
        for (int i = 1; i < bounds.size(); i++) {
            double length = bounds.get(i) - bounds.get(i - 1);
            boolean span = held.contains(bounds.get(i)) && held.contains(bounds.get(i - 1));
            int count = span ? PER_SPAN : (int) Math.ceil(length / 0.1 - 1e-3);
            for (int k = 1; k < count; k++) {
                add(nodes, bounds.get(i - 1) + length * k / count);
            }
        }
        for (Seat seat : under) {
            DoubleStream.of(seat.fromM() - controlM, seat.toM() + controlM)
                    .filter(at -> at > fromM && at < toM)
                    .forEach(at -> add(nodes, at));
        }
        x = nodes.stream().mapToDouble(Double::doubleValue).toArray();
        supports = held.stream().mapToInt(at -> Arrays.binarySearch(x, at)).toArray();
        panel = new int[x.length - 1];
        carried = new boolean[x.length - 1];
        Arrays.fill(carried, spans());
    }

    boolean spans() {
        return supports.length > 1 && !seats.get(0).equals(seats.get(seats.size() - 1));
    }

    double middle(int element) {
        return (x[element] + x[element + 1]) / 2;
    }

    double length(int element) {
        return x[element + 1] - x[element];
    }

    /** The element at a place, or the nearest. */
    int elementAt(double at) {
        int place = Arrays.binarySearch(x, at);
        return Math.max(0, Math.min(panel.length - 1, place >= 0 ? place : -place - 2));
    }

    /** How many supports lie before an element: 0 and {@code supports.length} are the overhangs. */
    int bayOf(int element) {
        int place = Arrays.binarySearch(supports, element);
        return place >= 0 ? place + 1 : -place - 1;
    }

    int firstNode(int bay) {
        return bay == 0 ? 0 : supports[bay - 1];
    }

    int lastNode(int bay) {
        return bay == supports.length ? x.length - 1 : supports[bay];
    }

    double bayLength(int bay) {
        return x[lastNode(bay)] - x[firstNode(bay)];
    }

    boolean isOverhang(int bay) {
        return bay == 0 || bay == supports.length;
    }

    /** Whether a bay exists, carries itself, and is more than the top of one wide seat. */
    boolean works(int bay) {
        return lastNode(bay) > firstNode(bay)
                && carried[firstNode(bay)]
                && (isOverhang(bay) || !seats.get(bay - 1).equals(seats.get(bay)));
    }

    /** How far a place in a bay is from the nearer face of a seat; negative on the seat. */
    double clearance(int bay, double at) {
        double before =
                bay == 0 ? Double.POSITIVE_INFINITY : at - seats.get(bay - 1).toM();
        return bay == supports.length ? before : Math.min(before, seats.get(bay).fromM() - at);
    }

    /** The free end of an overhang. */
    double tip(int bay) {
        return bay == 0 ? fromM : toM;
    }

    ContinuousBeam beam(List<Panel> panels, boolean continuous) {
        boolean[] hinged = new boolean[supports.length];
        Arrays.fill(hinged, !continuous);
        double[] stiffness = Arrays.stream(panel)
                .mapToDouble(i -> panels.get(i).stiffnessKnM2())
                .toArray();
        return new ContinuousBeam(x, stiffness, supports, hinged);
    }

    private void hold(Seat seat, List<Double> held) {
        boolean before = seat.fromM() > fromM + LIP_M;
        boolean after = seat.toM() < toM - LIP_M;
        if (seat.widthM() <= WIDE_M || !(before || after)) {
            held.add((seat.fromM() + seat.toM()) / 2);
        } else {
            if (before) {
                held.add(seat.fromM() + INSIDE_FACE_M);
            }
            if (after) {
                held.add(seat.toM() - INSIDE_FACE_M);
            }
        }
        while (seats.size() < held.size()) {
            seats.add(seat);
        }
    }

    private static void add(NavigableSet<Double> nodes, double at) {
        if (nodes.subSet(at - SHORTEST_M, at + SHORTEST_M).isEmpty()) {
            nodes.add(at);
        }
    }
}
