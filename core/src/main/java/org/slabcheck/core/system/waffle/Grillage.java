package org.slabcheck.core.system.waffle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.core.analysis.solve.SparseSystem;
import org.slabcheck.core.spec.voided.Rib;

/**
 * Euler beams on the rib lines of a panel, each under half the load of its strip. At the rim, deflection and the twist
 * of the rib are held. A node's unknowns are its deflection and its slopes along x and y.
 */
final class Grillage {
    private static final double WHOLE = 0.02;

    private final WafflePanel panel;
    private final int baysX;
    private final int baysY;
    private final List<Member> members = new ArrayList<>();

    /** One bay of the rib on the given line, counted from the rim. */
    private record Member(
            int from, int to, boolean alongX, int line, double length, double ei, double gj, double load) {
        int[] nodes() {
            return new int[] {from, to};
        }

        private int slope() {
            return alongX ? 1 : 2;
        }

        double[][] stiffness() {
            double l = length;
            double[][] bending = {
                {12, 6 * l, -12, 6 * l},
                {6 * l, 4 * l * l, -6 * l, 2 * l * l},
                {-12, -6 * l, 12, -6 * l},
                {6 * l, 2 * l * l, -6 * l, 4 * l * l}
            };
            int[] at = {0, slope(), 3, 3 + slope()};
            double[][] k = new double[6][6];
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j < 4; j++) {
                    k[at[i]][at[j]] = ei / (l * l * l) * bending[i][j];
                }
            }
            int twist = 3 - slope();
            k[twist][twist] = gj / l;
            k[3 + twist][3 + twist] = gj / l;
            k[twist][3 + twist] = -gj / l;
            k[3 + twist][twist] = -gj / l;
            return k;
        }

        double[] loads() {
            double[] loads = new double[6];
            loads[0] = load * length / 2;
            loads[3] = loads[0];
            loads[slope()] = load * length * length / 12;
            loads[3 + slope()] = -loads[slope()];
            return loads;
        }

        int unknown(int i) {
            return SparseSystem.UNKNOWNS * (i < 3 ? from : to) + i % 3;
        }

        /** What the first node applies to the member: a downward force, or a moment in the sense of a slope. */
        double endForce(int row, double[] solution) {
            double[] k = stiffness()[row];
            return IntStream.range(0, 6)
                            .mapToDouble(i -> k[i] * solution[unknown(i)])
                            .sum()
                    - loads()[row];
        }

        double shear(double[] solution) {
            return -endForce(0, solution);
        }

        double moment(double[] solution, double x) {
            return endForce(slope(), solution) + shear(solution) * x - load * x * x / 2;
        }

        double deflection(double[] solution, double share) {
            double s = share;
            double r = 1 - s;
            return r * r * (1 + 2 * s) * solution[unknown(0)]
                    + s * s * (1 + 2 * r) * solution[unknown(3)]
                    + length * s * r * (r * solution[unknown(slope())] - s * solution[unknown(3 + slope())])
                    + load * Math.pow(length, 4) * s * s * r * r / (24 * ei);
        }
    }

    private Grillage(WafflePanel panel, int baysX, int baysY) {
        this.panel = panel;
        this.baysX = baysX;
        this.baysY = baysY;
        for (int i = 0; i <= baysX; i++) {
            for (int j = 0; j <= baysY; j++) {
                if (i < baysX && j > 0 && j < baysY) {
                    members.add(member(node(i, j), node(i + 1, j), true, j));
                }
                if (j < baysY && i > 0 && i < baysX) {
                    members.add(member(node(i, j), node(i, j + 1), false, i));
                }
            }
        }
    }

    static Optional<RibForces> solve(WafflePanel panel) {
        double baysX = panel.lxM() / WafflePanel.spacingM(panel.ribY());
        double baysY = panel.lyM() / WafflePanel.spacingM(panel.ribX());
        if (DoubleStream.of(baysX, baysY).anyMatch(bays -> bays < 1.5 || Math.abs(bays - Math.rint(bays)) > WHOLE)) {
            return Optional.empty();
        }
        return Optional.of(new Grillage(panel, (int) Math.round(baysX), (int) Math.round(baysY)).forces());
    }

    private int node(int i, int j) {
        return i * (baysY + 1) + j;
    }

    private Member member(int from, int to, boolean alongX, int line) {
        Rib rib = alongX ? panel.ribX() : panel.ribY();
        double spacing = WafflePanel.spacingM(rib);
        return new Member(
                from,
                to,
                alongX,
                line,
                alongX ? panel.lxM() / baysX : panel.lyM() / baysY,
                panel.bending(rib) * spacing,
                panel.torsion(rib) * spacing,
                panel.loadKnM2() * spacing / 2);
    }

    private boolean isHeld(int unknown) {
        int node = unknown / SparseSystem.UNKNOWNS;
        boolean onEnd = node / (baysY + 1) % baysX == 0;
        boolean onSide = node % (baysY + 1) % baysY == 0;
        return switch (unknown % SparseSystem.UNKNOWNS) {
            case 0 -> onEnd || onSide;
            case 1 -> onSide;
            default -> onEnd;
        };
    }

    private RibForces forces() {
        int count = node(baysX, baysY) + 1;
        SparseSystem system = new SparseSystem(
                members.stream().map(Member::nodes).toList(),
                IntStream.range(0, count)
                        .mapToDouble(n -> Math.floorDiv(n, baysY + 1))
                        .toArray(),
                IntStream.range(0, count).mapToDouble(n -> n % (baysY + 1)).toArray());
        double[] loads = new double[SparseSystem.UNKNOWNS * count];
        for (Member member : members) {
            double[][] k = member.stiffness();
            for (int i = 0; i < 6; i++) {
                if (isHeld(member.unknown(i))) {
                    for (int j = 0; j < 6; j++) {
                        k[i][j] = 0;
                        k[j][i] = 0;
                    }
                } else {
                    loads[member.unknown(i)] += member.loads()[i];
                }
            }
            system.add(member.nodes(), k);
        }
        for (int node = 0; node < count; node++) {
            double[][] held = new double[3][3];
            for (int i = 0; i < 3; i++) {
                held[i][i] = isHeld(SparseSystem.UNKNOWNS * node + i) ? 1 : 0;
            }
            system.add(new int[] {node}, held);
        }
        if (!system.factorise()) {
            throw new IllegalStateException("A grillage on four edges is always stable");
        }
        double[] solution = system.solve(loads);
        double deflection = Math.max(
                middleRib(true).get(baysX / 2).deflection(solution, baysX % 2 / 2.0),
                middleRib(false).get(baysY / 2).deflection(solution, baysY % 2 / 2.0));
        return new RibForces(oneWay(true, solution), oneWay(false, solution), deflection);
    }

    private List<Member> middleRib(boolean alongX) {
        int line = (alongX ? baysY : baysX) / 2;
        return members.stream()
                .filter(m -> m.alongX == alongX && m.line == line)
                .toList();
    }

    private RibForces.OneWay oneWay(boolean alongX, double[] solution) {
        List<Member> rib = middleRib(alongX);
        double peak = 0;
        double shear = 0;
        for (Member member : rib) {
            double start = member.shear(solution);
            peak = Math.max(peak, member.moment(solution, Math.max(0, Math.min(member.length, start / member.load))));
            shear = Math.max(shear, start);
        }
        Member middle = rib.get(rib.size() / 2);
        double torque = members.stream()
                .filter(member -> member.alongX == alongX)
                .mapToDouble(member -> Math.abs(member.endForce(3 - member.slope(), solution)))
                .max()
                .orElseThrow();
        return new RibForces.OneWay(middle.moment(solution, rib.size() % 2 * middle.length / 2), peak, shear, torque);
    }
}
