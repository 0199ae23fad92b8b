package org.slabcheck.ifc.extract;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/**
 * A slab that is to be analysed.
 *
 * @param patches its concrete, the largest first, less what other slabs of its floor already fill
 * @param missing what the way in which it is modelled leaves unchecked
 */
record Deck(Claim claim, List<Patch> patches, Inputs inputs, List<MissingCheck> missing) {

    /** A lining under the concrete that a claim describes is no thicker than this, in metres. */
    private static final double THICKEST_LINING_M = 0.25;

    static Deck of(Claim claim, Inputs inputs, Materials materials) {
        Body body = claim.body();
        List<Patch> patches = claim.zones().isEmpty()
                ? concreteOf(body, materials)
                : claim.zones().stream().map(zone -> claimed(zone, claim)).toList();
        return new Deck(claim, patches, inputs, claim.missing());
    }

    /** Some exporters list every layer and draw only the concrete, so no more is taken off than the body has to spare. */
    static double otherLayersM(Body body, Materials materials) {
        return materials
                .core(body.layers())
                .map(core -> Math.max(0, Math.min(core.aboveM() + core.belowM(), body.thicknessM() - core.depthM())))
                .filter(depth -> depth > 0.001)
                .orElse(0.0);
    }

    private static List<Patch> concreteOf(Body body, Materials materials) {
        double other = otherLayersM(body, materials);
        double above = Math.min(
                other, materials.core(body.layers()).map(Materials.Core::aboveM).orElse(0.0));
        return SlabShape.patches(body.solid()).stream()
                .filter(patch -> patch.thicknessM() > other + 0.001)
                .map(patch -> new Patch(
                        patch.area(),
                        SlabShape.tidy(patch.thicknessM() - other),
                        SlabShape.tidy(patch.topM() - above),
                        patch.soffitM(),
                        patch.tilt()))
                .toList();
    }

    /** A claim knows nothing of slopes and linings, so the body gives the level that supports reach up to. */
    private static Patch claimed(Slab.Zone zone, Claim claim) {
        Solid solid = claim.body().solid();
        Plane slope = SlabShape.tilt(solid);
        Coordinate centre = zone.area().getCentroid().getCoordinate();
        Plane tilt = slope.slope() == 0 ? slope : new Plane(centre.x, centre.y, 0, slope.dzdx(), slope.dzdy());
        Solid level = solid.levelled(tilt);
        double top = tilt.slope() > 0 && Math.abs(zone.topM() - level.top()) > 0.15 ? level.top() : zone.topM();
        double soffit = top - zone.thicknessM();
        boolean lined =
                !claim.system().isPlate() || (claim.zones().size() == 1 && soffit - level.bottom() < THICKEST_LINING_M);
        return new Patch(zone.area(), zone.thicknessM(), top, lined ? Math.min(soffit, level.bottom()) : soffit, tilt);
    }

    Body body() {
        return claim.body();
    }

    ElementRef ref() {
        return claim.body().ref();
    }

    boolean isPlate() {
        return claim.system().isPlate();
    }

    Deck with(List<Patch> newPatches) {
        return new Deck(claim, newPatches, inputs, missing);
    }

    Deck lacking(MissingCheck check) {
        return new Deck(
                claim,
                patches,
                inputs,
                Stream.concat(missing.stream(), Stream.of(check)).toList());
    }

    /** What is left of it outside an area. Slivers along the area's edge go with it. */
    Deck without(Geometry taken) {
        return with(patches.stream()
                .map(patch -> patch.over(rest(patch.area(), taken)))
                .filter(patch -> !patch.area().isEmpty())
                .toList());
    }

    private static Geometry rest(Geometry area, Geometry taken) {
        if (taken.isEmpty() || Plan.intersection(area, taken).getArea() < 1e-4) {
            return area;
        }
        return Plan.union(Plan.polygons(Plan.difference(area, taken)).stream()
                .filter(piece -> !Plan.offset(piece, -Floor.CONTACT_M / 2).isEmpty())
                .toList());
    }

    Geometry plan() {
        return patches.size() == 1
                ? main().area()
                : Plan.union(patches.stream().map(Patch::area).toList());
    }

    Patch main() {
        return patches.get(0);
    }

    Patch nearest(Coordinate at) {
        Geometry point = Plan.point(at);
        return Collections.min(
                patches, Comparator.comparingDouble(patch -> patch.area().distance(point)));
    }

    boolean slopes() {
        return patches.stream().anyMatch(Patch::slopes);
    }
}
