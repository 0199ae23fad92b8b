package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/** Reads placements and transformation operators. */
final class Placements {
    private static final Catalog TEXT = Catalog.of(Placements.class);

    private final Measures measures;
    private final StepFile file;
    private final Map<Entity, Transform> inWorld = new ConcurrentHashMap<>();

    Placements(Measures measures, StepFile file) {
        this.file = file;
        this.measures = measures;
    }

    /** From a product's own axes to the world's. */
    Transform ofProduct(Entity product) {
        GridPlacements grids = new GridPlacements(measures, this, file);
        Set<Entity> chain = new LinkedHashSet<>();
        Entity next = product.entity("ObjectPlacement", "IfcObjectPlacement");
        while (next != null && !inWorld.containsKey(next)) {
            if (!next.isA("IfcLocalPlacement") && !next.isA("IfcGridPlacement")) {
                throw next.fault(TEXT.text("unsupported"));
            }
            if (!chain.add(next)) {
                throw next.damage(TEXT.text("cyclicPlacement"));
            }
            if (next.isA("IfcGridPlacement")) {
                next = grids.grid(next);
            } else {
                next = next.has("PlacementRelTo") ? next.entity("PlacementRelTo", "IfcObjectPlacement") : null;
            }
        }
        Transform transform = next == null ? Transform.IDENTITY : Objects.requireNonNull(inWorld.get(next));
        List<Entity> outermostFirst = new ArrayList<>(chain);
        Collections.reverse(outermostFirst);
        for (Entity placement : outermostFirst) {
            transform = transform.of(
                    placement.isA("IfcGridPlacement")
                            ? grids.inGrid(placement)
                            : axes(placement.entity("RelativePlacement", "IfcPlacement")));
            inWorld.put(placement, transform);
        }
        return transform;
    }

    /** The entity's Position, which may be unset. */
    Transform position(Entity owner) {
        return owner.has("Position") ? axes(owner.entity("Position", "IfcPlacement")) : Transform.IDENTITY;
    }

    Transform axes(Entity placement) {
        Vec z = Measures.direction(placement, "Axis", Vec.Z);
        Vec x = firstAxis(placement, "RefDirection", z);
        return new Transform(x, z.cross(x), z, measures.point(placement.entity("Location", "IfcCartesianPoint")));
    }

    /** Unlike a placement, an operator may scale, and mirrors if its second axis opposes the other two. */
    Transform operator(Entity operator) {
        Vec z = Measures.direction(operator, "Axis3", Vec.Z);
        boolean onlySecondIn2d = !operator.isA("IfcCartesianTransformationOperator3D")
                && !operator.has("Axis1")
                && operator.has("Axis2");
        Vec x = onlySecondIn2d
                ? Measures.direction(operator.entity("Axis2")).cross(z)
                : firstAxis(operator, "Axis1", z);
        Vec y = z.cross(x);
        if (Measures.direction(operator, "Axis2", y).dot(y) < 0) {
            y = y.times(-1);
        }
        double scale = operator.number("Scale", 1);
        return new Transform(
                x.times(scale),
                y.times(operator.number("Scale2", scale)),
                z.times(operator.number("Scale3", scale)),
                measures.point(operator.entity("LocalOrigin", "IfcCartesianPoint")));
    }

    private static Vec firstAxis(Entity owner, String attribute, Vec z) {
        Vec standard = Vec.X.across(z).length() > 1e-9 ? Vec.X : Vec.Y;
        return Measures.unit(Measures.direction(owner, attribute, standard).across(z), owner);
    }
}
