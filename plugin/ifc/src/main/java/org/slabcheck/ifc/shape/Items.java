package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** Reduces the representation items of one body to a tree of polyhedra. */
final class Items {
    private static final Catalog TEXT = Catalog.of(Items.class);
    private static final int MAX_CHAIN = 5_000;

    private final Budget budget = new Budget();
    private final Measures measures;
    private final Placements placements;
    private final Curves curves;
    private final Profiles profiles;
    private final Shells shells;
    private final Sweeps sweeps;

    Items(Measures measures, Placements placements) {
        this(measures, placements, false);
    }

    /** If it is rough, faces that do not close or are curved give a likeness and no fault. */
    Items(Measures measures, Placements placements, boolean rough) {
        this.measures = measures;
        this.placements = placements;
        curves = new Curves(measures, placements, budget);
        profiles = new Profiles(measures, placements, curves, budget);
        sweeps = new Sweeps(measures, placements, curves, profiles, budget);
        shells = new Shells(measures, placements, curves, budget, rough);
    }

    /** The union of a representation's items. Lines drawn among them hold no material and are passed over. */
    Csg representation(Entity representation, Transform toWorld) {
        List<Csg> solids = new ArrayList<>();
        List<Entity> surfaces = new ArrayList<>();
        for (Entity item : representation.entities("Items")) {
            if (Shells.isSurface(item)) {
                surfaces.add(item);
            } else if (!item.isA("IfcCurve") && !item.isA("IfcGeometricCurveSet")) {
                solids.add(solid(item, toWorld));
            }
        }
        if (!surfaces.isEmpty()) {
            solids.add(shells.surfaces(surfaces, toWorld));
        }
        if (solids.isEmpty()) {
            throw representation.fault(TEXT.text("noBody"));
        }
        return Csg.union(solids);
    }

    private Csg solid(Entity item, Transform toWorld) {
        return budget.within(item, () -> switch (item.type()) {
            case "IfcExtrudedAreaSolid", "IfcExtrudedAreaSolidTapered" -> extrusion(item, toWorld);
            case "IfcRevolvedAreaSolid" -> sweeps.revolved(item, toWorld);
            case "IfcSurfaceCurveSweptAreaSolid", "IfcFixedReferenceSweptAreaSolid" -> sweeps.alongCurve(item, toWorld);
            case "IfcSweptDiskSolid", "IfcSweptDiskSolidPolygonal" -> sweeps.tube(item, toWorld);
            case "IfcSphere" -> sweeps.sphere(measures.positive(item, "Radius"), toWorld.of(placements.position(item)));
            case "IfcRightCircularCone" -> pointed(item, Sweeps.disc(measures.positive(item, "BottomRadius")), toWorld);
            case "IfcRectangularPyramid" -> pointed(item, rectangle(item), toWorld);
            case "IfcMappedItem" -> mapped(item, toWorld);
            case "IfcBooleanResult", "IfcBooleanClippingResult" -> operation(item, toWorld);
            case "IfcCsgSolid" -> solid(item.entity("TreeRootExpression"), toWorld);
            case "IfcFacetedBrep", "IfcFacetedBrepWithVoids", "IfcAdvancedBrep", "IfcAdvancedBrepWithVoids" ->
                shells.brep(item, toWorld);
            case "IfcTriangulatedFaceSet", "IfcPolygonalFaceSet" -> shells.surfaces(List.of(item), toWorld);
            case "IfcBlock" -> primitive(item, rectangle(item), "ZLength", toWorld);
            case "IfcRightCircularCylinder" -> {
                double radius = measures.positive(item, "Radius");
                Geometry disc = Outlines.enclosed(
                        Conic.ellipse(Transform.IDENTITY, radius, radius).whole(), item);
                yield primitive(item, disc, "Height", toWorld);
            }
            default -> throw item.fault(TEXT.text("unsupported"));
        });
    }

    private Csg extrusion(Entity item, Transform toWorld) {
        Transform frame = toWorld.of(placements.position(item));
        Vec direction = Measures.direction(item.entity("ExtrudedDirection"));
        if (Math.abs(direction.z()) < 1e-9) {
            throw item.fault(TEXT.text("flatExtrusion"));
        }
        Vec sweep = frame.direction(direction.times(measures.positive(item, "Depth")));
        if (item.has("EndSweptArea")) {
            return sweeps.tapered(item, frame, sweep);
        }
        return Polyhedron.prism(profiles.area(item.entity("SweptArea", "IfcProfileDef")), frame, sweep);
    }

    private Csg primitive(Entity item, Geometry base, String height, Transform toWorld) {
        Transform frame = toWorld.of(placements.position(item));
        return Polyhedron.prism(base, frame, frame.z().times(measures.positive(item, height)));
    }

    private Csg pointed(Entity item, Geometry base, Transform toWorld) {
        return sweeps.pointed(base, measures.positive(item, "Height"), toWorld.of(placements.position(item)));
    }

    private Geometry rectangle(Entity item) {
        return Plan.rectangle(0, 0, measures.positive(item, "XLength"), measures.positive(item, "YLength"));
    }

    private Csg mapped(Entity item, Transform toWorld) {
        Entity map = item.entity("MappingSource");
        Transform target = placements.operator(item.entity("MappingTarget"));
        Transform origin = placements.axes(map.entity("MappingOrigin"));
        return representation(
                map.entity("MappedRepresentation", "IfcRepresentation"),
                toWorld.of(target).of(origin));
    }

    /** Precast exporters chain hundreds of cuts through the first operand, so those are followed in a loop. */
    private Csg operation(Entity item, Transform toWorld) {
        List<Entity> cutters = new ArrayList<>();
        Entity first = item;
        while (first.isA("IfcBooleanResult") && first.text("Operator").equals("DIFFERENCE")) {
            if (cutters.size() > MAX_CHAIN) {
                throw item.fault(TEXT.text("tooDeep"));
            }
            cutters.add(first.entity("SecondOperand"));
            first = first.entity("FirstOperand");
        }
        if (!cutters.isEmpty()) {
            Csg base = solid(first, toWorld);
            Box bounds = base.bounds();
            return Csg.difference(
                    base,
                    cutters.stream()
                            .map(cutter -> tool(cutter, bounds, toWorld))
                            .toList());
        }
        Csg base = solid(item.entity("FirstOperand"), toWorld);
        Entity second = item.entity("SecondOperand");
        return switch (item.text("Operator")) {
            case "UNION" -> Csg.union(List.of(base, solid(second, toWorld)));
            case "INTERSECTION" -> new Csg.Intersection(List.of(base, tool(second, base.bounds(), toWorld)));
            default -> throw item.fault(TEXT.text("unsupported"));
        };
    }

    /** A solid, or as much of a half-space as can matter within some bounds. */
    private Csg tool(Entity item, Box bounds, Transform toWorld) {
        if (!item.isA("IfcHalfSpaceSolid")) {
            return solid(item, toWorld);
        }
        budget.spend(24);
        Transform plane = toWorld.of(placements.position(item.entity("BaseSurface", "IfcPlane")));
        // The flag is true if the plane's normal points away from the half-space.
        Vec inward = normal(plane, item).times(item.get("AgreementFlag").bool() ? -1 : 1);
        double reach = bounds.diagonal() / 2 + 1;
        double depth = bounds.centre().minus(plane.origin()).dot(inward);
        Vec foot = bounds.centre().minus(inward.times(Math.max(-reach, Math.min(reach, depth))));
        Vec u = Measures.unit(plane.x(), item);
        Csg halfSpace = Polyhedron.prism(
                Plan.rectangle(-reach, -reach, reach, reach),
                new Transform(u, inward.cross(u), inward, foot),
                inward.times(2 * reach));
        if (!item.isA("IfcPolygonalBoundedHalfSpace")) {
            return halfSpace;
        }
        Transform frame = toWorld.of(placements.position(item));
        Vec normal = normal(frame, item);
        Vec rise = frame.z().times(1 / frame.z().dot(normal));
        Vec start = frame.origin()
                .plus(rise.times(bounds.centre().minus(frame.origin()).dot(normal) - reach));
        Csg bounded = Polyhedron.prism(
                curves.enclosed(item.entity("PolygonalBoundary")),
                new Transform(frame.x(), frame.y(), frame.z(), start),
                rise.times(2 * reach));
        return new Csg.Intersection(List.of(halfSpace, bounded));
    }

    /** The unit normal of a frame's xy plane on the side of its z axis, also if it is mirrored or sheared. */
    private static Vec normal(Transform frame, Entity owner) {
        Vec normal = Measures.unit(Measures.unit(frame.x(), owner).cross(Measures.unit(frame.y(), owner)), owner);
        return normal.dot(frame.z()) < 0 ? normal.times(-1) : normal;
    }
}
