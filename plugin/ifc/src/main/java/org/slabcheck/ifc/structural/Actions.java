package org.slabcheck.ifc.structural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Links;
import org.slabcheck.ifc.shape.Topology;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/** The vertical loads among a model's structural actions. */
public final class Actions {
    private static final Catalog TEXT = Catalog.of(Actions.class);

    /** A load that varies along a line is taken in this many even steps between two given values. */
    private static final int STEPS = 4;

    private final IfcModel model;
    private final Topology topology;
    private final List<Applied> applied = new ArrayList<>();
    private final List<Integer> unread = new ArrayList<>();

    /** An action that cannot be read is among the model's warnings. */
    public Actions(IfcModel model) {
        this.model = model;
        topology = new Topology(model);
        List<Entity> actions = model.file().all("IfcStructuralAction");
        if (actions.isEmpty()) {
            return;
        }
        Cases cases = new Cases(model);
        Links items = model.links("IfcRelConnectsStructuralActivity", "RelatedStructuralActivity", "RelatingElement");
        for (Entity action : actions) {
            try {
                Optional<Entity> item = items.from(action).stream().findFirst();
                cases.of(action).forEach(membership -> read(action, item, membership));
            } catch (EntityException e) {
                model.skipped(e);
                unread.add(action.id());
            }
        }
    }

    public List<Applied> applied() {
        return applied;
    }

    /** The numbers of the actions that could not be read. */
    public List<Integer> unread() {
        return unread;
    }

    /** A load on a place in plan. */
    private record Piece(Geometry where, double intensity) {}

    private void read(Entity action, Optional<Entity> item, Cases.Membership membership) {
        Entity load = action.entity("AppliedLoad");
        List<Entity> values =
                new ArrayList<>(load.isA("IfcStructuralLoadConfiguration") ? load.entities("Values") : List.of(load));
        values.addAll(action.entities("SubsequentAppliedLoads"));
        Topology.Figure figure = figure(action, item);
        // The local axes of a level member may point either way, so its load is taken downward.
        boolean local = action.text("GlobalOrLocal").equals("LOCAL_COORDS") && !action.isA("IfcStructuralPointAction");
        if (local && isUpright(figure)) {
            return;
        }
        double[] downward = values.stream()
                .mapToDouble(this::downward)
                .map(value -> membership.factor() * (local ? Math.abs(value) : value))
                .toArray();
        boolean whole = values.stream().noneMatch(Actions::bends);
        if (whole && Arrays.stream(downward).allMatch(value -> value == 0)) {
            return;
        }
        DoubleSummaryStatistics levels = figure.levels();
        for (Piece piece : pieces(action, load, figure, downward)) {
            applied.add(new Applied(
                    action.id(),
                    membership.loadCase(),
                    piece.where(),
                    piece.intensity(),
                    whole,
                    levels.getMin(),
                    levels.getMax(),
                    item.map(Entity::id).orElse(0)));
        }
    }

    /** Its own shape, else that of what it is applied to. A point action on a member lies at its placement. */
    private Topology.Figure figure(Entity action, Optional<Entity> item) {
        Topology.Figure own = topology.of(action);
        Topology.Figure figure = own.isEmpty() ? item.map(topology::of).orElse(own) : own;
        if (action.isA("IfcStructuralPointAction") && figure.vertices().isEmpty() && action.has("ObjectPlacement")) {
            return new Topology.Figure(List.of(topology.origin(action)), List.of(), Plan.empty(), 0, List.of());
        }
        if (figure.isEmpty()) {
            throw action.fault(TEXT.text("noPlace"));
        }
        return figure;
    }

    private List<Piece> pieces(Entity action, Entity load, Topology.Figure figure, double[] downward) {
        double most = Arrays.stream(downward).max().orElse(0);
        boolean projected = action.text("ProjectedOrTrue").equals("PROJECTED_LENGTH");
        String measure = measure(
                load.isA("IfcStructuralLoadConfiguration")
                        ? load.entities("Values").get(0)
                        : load);
        if (measure.equals("IfcPlanarForceMeasure") && figure.areaM2() > 0) {
            return List.of(
                    figure.plan().isEmpty()
                            ? new Piece(Plan.line(flat(figure.corners())).getCentroid(), most * figure.areaM2())
                            : new Piece(
                                    figure.plan(),
                                    projected
                                            ? most
                                            : most
                                                    * figure.areaM2()
                                                    / figure.plan().getArea()));
        }
        List<Piece> pieces = new ArrayList<>();
        if (measure.equals("IfcForceMeasure") && !figure.vertices().isEmpty()) {
            figure.vertices().forEach(at -> pieces.add(new Piece(Plan.point(new Coordinate(at.x(), at.y())), most)));
        } else if (!measure.equals("IfcPlanarForceMeasure")) {
            for (List<Point3> edge : figure.edges()) {
                pieces.addAll(along(edge, load, downward, measure.equals("IfcForceMeasure"), projected));
            }
        }
        if (pieces.isEmpty()) {
            throw action.fault(TEXT.text("noPlace"));
        }
        return pieces;
    }

    private List<Piece> along(List<Point3> edge, Entity load, double[] downward, boolean discrete, boolean projected) {
        double length = 0;
        for (int i = 1; i < edge.size(); i++) {
            Point3 a = edge.get(i - 1);
            Point3 b = edge.get(i);
            length += Math.hypot(Math.hypot(b.x() - a.x(), b.y() - a.y()), b.z() - a.z());
        }
        LineString plan = Plan.line(flat(edge));
        double most = Arrays.stream(downward).max().orElse(0);
        if (plan.getLength() < Floor.CONTACT_M) {
            return List.of(new Piece(
                    plan.getStartPoint(), discrete ? Arrays.stream(downward).sum() : most * length));
        }
        double stretch = length / plan.getLength();
        double scale = projected ? 1 : stretch;
        double[] at = load.has("Locations")
                ? load.get("Locations").list().stream()
                        .mapToDouble(location ->
                                location.items().get(0).number() * model.units().metres() / stretch)
                        .toArray()
                : new double[0];
        if (at.length != downward.length || (!discrete && at.length < 2)) {
            return discrete ? List.of() : List.of(new Piece(plan, most * scale));
        }
        LengthIndexedLine line = new LengthIndexedLine(plan);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < at.length; i++) {
            if (discrete) {
                pieces.add(new Piece(Plan.point(line.extractPoint(at[i])), downward[i]));
            } else if (i > 0 && at[i] > at[i - 1]) {
                int steps = downward[i] == downward[i - 1] ? 1 : STEPS;
                double step = (at[i] - at[i - 1]) / steps;
                for (int k = 0; k < steps; k++) {
                    pieces.add(new Piece(
                            line.extractLine(at[i - 1] + k * step, at[i - 1] + (k + 1) * step),
                            scale * (downward[i - 1] + (k + 0.5) / steps * (downward[i] - downward[i - 1]))));
                }
            }
        }
        return pieces;
    }

    /** In kN, kN/m or kN/m2. Temperatures and displacements give none. */
    private double downward(Entity load) {
        for (String attribute : List.of("PlanarForceZ", "LinearForceZ", "ForceZ")) {
            if (load.has(attribute) && load.number(attribute) != 0) {
                return -load.number(attribute)
                        * model.units()
                                .sizeOfMeasure(measure(load))
                                .orElseThrow(() -> load.fault(TEXT.text("noForceUnit")))
                        / 1000;
            }
        }
        return 0;
    }

    private static String measure(Entity load) {
        if (load.isA("IfcStructuralLoadPlanarForce")) {
            return "IfcPlanarForceMeasure";
        }
        return load.isA("IfcStructuralLoadLinearForce") ? "IfcLinearForceMeasure" : "IfcForceMeasure";
    }

    private static boolean bends(Entity load) {
        return Stream.of("MomentX", "MomentY", "LinearMomentX", "LinearMomentY")
                .anyMatch(moment -> load.number(moment, 0) != 0);
    }

    private static boolean isUpright(Topology.Figure figure) {
        return figure.areaM2() > 0
                ? figure.plan().isEmpty()
                : figure.edges().stream().allMatch(edge -> Plan.line(flat(edge)).getLength() < Floor.CONTACT_M);
    }

    private static Coordinate[] flat(List<Point3> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
