package org.slabcheck.core.analysis.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.analysis.mesh.Edge;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.solve.SparseSystem;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;

/** The springs that hold a plate. Rigid supports are very stiff springs, so every reaction is a spring's force. */
final class Restraints {
    private static final Catalog TEXT = Catalog.of(Restraints.class);

    /** Against the stiffness of one element. It leaves nine digits for the rest of the matrix. */
    private static final double RIGID = 1e7;
    /** Keeps a beam on pinned ends from spinning, and is too weak to carry anything. */
    private static final double FEEBLE = 1e-9;

    /** Supports are numbered with the patches first, then the lines. */
    private record Spring(int body, Coordinate at, double vertical, Rotation rotation, int support) {}

    private record Rotation(double x, double y, double xy) {}

    private final MeshedModel meshed;
    private final Bodies bodies;
    private final double plateKnm;
    private final double rigidVertical;
    private final List<Spring> springs = new ArrayList<>();
    private final List<Coordinate> bearings = new ArrayList<>();
    private boolean takesMoment;

    Restraints(MeshedModel meshed, Bodies bodies) {
        this.meshed = meshed;
        this.bodies = bodies;
        plateKnm = meshed.model().zones().stream()
                .mapToDouble(zone ->
                        Math.max(zone.stiffness().d11(), zone.stiffness().d22()))
                .max()
                .orElseThrow();
        rigidVertical = RIGID * plateKnm / Math.pow(meshed.model().size().fine(), 2);
        holdPatches();
        holdLines();
    }

    /** Pinned supports cannot hold down a plate whose weight lies outside them. */
    void requireStable() {
        if (bearings.isEmpty()) {
            throw new AnalysisException(TEXT.text("unsupported"));
        }
        Geometry base = Plan.FACTORY
                .createMultiPointFromCoords(bearings.toArray(Coordinate[]::new))
                .convexHull();
        // A slab on two adjacent walls stands, with its centroid on the very edge of that base.
        double width = base.getArea() == 0 ? 0 : 2 * base.getArea() / base.getLength();
        double overhang = base.distance(meshed.model().area().getCentroid());
        if (!takesMoment && (width < 4 * meshed.model().size().snap() || overhang > width / 4)) {
            throw new AnalysisException(TEXT.text("overturns"));
        }
    }

    void addTo(SparseSystem system) {
        for (Spring spring : springs) {
            double[][] modes = {bodies.deflectionAt(spring.body(), spring.at()), {0, 1, 0}, {0, 0, 1}};
            Rotation r = spring.rotation();
            double[][] own = {{spring.vertical(), 0, 0}, {0, r.x(), r.xy()}, {0, r.xy(), r.y()}};
            double[][] k = new double[3][3];
            Dense.addProduct(k, modes, own, 1);
            system.add(new int[] {spring.body()}, k);
        }
        double feeble = FEEBLE * plateKnm;
        for (int beam = 0; beam < meshed.model().beams().size(); beam++) {
            meshed.beamEdges(beam).stream()
                    .mapToInt(edge -> bodies.ofNode(edge.from()))
                    .filter(body -> body != Bodies.NONE)
                    .forEach(body ->
                            system.add(new int[] {body}, new double[][] {{0, 0, 0}, {0, feeble, 0}, {0, 0, feeble}}));
        }
    }

    /** For each patch and then each line: the force on it in kN, and its two first moments in kNm. */
    double[] reactions(double[] unknowns) {
        double[] reactions = new double
                [3 * (meshed.model().patches().size() + meshed.model().lines().size())];
        for (Spring spring : springs) {
            double[] own = Arrays.copyOfRange(unknowns, 3 * spring.body(), 3 * spring.body() + 3);
            Rotation r = spring.rotation();
            reactions[3 * spring.support()] +=
                    spring.vertical() * Dense.dot(bodies.deflectionAt(spring.body(), spring.at()), own);
            // A rotation is minus the slope.
            reactions[3 * spring.support() + 1] -= r.x() * own[1] + r.xy() * own[2];
            reactions[3 * spring.support() + 2] -= r.xy() * own[1] + r.y() * own[2];
        }
        return reactions;
    }

    static double total(double[] reactions) {
        return IntStream.range(0, reactions.length / 3)
                .mapToDouble(support -> reactions[3 * support])
                .sum();
    }

    private void holdPatches() {
        double rigid = RIGID * plateKnm;
        for (int p = 0; p < meshed.model().patches().size(); p++) {
            PlateModel.Patch patch = meshed.model().patches().get(p);
            if (bodies.ofPatch(p) != Bodies.NONE) {
                Coordinate centre = patch.area().getCentroid().getCoordinate();
                Rotation rotation =
                        new Rotation(Math.min(patch.slopeX(), rigid), Math.min(patch.slopeY(), rigid), patch.slopeXy());
                double vertical = Math.min(patch.verticalKnPerM(), rigidVertical);
                springs.add(new Spring(bodies.ofPatch(p), centre, vertical, rotation, p));
                bearings.add(centre);
                takesMoment |= patch.slopeX() > 0 && patch.slopeY() > 0;
            }
        }
    }

    private void holdLines() {
        for (int i = 0; i < meshed.model().lines().size(); i++) {
            for (Edge edge : meshed.lineEdges(i)) {
                holdEdge(
                        meshed.model().lines().get(i),
                        edge,
                        meshed.model().patches().size() + i);
            }
        }
    }

    /** Each end of an edge gets the springs of half its length. */
    private void holdEdge(PlateModel.Line line, Edge edge, int support) {
        Mesh mesh = meshed.mesh();
        Vector2D run = Vector2D.create(mesh.at(edge.from()), mesh.at(edge.to()));
        double rigid = RIGID * plateKnm;
        boolean bears = line.fixity() != PlateModel.Fixity.GUIDED;
        double vertical = bears ? Math.min(line.verticalKnPerM2() * run.length() / 2, rigidVertical) : 0;
        double along = bears ? Math.min(line.slopeKnm() * run.length() / 2, rigid) : 0;
        double across = line.fixity() == PlateModel.Fixity.PINNED ? 0 : rigid;
        double c = run.getX() / run.length();
        double s = run.getY() / run.length();
        Rotation rotation =
                new Rotation(along * c * c + across * s * s, along * s * s + across * c * c, (along - across) * c * s);
        for (int node : new int[] {edge.from(), edge.to()}) {
            if (bodies.ofNode(node) != Bodies.NONE) {
                springs.add(new Spring(bodies.ofNode(node), mesh.at(node), vertical, rotation, support));
                takesMoment |= across > 0;
                if (bears) {
                    bearings.add(mesh.at(node));
                }
            }
        }
    }
}
