package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/** The bodies of a model's elements. Any number of threads may use it. Bodies are not cached. */
public final class Shapes {
    private static final Catalog TEXT = Catalog.of(Shapes.class);

    /** By preference. An opening has only a Reference shape when its host is already cut, and cutting again is safe. */
    private static final List<String> BODY_NAMES = List.of("body", "body-fallback", "facetation", "", "reference");

    private static final Set<String> SOLID_TYPES = Set.of(
            "sweptsolid",
            "advancedsweptsolid",
            "brep",
            "advancedbrep",
            "csg",
            "clipping",
            "tessellation",
            "surfacemodel",
            "solidmodel",
            "mappedrepresentation");

    private final Measures measures;
    private final Placements placements;

    public Shapes(IfcModel model) {
        measures = new Measures(model.units());
        placements = new Placements(measures, model.file());
    }

    /** Whether the element has a body of its own, readable or not. An aggregate often leaves that to its parts. */
    public boolean hasBody(Element element) {
        return !bodies(element).isEmpty();
    }

    /**
     * The body with its projections, less its own openings and those of the elements that it is part of.
     *
     * @throws EntityException if there is no body, or if it or an opening cannot be evaluated
     */
    public Solid body(Element element) {
        return body(element, opening -> true);
    }

    /** The corners of the pieces that make up an element's own shape, uncut. Much quicker than its body. */
    public List<Point3> points(Element element) {
        List<Point3> points = new ArrayList<>();
        try {
            collect(tree(element, new Items(measures, placements)), points);
        } catch (ShapeException e) {
            throw e.blame(element.entity());
        }
        return points;
    }

    private static void collect(Csg node, List<Point3> points) {
        if (node instanceof Polyhedron polyhedron) {
            polyhedron.points().forEach(point -> points.add(new Point3(point.x(), point.y(), point.z())));
        } else {
            (node instanceof Csg.Union ? node.children() : node.children().subList(0, 1))
                    .forEach(child -> collect(child, points));
        }
    }

    /** As {@link #body(Element)}, less only the chosen openings. */
    public Solid body(Element element, Predicate<Element> cuts) {
        Items items = new Items(measures, placements);
        try {
            List<Csg> parts = new ArrayList<>(List.of(tree(element, items)));
            element.projections().forEach(projection -> parts.add(tree(projection, items)));
            return Evaluator.evaluate(Csg.difference(Csg.union(parts), openings(element, cuts, items)));
        } catch (ShapeException e) {
            throw e.blame(element.entity());
        } catch (TopologyException e) {
            throw element.entity().fault(TEXT.text("unstable"));
        }
    }

    /** A likeness of a body that cannot be evaluated: faces that do not close become prisms, and bad openings are left uncut. */
    public Solid roughBody(Element element) {
        try {
            Items items = new Items(measures, placements, true);
            List<Csg> cuts = new ArrayList<>();
            for (Element opening : element.openings()) {
                cuts.addAll(ifReadable(opening, items));
            }
            return Evaluator.evaluate(Csg.difference(tree(element, items), cuts));
        } catch (ShapeException e) {
            throw e.blame(element.entity());
        } catch (TopologyException e) {
            throw element.entity().fault(TEXT.text("unstable"));
        }
    }

    private List<Csg> ifReadable(Element opening, Items items) {
        try {
            return List.of(tree(opening, items));
        } catch (EntityException e) {
            return List.of();
        }
    }

    /** The bodies of some parts of an element as one, each less its openings. */
    public Solid joined(Element whole, List<Element> parts) {
        Items items = new Items(measures, placements);
        try {
            return Evaluator.evaluate(Csg.union(parts.stream()
                    .map(part -> Csg.difference(tree(part, items), openings(part, opening -> true, items)))
                    .toList()));
        } catch (ShapeException e) {
            throw e.blame(whole.entity());
        } catch (TopologyException e) {
            throw whole.entity().fault(TEXT.text("unstable"));
        }
    }

    /** The height of the placement's origin in the world. */
    public double levelM(Element element) {
        return placements.ofProduct(element.entity()).origin().z();
    }

    /** The unit direction in plan of the placement's x axis, or of its y axis if x is vertical. */
    public Vector2D xAxis(Element element) {
        if (!element.entity().has("ObjectPlacement")) {
            return new Vector2D(1, 0);
        }
        Transform placement = placements.ofProduct(element.entity());
        Vec axis = placement.x().across(Vec.Z).length() > 1e-6 ? placement.x() : placement.y();
        return new Vector2D(axis.x(), axis.y()).normalize();
    }

    private List<Csg> openings(Element element, Predicate<Element> chosen, Items items) {
        List<Csg> cuts = new ArrayList<>();
        Optional<Element> host = Optional.of(element);
        while (host.isPresent()) {
            try {
                host.get().openings().stream()
                        .filter(opening -> opening.entity().has("Representation"))
                        .filter(chosen)
                        .forEach(opening -> cuts.add(tree(opening, items)));
            } catch (EntityException e) {
                throw new EntityException(TEXT.text("badOpening", e.reason()));
            }
            host = host.get().whole().filter(whole -> whole.isA("IfcElement"));
        }
        return cuts;
    }

    private Csg tree(Element element, Items items) {
        List<Entity> bodies = bodies(element);
        if (bodies.isEmpty()) {
            throw element.entity().fault(TEXT.text("noBody"));
        }
        Transform toWorld = placements.ofProduct(element.entity());
        return Csg.union(
                bodies.stream().map(body -> items.representation(body, toWorld)).toList());
    }

    private static List<Entity> bodies(Element element) {
        if (!element.entity().has("Representation")) {
            return List.of();
        }
        List<Entity> all = element.entity()
                .entity("Representation", "IfcProductRepresentation")
                .entities("Representations");
        for (String name : BODY_NAMES) {
            List<Entity> named = all.stream()
                    .filter(shape -> shape.text("RepresentationIdentifier").equalsIgnoreCase(name))
                    .filter(shape -> name.equals("body")
                            || SOLID_TYPES.contains(
                                    shape.text("RepresentationType").toLowerCase(Locale.ROOT)))
                    .toList();
            if (!named.isEmpty() && (!name.equals("reference") || element.isA("IfcOpeningElement"))) {
                return named;
            }
        }
        return List.of();
    }
}
