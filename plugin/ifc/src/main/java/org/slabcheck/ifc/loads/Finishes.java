package org.slabcheck.ifc.loads;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Stacking;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;

/** The added dead load that a model draws: a slab's other layers, and the finishes and ceilings on and under it. */
record Finishes(Building building, Set<ElementRef> outOfScope) {
    private static final Catalog TEXT = Catalog.of(Finishes.class);

    /** How far, in metres, a finish may start above a slab, a lining end below it, and a ceiling hang. */
    private static final double ABOVE_M = 0.351;

    private static final double BELOW_M = 0.151;
    private static final double CEILING_M = 1.5;

    private static final double THICKEST_M = 0.6;

    /** A slab of unknown material that lies on another is a finish up to this thickness, and beyond it a plinth. */
    private static final double THICKEST_UNKNOWN_M = 0.151;

    /** A ceiling is mostly air, so one of unknown material is taken as no more than this many kN/m2. */
    private static final double CEILING_KN_M2 = 0.5;

    private record Sheet(int id, Text name, Weights.Weight weight) {}

    /** What is drawn may not be all, so each zone is a lower bound. */
    List<UseZone> on(Slab slab, Geometry plan) {
        Body body = building.body(slab.element());
        Weights weights = new Weights(building);
        Patchwork<Sheet> patchwork = new Patchwork<>();
        Weights.Weight layers = weights.of(otherLayers(slab, body));
        if (layers.value() > 0) {
            patchwork.add(plan, new Sheet(body.ref().id(), TEXT.text("otherLayers"), layers));
        }
        List<Body> sheets = Stream.concat(
                        building.slabsNear(plan).stream().filter(other -> outOfScope.contains(other.ref())),
                        Stream.of("IfcCovering", "IfcRoof")
                                .flatMap(type -> building.all(type).near(plan.getEnvelopeInternal(), 0).stream()))
                .filter(sheet -> belongs(sheet, body, layers.value() > 0) && !isPlinth(sheet, body))
                .filter(sheet -> Plan.intersection(sheet.solid().plan(), plan).getArea() > Patchwork.SLIVER_M2)
                .toList();
        List<Geometry> areas = Patchwork.grown(
                sheets.stream()
                        .map(sheet -> Plan.intersection(sheet.solid().plan(), plan))
                        .toList(),
                plan);
        for (int i = 0; i < sheets.size(); i++) {
            Body sheet = sheets.get(i);
            Weights.Weight weight = weights.ofSheet(sheet);
            boolean hung = sheet.solid().top() < body.solid().bottom() - Floor.CONTACT_M;
            patchwork.add(
                    areas.get(i),
                    new Sheet(
                            sheet.ref().id(),
                            Text.verbatim(sheet.ref().label()),
                            hung && weight.guessed()
                                    ? new Weights.Weight(Math.min(CEILING_KN_M2, weight.value()), true)
                                    : weight));
        }
        return patchwork.pieces().stream().map(Finishes::zone).toList();
    }

    private static UseZone zone(Patchwork.Piece<Sheet> piece) {
        Weights.Weight sum =
                piece.items().stream().map(Sheet::weight).reduce(Weights.Weight.NONE, Weights.Weight::plus);
        List<Text> names = piece.items().stream().map(Sheet::name).toList();
        return new UseZone(
                piece.items().get(piece.items().size() - 1).id(),
                piece.area(),
                Action.FINISHES,
                "",
                OptionalDouble.of(Math.round(sum.value() * 1000) / 1000.0),
                true,
                sum.guessed() ? Source.DEFAULT : Source.MODEL,
                sum.guessed() ? TEXT.text("finishesGuessed", names) : TEXT.text("finishes", names));
    }

    /** A concrete or thick slab that lies on another. It is no finish, so no stated load takes its place. */
    boolean isPlinth(Body other, Body slab) {
        boolean heavy = other.material() == Material.CONCRETE
                || (other.material() == Material.UNKNOWN
                        && other.solid().volume() / other.solid().plan().getArea() > THICKEST_UNKNOWN_M);
        return heavy
                && outOfScope.contains(other.ref())
                && new Stacking(building).beds(other).contains(slab);
    }

    private boolean belongs(Body sheet, Body slab, boolean layered) {
        Solid solid = sheet.solid();
        Solid own = slab.solid();
        double slope = own.top() - own.bottom();
        double middle = (solid.top() + solid.bottom()) / 2;
        // Some exporters write each layer again as an element of its own.
        boolean isLayer = layered && middle > own.bottom() && middle < own.top();
        if (isLayer
                || solid.top() - solid.bottom() > THICKEST_M + slope
                || solid.top() - solid.bottom() > Math.sqrt(solid.plan().getArea())) {
            return false;
        }
        if (solid.top() > own.top() - 0.001) {
            return solid.bottom() < own.top() + ABOVE_M
                    && (solid.top() > own.top() + 0.001 || sheet.material() != Material.CONCRETE);
        }
        boolean covering = sheet.element().isA("IfcCovering");
        boolean hangs = covering && !sheet.element().predefinedType().equals("FLOORING");
        return (covering || !sheet.material().isCastWithSlab())
                && solid.bottom() < own.bottom() + 0.001
                && solid.top() > own.bottom() - (hangs ? CEILING_M : BELOW_M);
    }

    /** All but the run of layers that is the structure. In a special floor that run holds fillers and sheeting too. */
    private List<MaterialLayer> otherLayers(Slab slab, Body body) {
        List<MaterialLayer> layers = body.layers();
        double concrete = building.materials().concreteDepthM(body.element());
        double structure = slab.system() == SystemKind.SOLID && concrete > 0
                ? concrete
                : slab.zones().get(0).thicknessM();
        List<MaterialLayer> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < layers.size(); from++) {
            double depth = 0;
            double cast = 0;
            for (int to = from; to < layers.size(); to++) {
                depth += layers.get(to).thicknessM();
                cast += building.materials().of(layers.get(to)) == Material.CONCRETE
                        ? layers.get(to).thicknessM()
                        : 0;
                double misfit = Math.abs(depth - structure) + 2 * Math.max(0, concrete - cast);
                if (misfit < least - 1e-6) {
                    least = misfit;
                    best = Stream.concat(
                                    layers.subList(0, from).stream(), layers.subList(to + 1, layers.size()).stream())
                            .toList();
                }
            }
        }
        return best.stream()
                .filter(layer -> slab.system() == SystemKind.SOLID
                        || building.materials().of(layer) != Material.STEEL)
                .toList();
    }
}
