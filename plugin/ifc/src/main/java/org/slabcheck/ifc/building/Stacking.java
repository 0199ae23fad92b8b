package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.shape.Solid;

/** How slabs lie on or under each other. */
public record Stacking(Building building) {
    private static final double COVERED = 0.8;

    /** The concrete slabs that a slab lies on as a finish or a plinth: together larger than it, or no thinner. */
    public List<Body> beds(Body slab) {
        Solid solid = slab.solid();
        List<Body> beds = covering(solid, solid.bottom(), Solid::top);
        boolean thicker = beds.stream().allMatch(bed -> bed.thicknessM() > slab.thicknessM() - 0.001);
        return thicker || area(beds) > 1.25 * solid.plan().getArea() ? beds : List.of();
    }

    /** The concrete slabs against whose soffits a slab lies. */
    public List<Body> lids(Body slab) {
        return covering(slab.solid(), slab.solid().top(), Solid::bottom);
    }

    /** Much smaller than the floor above it, and over a column or wall. */
    public boolean isDropPanel(Body slab) {
        Solid solid = slab.solid();
        return area(lids(slab)) > 2 * solid.plan().getArea()
                && building.uprights().near(slab.bounds(), 0).stream()
                        .anyMatch(upright -> Head.of(upright, solid.bottom(), building)
                                .rigid()
                                .intersects(solid.plan()));
    }

    private List<Body> covering(Solid solid, double level, ToDoubleFunction<Solid> face) {
        List<Body> others = new ArrayList<>();
        List<Geometry> contacts = new ArrayList<>();
        for (Body other : building.slabsNear(solid.plan(), level - Floor.CONTACT_M, level + Floor.CONTACT_M)) {
            if (other.material().isCastWithSlab()
                    && Math.abs(face.applyAsDouble(other.solid()) - level) <= Floor.CONTACT_M) {
                // A pitched roof touches the floor only along its eaves.
                Geometry contact = Plan.intersection(sliceAt(solid, level), sliceAt(other.solid(), level));
                if (contact.getArea() > 0.01 && !other.solid().equals(solid)) {
                    others.add(other);
                    contacts.add(contact);
                }
            }
        }
        return Plan.union(contacts).getArea() > COVERED * solid.plan().getArea() ? others : List.of();
    }

    private static Geometry sliceAt(Solid solid, double level) {
        return solid.footprint(level - 2 * Floor.CONTACT_M, level + 2 * Floor.CONTACT_M);
    }

    private static double area(List<Body> slabs) {
        return slabs.stream().mapToDouble(slab -> slab.solid().plan().getArea()).sum();
    }
}
