package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/** How slabs lie on or under each other. */
public record Stacking(Building building) {
    private static final double COVERED = 0.8;

    /** A finish is no thicker than this, and is drawn no further above its slab than twice this, in metres. */
    private static final double FINISH_M = 0.161;

    private static final double THINNEST_STRUCTURE_M = 0.099;

    /** The concrete slabs that a slab lies on as a finish or a plinth: together larger than it, or no thinner. */
    public List<Body> beds(Body slab) {
        Plane tilt = SlabShape.tilt(slab.solid());
        Solid solid = slab.solid().levelled(tilt);
        // A thin slab of no known concrete is a finish also if it floats over another or is sunk into it.
        boolean loose = slab.material() != Material.CONCRETE && slab.thicknessM() < FINISH_M;
        double low = solid.bottom() - (loose ? 2 * FINISH_M : Floor.CONTACT_M);
        double high = (loose ? solid.top() : solid.bottom()) + Floor.CONTACT_M;
        List<Body> beds = covering(
                slab,
                tilt,
                solid.bottom(),
                low,
                bed -> bed.bottom() < solid.bottom() - Floor.CONTACT_M
                        && !(bed.top() > high
                                && bed.footprint(high, high + 0.01).getArea()
                                        > bed.plan().getArea() / 2));
        boolean thicker = beds.stream().allMatch(bed -> bed.thicknessM() > slab.thicknessM() - 0.001);
        boolean sound = beds.stream().allMatch(bed -> bed.thicknessM() > THINNEST_STRUCTURE_M);
        boolean surer = slab.material() != Material.CONCRETE
                && beds.stream().allMatch(bed -> bed.material() == Material.CONCRETE || (isRoof(slab) && !isRoof(bed)));
        boolean larger = area(beds) > 1.25 * solid.plan().getArea();
        return thicker || (sound && (surer || larger)) ? beds : List.of();
    }

    /** The concrete slabs against whose soffits a slab lies. */
    public List<Body> lids(Body slab) {
        Plane tilt = SlabShape.tilt(slab.solid());
        double top = slab.solid().levelled(tilt).top();
        return covering(slab, tilt, top, top - Floor.CONTACT_M, lid -> Math.abs(lid.bottom() - top) <= Floor.CONTACT_M);
    }

    /**
     * The slabs that a drop panel or a band deepens, or none if it is not one. It is much smaller than they are, is
     * drawn under or through them, reaches lower, and rests on a column or wall.
     */
    public List<Body> deepenedBy(Body drop) {
        Solid solid = drop.solid();
        List<Body> floors = covering(
                drop,
                Patch.LEVEL,
                solid.top(),
                solid.top() - Floor.CONTACT_M,
                floor -> floor.bottom() > solid.bottom() + Floor.CONTACT_M
                        && floor.top() > solid.top() - Floor.CONTACT_M);
        boolean isDrop = area(floors) > 2 * solid.plan().getArea()
                && building.uprights().near(drop.bounds(), 0).stream()
                        .anyMatch(upright -> Head.of(upright, solid.bottom(), building)
                                .rigid()
                                .intersects(solid.plan()));
        return isDrop ? floors : List.of();
    }

    /** The slabs that pass a test and have material between a low level and one face of a slab, over most of it. */
    private List<Body> covering(Body slab, Plane tilt, double face, double low, Predicate<Solid> test) {
        Geometry plan = slab.solid().plan();
        double slack = tilt.slope() == 0 ? 0 : slab.solid().top() - slab.solid().bottom();
        List<Body> others = new ArrayList<>();
        List<Geometry> contacts = new ArrayList<>();
        for (Body other : building.slabsNear(plan, low - slack, face + Floor.CONTACT_M + slack)) {
            Solid solid = other.solid().levelled(tilt);
            if (!other.equals(slab) && other.material().isCastWithSlab() && test.test(solid)) {
                // A pitched roof touches the floor only along its eaves.
                Geometry own =
                        slab.solid().levelled(tilt).footprint(face - 2 * Floor.CONTACT_M, face + 2 * Floor.CONTACT_M);
                Geometry contact =
                        Plan.intersection(own, solid.footprint(low - Floor.CONTACT_M, face + 2 * Floor.CONTACT_M));
                if (contact.getArea() > 0.01) {
                    others.add(other);
                    contacts.add(contact);
                }
            }
        }
        return Plan.union(contacts).getArea() > COVERED * plan.getArea() ? others : List.of();
    }

    private static boolean isRoof(Body slab) {
        return slab.element().isA("IfcRoof") || slab.element().predefinedType().equals("ROOF");
    }

    private static double area(List<Body> slabs) {
        return slabs.stream().mapToDouble(slab -> slab.solid().plan().getArea()).sum();
    }
}
