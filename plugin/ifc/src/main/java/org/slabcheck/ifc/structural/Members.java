package org.slabcheck.ifc.structural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector3D;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.Links;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.model.Property;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Topology;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/**
 * Gives bodies to the members of an analysis model that the file does not also draw as slabs, walls, columns or beams.
 */
public final class Members {
    private static final Catalog TEXT = Catalog.of(Members.class);

    /** A surface is a floor, and a line a beam, up to a slope of 45 degrees. */
    private static final double STEEPEST = Math.sqrt(0.5);

    /** The size in metres of the wall or column that stands for a bare support. */
    private static final double SUPPORT_M = 0.2;

    private static final double STOREY_M = 3;

    private final IfcModel model;
    private final Topology topology;
    private final Building drawn;
    private final Links connections;
    private final Links materials;
    private final Links profiles;
    private final Set<Integer> linked = new HashSet<>();
    private final Map<Element, Text> unread = new LinkedHashMap<>();
    private final List<Body> bodies = new ArrayList<>();

    /** Empty if the model has no surface members. */
    public static Optional<Members> of(IfcModel model) {
        return model.elements("IfcStructuralSurfaceMember").isEmpty()
                ? Optional.empty()
                : Optional.of(new Members(model));
    }

    private Members(IfcModel model) {
        this.model = model;
        topology = new Topology(model);
        List<Element> surfaces = model.elements("IfcStructuralSurfaceMember");
        drawn = new Building(model, Meshes.NONE, List.of());
        connections = model.links(
                "IfcRelConnectsStructuralMember", "RelatingStructuralMember", "RelatedStructuralConnection");
        materials = model.links("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial");
        profiles = model.links("IfcRelAssociatesProfileProperties", "RelatedObjects", "RelatingProfileProperties");
        link("IfcRelAssignsToProduct");
        link("IfcRelConnectsStructuralElement");
        List<Element> curves = model.elements("IfcStructuralCurveMember");
        // Where beams hang from their lines, the lines are at the top of the floor.
        boolean fromTop = curves.stream().anyMatch(this::hangs);
        surfaces.forEach(member -> add(member, () -> surface(member, fromTop)));
        if (bodies.stream().noneMatch(body -> body.role() == Role.SLAB)) {
            bodies.clear();
            return;
        }
        curves.forEach(member -> add(member, () -> curve(member)));
        PlanIndex<Body> members = new PlanIndex<>(bodies, Body::bounds);
        model.elements("IfcStructuralConnection")
                .forEach(connection -> add(connection, () -> support(connection, members)));
    }

    public List<Body> bodies() {
        return bodies;
    }

    /** The floors that could not be given a body, and why. */
    public Map<Element, Text> shapelessFloors() {
        Map<Element, Text> floors = new LinkedHashMap<>(unread);
        floors.keySet().removeIf(member -> !isFloor(member));
        return floors;
    }

    /** What a floor of these bodies rests on that the model does not give. */
    public List<MissingCheck> doubts(Floor floor) {
        List<MissingCheck> doubts = new ArrayList<>();
        if (!unread.isEmpty()) {
            doubts.add(new MissingCheck(
                    "loading.unreadMembers",
                    TEXT.text(
                            "unreadMembers",
                            unread.size(),
                            unread.values().iterator().next())));
        }
        if (floor.supports().stream()
                .anyMatch(support -> support.element().type().endsWith("Connection"))) {
            doubts.add(new MissingCheck("loading.bareSupports", TEXT.text("bareSupports", 1000 * SUPPORT_M)));
        }
        return doubts;
    }

    /** Whether a member is a surface that is not known to be a wall. */
    private boolean isFloor(Element member) {
        try {
            return member.isA("IfcStructuralSurfaceMember") && isLevel(topology.of(member.entity()));
        } catch (EntityException e) {
            return true;
        }
    }

    private static boolean isLevel(Topology.Figure figure) {
        return figure.plan().getArea() >= STEEPEST * figure.areaM2();
    }

    private void link(String relationClass) {
        for (Entity relation : model.file().all(relationClass)) {
            List<Entity> ends = Arrays.stream(relation.mentions())
                    .mapToObj(model.file()::find)
                    .flatMap(Optional::stream)
                    .toList();
            if (ends.stream()
                    .anyMatch(end -> end.isA("IfcElement")
                            && drawn.body(model.element(end)).isPresent())) {
                ends.forEach(end -> linked.add(end.id()));
            }
        }
    }

    private void add(Element member, Supplier<Optional<Body>> reader) {
        try {
            if (!linked.contains(member.entity().id())) {
                reader.get().filter(body -> !isDrawn(body)).ifPresent(bodies::add);
            }
        } catch (EntityException e) {
            unread.put(member, e.reason());
        }
    }

    /** Not every exporter links a member to the element that it stands for. */
    private boolean isDrawn(Body member) {
        Solid solid = member.solid();
        List<Body> near =
                switch (member.role()) {
                    case SLAB -> drawn.slabsNear(solid.plan());
                    case BEAM -> drawn.beams().near(member.bounds(), 0);
                    default -> drawn.uprights().near(member.bounds(), 0);
                };
        double middle = (solid.bottom() + solid.top()) / 2;
        double reach = member.isUpright() ? 0 : solid.top() - solid.bottom();
        Geometry same = Plan.union(near.stream()
                .map(Body::solid)
                .filter(other -> other.bottom() - reach < middle && middle < other.top() + reach)
                .map(Solid::plan)
                .toList());
        return !same.isEmpty()
                && Plan.intersection(same, solid.plan()).getArea()
                        > 0.4 * solid.plan().getArea();
    }

    private Optional<Body> surface(Element member, boolean fromTop) {
        Entity entity = member.entity();
        double thickness = entity.has("Thickness")
                ? entity.number("Thickness") * model.units().metres()
                : member.materials().stream()
                        .mapToDouble(MaterialLayer::thicknessM)
                        .sum();
        if (thickness < 0.001) {
            throw entity.fault(TEXT.text("noThickness"));
        }
        boolean level = isLevel(topology.of(entity));
        return body(
                member, topology.plate(entity, thickness, level && fromTop ? 0 : 0.5), level ? Role.SLAB : Role.WALL);
    }

    /** A member with rigid ends is drawn short of its joints, and is taken on to them. */
    private Optional<Body> curve(Element member) {
        Entity entity = member.entity();
        List<List<Point3>> edges = topology.of(entity).edges();
        if (edges.isEmpty()) {
            throw entity.fault(TEXT.text("noPlace"));
        }
        List<Point3> last = edges.get(edges.size() - 1);
        Vector3D start = vector(edges.get(0).get(0));
        Vector3D run = vector(last.get(last.size() - 1)).subtract(start);
        Vector3D along = run.normalize();
        DoubleSummaryStatistics reach = DoubleStream.concat(
                        DoubleStream.of(0, run.length()),
                        connections.from(entity).stream()
                                .flatMap(joint -> topology.of(joint).vertices().stream())
                                .mapToDouble(
                                        joint -> vector(joint).subtract(start).dot(along)))
                .summaryStatistics();
        Solid solid = topology.rod(
                entity,
                point(start, along, reach.getMin()),
                point(start, along, reach.getMax()),
                profile(entity),
                cardinal(entity));
        return body(member, solid, Math.abs(along.getZ()) > STEEPEST ? Role.COLUMN : Role.BEAM);
    }

    /** A restraint on a floor with no member under it becomes a thin wall or column. */
    private Optional<Body> support(Element connection, PlanIndex<Body> members) {
        Entity entity = connection.entity();
        if (!entity.has("AppliedCondition") || !holdsUp(entity.entity("AppliedCondition"))) {
            return Optional.empty();
        }
        Topology.Figure figure = topology.of(entity);
        List<Point3> points =
                figure.edges().isEmpty() ? figure.vertices() : figure.edges().get(0);
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Coordinate[] plan = points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        Geometry place = plan.length == 1 ? Plan.point(plan[0]) : Plan.line(plan);
        double level = points.get(0).z();
        List<Body> there = members.near(place.getEnvelopeInternal(), Floor.CONTACT_M).stream()
                .filter(body -> body.solid().bottom() - Floor.CONTACT_M < level
                        && level < body.solid().top() + Floor.CONTACT_M)
                .filter(body -> body.solid().plan().isWithinDistance(place.getInteriorPoint(), Floor.CONTACT_M)
                        || body.solid().plan().isWithinDistance(place.getCentroid(), Floor.CONTACT_M))
                .toList();
        if (there.stream().allMatch(Body::isUpright)
                || there.stream()
                        .anyMatch(body -> body.isUpright() && body.solid().bottom() < level - 1)) {
            return Optional.empty();
        }
        Solid solid = Topology.block(entity, Plan.offset(place, SUPPORT_M / 2), level - STOREY_M, level);
        return Optional.of(Body.of(connection, solid, Material.CONCRETE, plan.length == 1 ? Role.COLUMN : Role.WALL));
    }

    private static boolean holdsUp(Entity condition) {
        return condition.attributeNames().stream()
                .filter(name -> name.matches("(Linear|Translational)Stiffness(ByLength)?Z") && condition.has(name))
                .flatMap(name -> condition.get(name).simple().stream())
                .anyMatch(value -> value instanceof Double stiffness ? stiffness != 0 : value.equals(true));
    }

    private Optional<Body> body(Element member, Solid solid, Role role) {
        Material material = drawn.materials().of(member);
        // Analysis programs name a material by its grade alone.
        for (MaterialLayer layer : material == Material.UNKNOWN ? member.materials() : List.<MaterialLayer>of()) {
            List<String> properties =
                    model.propertiesOf(layer).stream().map(Property::name).toList();
            if (properties.contains("CompressiveStrength")
                    || !ConcreteGrade.findIn(layer.name()).isEmpty()) {
                material = Material.CONCRETE;
            } else if (properties.contains("YieldStress")) {
                material = Material.STEEL;
            }
        }
        return Optional.of(Body.of(member, solid, material, role));
    }

    private Entity profile(Entity member) {
        return Stream.concat(
                        materials.from(member).stream()
                                .flatMap(use -> Stream.concat(Stream.of(use), use.entities("ForProfileSet").stream()))
                                .flatMap(
                                        set -> Stream.concat(Stream.of(set), set.entities("MaterialProfiles").stream()))
                                .flatMap(part -> part.entities("Profile").stream()),
                        profiles.from(member).stream()
                                .flatMap(properties -> properties.entities("ProfileDefinition").stream()))
                .findFirst()
                .orElseThrow(() -> member.fault(TEXT.text("noProfile")));
    }

    private int cardinal(Entity member) {
        return materials.from(member).stream()
                .mapToInt(use -> (int) use.number("CardinalPoint", 0))
                .max()
                .orElse(0);
    }

    private boolean hangs(Element member) {
        try {
            int cardinal = cardinal(member.entity());
            return cardinal >= 7 && cardinal <= 9;
        } catch (EntityException e) {
            return false;
        }
    }

    private static Vector3D vector(Point3 point) {
        return new Vector3D(point.x(), point.y(), point.z());
    }

    private static Point3 point(Vector3D start, Vector3D along, double distance) {
        return new Point3(
                start.getX() + distance * along.getX(),
                start.getY() + distance * along.getY(),
                start.getZ() + distance * along.getZ());
    }
}
