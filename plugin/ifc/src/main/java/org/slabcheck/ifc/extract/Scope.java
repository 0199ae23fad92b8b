package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Stacking;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.step.EntityException;

/** Decides whether a slab is a suspended concrete floor that can be analysed, from itself and the slabs around it. */
final class Scope {
    private static final Catalog TEXT = Catalog.of(Scope.class);
    private static final Vocabulary GROUND = Vocabulary.of(Scope.class, "GROUND");
    private static final Vocabulary PRESTRESSED = Vocabulary.of(Scope.class, "PRESTRESSED");
    private static final Set<SystemKind> MADE_WITH_STRANDS =
            Set.of(SystemKind.HOLLOW_CORE, SystemKind.DOUBLE_TEE, SystemKind.PLANK);

    private final Building building;
    private final Stacking stacking;
    private final Tendons tendons;

    Scope(Building building) {
        this.building = building;
        stacking = new Stacking(building);
        tendons = new Tendons(building);
    }

    static boolean isIgnored(Inputs inputs) {
        return ignored(inputs).isPresent();
    }

    static boolean isForced(Inputs inputs) {
        return inputs.find(FloorKeys.SCOPE).isPresent() && !isIgnored(inputs);
    }

    /** Whether it may be a concrete floor, if it is no finish on another. */
    static boolean isPlausible(Body slab, Inputs inputs, Building building) {
        try {
            return isForced(inputs)
                    || (!isIgnored(inputs) && noFloor(slab, building).isEmpty());
        } catch (EntityException | TopologyException e) {
            return false;
        }
    }

    Optional<Refusal> refusal(Claim claim, boolean claimed, Inputs inputs) {
        Body slab = claim.body();
        if (isIgnored(inputs)) {
            return ignored(inputs).flatMap(Refusal::outOfScope);
        }
        Optional<Refusal> refusal = Optional.empty();
        if (!isForced(inputs) && !claimed) {
            refusal = noFloor(slab, building).flatMap(Refusal::outOfScope).or(() -> stacked(slab));
        } else if (!isForced(inputs) && slab.material() != Material.CONCRETE) {
            refusal = onABed(slab);
        }
        return refusal.or(() -> claim.refusal()
                .or(() -> prestressed(claim))
                .or(() -> SlabShape.whyTooSteep(slab.solid()))
                .or(() -> claimed ? Optional.empty() : notSolid(slab))
                .flatMap(Refusal::notChecked));
    }

    /** What can be said against a slab that has no readable shape. */
    static Optional<Refusal> refusalByNames(Element slab, Inputs inputs) {
        try {
            if (inputs.find(FloorKeys.SCOPE).isPresent()) {
                return ignored(inputs).flatMap(Refusal::outOfScope);
            }
            return foundation(slab).or(() -> Evidence.inAStair(slab)).flatMap(Refusal::outOfScope);
        } catch (EntityException e) {
            return Optional.empty();
        }
    }

    private static Optional<Text> ignored(Inputs inputs) {
        return inputs.find(FloorKeys.SCOPE)
                .filter(scope -> scope.value() == FloorKeys.Scope.IGNORE)
                .map(scope -> TEXT.text("ignored", scope.from()));
    }

    private static Optional<Text> foundation(Element slab) {
        return slab.predefinedType().equals("BASESLAB")
                ? Optional.of(TEXT.text("baseSlab"))
                : GROUND.firstIn(Evidence.names(slab)).map(name -> TEXT.text("namedGround", name));
    }

    private static Optional<Text> noFloor(Body slab, Building building) {
        // A storey under nearly all of it outweighs a type or a name.
        return foundation(slab.element())
                .filter(any -> Ground.shareOverAFloor(slab, building) < 0.8)
                .or(() -> Evidence.against(slab));
    }

    private Optional<Refusal> onABed(Body slab) {
        return stacking.beds(slab).stream()
                .findFirst()
                .flatMap(bed -> Refusal.outOfScope(TEXT.text("liesOn", bed.ref().label())));
    }

    private Optional<Refusal> stacked(Body slab) {
        return onABed(slab).or(() -> {
            List<Body> lids = stacking.lids(slab);
            if (lids.stream()
                            .allMatch(lid -> !stacking.beds(lid).isEmpty()
                                    || Evidence.against(lid).isPresent())
                    || !stacking.deepenedBy(slab).isEmpty()) {
                return Optional.empty();
            }
            return slab.material() == Material.CONCRETE
                    ? Refusal.notChecked(TEXT.text("plank", lids.get(0).ref().label()))
                    : Refusal.outOfScope(TEXT.text("lining", lids.get(0).ref().label()));
        });
    }

    private Optional<Text> prestressed(Claim claim) {
        if (MADE_WITH_STRANDS.contains(claim.system())) {
            return Optional.empty();
        }
        return tendons.in(claim.body())
                .or(() -> PRESTRESSED.firstIn(claim.body().names()).map(name -> TEXT.text("namedPrestressed", name)));
    }

    private Optional<Text> notSolid(Body slab) {
        boolean measured = slab.layers().stream().anyMatch(layer -> layer.thicknessM() > 0);
        if (slab.layers().size() > 1
                && measured
                && building.materials().core(slab.layers()).isEmpty()) {
            return Optional.of(TEXT.text("noConcreteLayer"));
        }
        return SlabShape.whyNotAPlate(slab.solid());
    }
}
