package org.slabcheck.ifc.building;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.shape.Shapes;
import org.slabcheck.ifc.shape.Solid;

/** The bodies of a model, found by their place. Shapes are read only once they are asked for, and then kept. */
public final class Building {
    private static final Catalog TEXT = Catalog.of(Building.class);
    private static final List<String> MEMBERS = List.of("IfcWall", "IfcColumn", "IfcBeam");

    private final IfcModel model;
    private final Bodies bodies;
    private final Set<Element> parts;
    private final Set<Element> floors = new HashSet<>();
    private final PlanIndex<Body> slabs;
    private final Map<String, PlanIndex<Body>> indexes = new HashMap<>();
    private double lowestFootM = Double.NaN;

    /** The extra bodies take their places beside those that the model draws. */
    public Building(IfcModel model, Meshes meshes, List<Body> extra) {
        this(model, new Bodies(model, meshes, extra), List.of(), Set.of());
    }

    private Building(IfcModel model, Bodies bodies, List<Body> claimed, Set<Element> parts) {
        this.model = model;
        this.bodies = bodies;
        this.parts = parts;
        claimed.forEach(bodies::adopt);
        claimed.forEach(floor -> floors.add(floor.element()));
        slabs = indexOf(Stream.of(
                        bodies.of(model.elements("IfcSlab")).stream(),
                        extra(Role.SLAB),
                        bodies.of(claimed.stream().map(Body::element).toList()).stream())
                .flatMap(each -> each)
                .distinct());
    }

    /** The same building, with further elements among its slabs and without those that are only parts of floors. */
    public Building recast(List<Body> claimed, Set<Element> absorbed) {
        return new Building(model, bodies, claimed, Set.copyOf(absorbed));
    }

    public IfcModel model() {
        return model;
    }

    public Materials materials() {
        return bodies.materials;
    }

    public Shapes shapes() {
        return bodies.shapes;
    }

    /** Empty if its shape cannot be read. */
    public Optional<Body> body(Element element) {
        return Optional.ofNullable(bodies.of(element).body());
    }

    /** The body of a slab or support that came from this building. */
    public Body body(ElementRef element) {
        return body(model.element(model.file().entity(element.id()))).orElseThrow();
    }

    /** Why an element's shape cannot be read. A wall, column or beam may still have a rough body. */
    public Optional<Text> fault(Element element) {
        return Optional.ofNullable(bodies.of(element).fault());
    }

    /** Every IfcSlab that has a body, whatever it turns out to be, and every other element taken as a floor. */
    public List<Body> slabs() {
        return slabs.all();
    }

    /** Those of {@link #slabs} that touch a plan, at any level. */
    public List<Body> slabsNear(Geometry plan) {
        return slabsNear(plan, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Those of {@link #slabs} that touch a plan and reach between two levels. */
    public List<Body> slabsNear(Geometry plan, double lowM, double highM) {
        return slabs.near(plan.getEnvelopeInternal(), Floor.CONTACT_M).stream()
                .filter(slab -> slab.solid().top() >= lowM && slab.solid().bottom() <= highM)
                .filter(slab -> slab.solid().plan().isWithinDistance(plan, Floor.CONTACT_M))
                .toList();
    }

    /**
     * The elements of a class, such as {@code IfcBuildingElementProxy}, that are neither floors of another class nor
     * parts of floors. This reads all their shapes: to pick a few by name, use {@link #model} and {@link #body}.
     */
    public PlanIndex<Body> all(String ifcClass) {
        return index(ifcClass, () -> members(List.of(ifcClass)));
    }

    /** Walls and columns, whatever their class. */
    public PlanIndex<Body> uprights() {
        return index("uprights", () -> structure().filter(Body::isUpright));
    }

    public PlanIndex<Body> beams() {
        return index("beams", () -> structure().filter(body -> body.role() == Role.BEAM));
    }

    /** The walls, columns, slabs and foundations that a member's foot rests on. */
    public List<Body> under(Body member) {
        Solid solid = member.solid();
        Geometry foot = Plan.offset(solid.plan(), -Floor.CONTACT_M);
        return Stream.of(uprights(), slabs, footings())
                .flatMap(index -> index.near(member.bounds(), 0).stream())
                .filter(base -> base.solid().bottom() < solid.bottom() - Floor.CONTACT_M)
                .filter(base -> base.solid().top() > solid.bottom() - Head.SHORT_M)
                .filter(base -> !base.isUpright() || base.solid().top() < solid.bottom() + Head.SHORT_M)
                .filter(base -> !Plan.intersection(
                                base.solid().footprint(solid.bottom() - Head.SHORT_M, solid.bottom()), foot)
                        .isEmpty())
                .toList();
    }

    /** Footings and piles, whatever their class. */
    public PlanIndex<Body> footings() {
        return index(
                "footings",
                () -> Stream.concat(members(List.of("IfcFooting", "IfcPile")), structure())
                        .filter(body -> body.role() == Role.FOOTING));
    }

    /** Reads the walls, columns, beams and footings now, on all cores, so that later queries need not wait. */
    public void readStructure() {
        beams();
        footings();
        lowestFootM();
    }

    /** The level at which the lowest wall or column starts; infinite if there is none. */
    public synchronized double lowestFootM() {
        if (Double.isNaN(lowestFootM)) {
            lowestFootM = uprights().all().stream()
                    .mapToDouble(upright -> upright.solid().bottom())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return lowestFootM;
    }

    /** Whether it has no shape and only gathers slabs, members or spaces, which stand for themselves. */
    public boolean isContainer(Element element) {
        return bodies.isContainer(element);
    }

    /** The walls, columns and beams that have no body or only a rough one, if any member was needed. */
    public synchronized List<Element> unread() {
        return (indexes.containsKey("uprights") ? MEMBERS : List.<String>of())
                .stream()
                        .flatMap(ifcClass -> model.elements(ifcClass).stream())
                        .filter(member -> fault(member).isPresent() && !isContainer(member) && !parts.contains(member))
                        .toList();
    }

    public List<Text> warnings() {
        return unread().stream()
                .map(member -> body(member).isPresent()
                        ? TEXT.text(
                                "memberRough",
                                member.ref().label(),
                                fault(member).orElseThrow())
                        : TEXT.text(
                                "memberLeftOut",
                                member.ref().label(),
                                fault(member).orElseThrow()))
                .toList();
    }

    private Stream<Body> extra(Role role) {
        return bodies.extra.stream().filter(body -> body.role() == role);
    }

    private Stream<Body> structure() {
        List<Element> loose = bodies.loose(model).stream()
                .filter(element -> !floors.contains(element) && !parts.contains(element))
                .toList();
        return Stream.of(members(MEMBERS), bodies.of(loose).stream(), bodies.extra.stream())
                .flatMap(each -> each);
    }

    private Stream<Body> members(List<String> classes) {
        return bodies
                .of(classes.stream()
                        .flatMap(ifcClass -> model.elements(ifcClass).stream())
                        .filter(element -> element.isA("IfcSlab") || !floors.contains(element))
                        .toList())
                .stream();
    }

    private synchronized PlanIndex<Body> index(String name, Supplier<Stream<Body>> reader) {
        PlanIndex<Body> index = indexes.get(name);
        if (index == null) {
            index = indexOf(reader.get());
            indexes.put(name, index);
        }
        return index;
    }

    private PlanIndex<Body> indexOf(Stream<Body> found) {
        return new PlanIndex<>(
                found.filter(body -> !parts.contains(body.element())).toList(), Body::bounds);
    }
}
