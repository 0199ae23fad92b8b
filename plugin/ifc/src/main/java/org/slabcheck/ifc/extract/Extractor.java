package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;

/** Takes a model's slabs through scope, joining, supports and loads. A fault in one slab stops only that one. */
final class Extractor {
    private static final Catalog TEXT = Catalog.of(Extractor.class);

    private final IfcModel model;
    private final Building building;
    private final Scope scope;
    private final ModelInputs inputs;
    private final Map<ElementRef, Refusal> refusals = new HashMap<>();
    private final Map<ElementRef, List<SupportResult>> supportsOfSlab = new HashMap<>();
    private final Map<ElementRef, List<ElementRef>> neighbours = new HashMap<>();
    private final List<SlabNames> names = new ArrayList<>();

    Extractor(IfcModel model, Overrides overrides) {
        this.model = model;
        building = new Building(model);
        scope = new Scope(building, model);
        inputs = new ModelInputs(model, overrides);
    }

    Extraction run() {
        List<Deck> decks = new ArrayList<>();
        building.slabs.forEach(slab -> deck(slab).ifPresent(decks::add));
        Map<List<Deck>, List<Support>> carried = new LinkedHashMap<>();
        for (List<Deck> joined : Joining.floors(decks, building)) {
            List<Deck> floor = joined.stream().filter(this::hasConcrete).toList();
            if (!floor.isEmpty()) {
                guarded(floor, () -> carried.put(floor, SupportFinder.of(floor, building)));
            }
        }
        Set<ElementRef> bearing = new HashSet<>();
        carried.values().forEach(supports -> supports.forEach(support -> bearing.add(support.element())));
        List<Floor> floors = new ArrayList<>();
        carried.forEach((floor, supports) -> guarded(floor, () -> floors.add(floor(floor, supports, bearing))));
        List<SlabResult.Subject> subjects = subjects();
        List<Text> warnings = new ArrayList<>(building.warnings);
        warnings.addAll(model.warnings());
        return new Extraction(subjects, floors, refusals, neighbours, names, warnings);
    }

    private void guarded(List<Deck> floor, Runnable step) {
        Text reason;
        try {
            step.run();
            return;
        } catch (ReasonedException e) {
            reason = e.reason();
        } catch (TopologyException e) {
            reason = TEXT.text("tangled");
        }
        for (Deck deck : floor) {
            refusals.put(deck.body().ref(), new Refusal(false, reason));
        }
    }

    private Floor floor(List<Deck> decks, List<Support> supports, Set<ElementRef> bearing) {
        Standing standing = new Standing(building, supports);
        List<Slab> slabs = new ArrayList<>();
        for (Deck deck : decks) {
            slabs.add(slab(deck, standing.on(deck), bearing));
            List<SupportResult> own = touching(deck, supports);
            supportsOfSlab.put(deck.body().ref(), own);
            neighbours.put(deck.body().ref(), new Neighbours(building).of(deck.body(), own));
        }
        return new Floor(slabs, supports);
    }

    private Optional<Deck> deck(Body slab) {
        try {
            names.add(SlabNames.of(slab.element()));
            Optional<Refusal> refusal = scope.refusal(slab);
            if (refusal.isEmpty()) {
                Deck deck = new Deck(slab, SlabShape.zones(slab.solid()), otherLayers(slab), inputs.of(slab.element()));
                if (!new Ground(building).carries(deck)) {
                    return Optional.of(deck);
                }
            }
            refusals.put(slab.ref(), refusal.orElse(new Refusal(true, TEXT.text("onGround"))));
        } catch (ReasonedException e) {
            refusals.put(slab.ref(), new Refusal(false, e.reason()));
        } catch (TopologyException e) {
            refusals.put(slab.ref(), new Refusal(false, TEXT.text("tangled")));
        }
        return Optional.empty();
    }

    /** Some exporters list every layer and draw only the concrete, so no more is taken off than the body has to spare. */
    private double otherLayers(Body slab) {
        double concrete = building.materials.concreteDepthM(slab.element());
        double all = slab.element().materials().stream()
                .mapToDouble(MaterialLayer::thicknessM)
                .sum();
        return concrete == 0 ? 0 : Math.max(0, Math.min(all, SlabShape.thicknessM(slab.solid())) - concrete);
    }

    private boolean hasConcrete(Deck deck) {
        if (deck.concrete().isEmpty()) {
            refusals.put(deck.body().ref(), new Refusal(false, TEXT.text("duplicate")));
        }
        return !deck.concrete().isEmpty();
    }

    private Slab slab(Deck deck, List<Standing.Item> standing, Set<ElementRef> bearing) {
        Body body = deck.body();
        List<Input> measured = new ArrayList<>();
        Text from = deck.otherLayersM() > 0.001
                ? TEXT.text("fromLayers", body.ref().id())
                : TEXT.text("fromBody", body.ref().id());
        measured.add(new Input(
                "thicknessMm", Numbers.brief(1000 * deck.concrete().get(0).thicknessM()), "mm", Source.MODEL, from));
        standing.forEach(item -> measured.add(item.shown()));
        List<MissingCheck> missing = new ArrayList<>();
        if (standing.stream().anyMatch(item -> bearing.contains(item.body().ref()))) {
            missing.add(new MissingCheck("loading.floorsAbove", TEXT.text("floorsAbove")));
        }
        if (!building.warnings.isEmpty()) {
            missing.add(new MissingCheck("loading.unreadElements", TEXT.text("unreadElements")));
        }
        double xAxis = Frame.edgeDirection(
                body.solid().plan(), building.shapes.xAxis(body.element()).angle());
        List<Load> loads = standing.stream().map(Standing.Item::load).toList();
        return new Slab(body.ref(), deck.concrete(), xAxis, deck.inputs(), loads, measured, missing);
    }

    private static List<SupportResult> touching(Deck deck, List<Support> supports) {
        Geometry plan = deck.body().solid().plan();
        Set<ElementRef> listed = new HashSet<>();
        return supports.stream()
                .filter(support -> support.footprint().isWithinDistance(plan, Floor.CONTACT_M))
                .filter(support -> listed.add(support.element()))
                .sorted(Comparator.comparingInt(support -> support.element().id()))
                .map(support -> new SupportResult(support.element(), support.kind(), support.footprint()))
                .toList();
    }

    private List<SlabResult.Subject> subjects() {
        List<SlabResult.Subject> subjects = new ArrayList<>();
        for (Body slab : building.slabs) {
            subjects.add(new SlabResult.Subject(
                    slab.ref(),
                    slab.element().storey(),
                    SlabShape.geometry(slab.solid()),
                    supportsOfSlab.getOrDefault(slab.ref(), List.of())));
        }
        building.shapeless.forEach((slab, reason) -> {
            boolean container = building.isContainer(slab, "IfcSlab");
            refusals.put(slab.ref(), new Refusal(container, container ? TEXT.text("container") : reason));
            subjects.add(new SlabResult.Subject(slab.ref(), slab.storey(), null, List.of()));
        });
        return subjects;
    }
}
