package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.loads.Loading;
import org.slabcheck.ifc.loads.Overrides;
import org.slabcheck.ifc.loads.SlabNames;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Meshes;

/** Takes a model's slabs through scope, joining, supports and loads. A fault in one slab stops only that one. */
final class Extractor {
    private static final Catalog TEXT = Catalog.of(Extractor.class);

    private final Building building;
    private final Claims claims;
    private final Loading loading;
    private final Scope scope;
    private final Map<ElementRef, Refusal> refusals = new HashMap<>();
    private final Map<ElementRef, List<ElementRef>> wholes = new HashMap<>();
    private final Map<ElementRef, SystemKind> systems = new HashMap<>();
    private final Map<ElementRef, List<SupportResult>> supportsOfSlab = new HashMap<>();
    private final Map<ElementRef, List<ElementRef>> neighbours = new HashMap<>();
    private final List<SlabNames> names = new ArrayList<>();

    private Extractor(Building building, Claims claims, Loading loading) {
        this.building = building;
        this.claims = claims;
        this.loading = loading;
        scope = new Scope(building);
    }

    static Extraction run(IfcModel model, Overrides overrides, Meshes meshes) {
        Loading loading = new Loading(model, overrides);
        Building drawn = new Building(model, meshes, loading.extraBodies());
        Map<Element, Inputs> known = new HashMap<>();
        Function<Element, Inputs> inputs = element -> known.computeIfAbsent(element, key -> inputsOf(key, loading));
        List<Body> plausible = drawn.slabs().stream()
                .filter(slab -> Scope.isPlausible(slab, inputs.apply(slab.element())))
                .toList();
        Claims claims = new Claims(new Survey(drawn, plausible, inputs));
        return new Extractor(drawn.recast(claims.bodies(), claims.wholes().keySet()), claims, loading).run();
    }

    /** A fault in them is reported later, if the element turns out to be a floor. */
    private static Inputs inputsOf(Element element, Loading loading) {
        try {
            return loading.inputs(element, List.of());
        } catch (ReasonedException e) {
            return new Inputs(List.of());
        }
    }

    private Extraction run() {
        List<Deck> decks = new ArrayList<>();
        building.slabs()
                .forEach(slab -> guarded(List.of(slab.ref()), () -> deck(slab).ifPresent(decks::add)));
        List<Floor> bare = new ArrayList<>();
        for (List<Deck> joined : Joining.floors(decks, building)) {
            List<Deck> floor = joined.stream().filter(this::hasConcrete).toList();
            if (!floor.isEmpty()) {
                guarded(floor.stream().map(deck -> deck.body().ref()).toList(), () -> bare.add(floor(floor)));
            }
        }
        Set<ElementRef> outOfScope = new HashSet<>(refusals.keySet());
        outOfScope.removeIf(slab -> !Objects.requireNonNull(refusals.get(slab)).outOfScope());
        UnaryOperator<Floor> loads = loading.on(building, bare, outOfScope);
        List<Floor> floors = new ArrayList<>();
        for (Floor floor : bare) {
            guarded(floor.slabs().stream().map(Slab::element).toList(), () -> floors.add(loads.apply(floor)));
        }
        List<SlabResult.Subject> subjects = subjects();
        List<Text> warnings = new ArrayList<>(building.warnings());

        warnings.addAll(building.model().warnings());
        return new Extraction(subjects, floors, refusals, wholes, neighbours, names, warnings);
    }

    private void guarded(List<ElementRef> slabs, Runnable step) {
        Text reason;
        try {
            step.run();
            return;
        } catch (ReasonedException e) {
            reason = e.reason();
        } catch (TopologyException e) {
            reason = TEXT.text("tangled");
        }
        for (ElementRef slab : slabs) {
            refusals.put(slab, new Refusal(false, reason));
        }
    }

    private Floor floor(List<Deck> decks) {
        List<Support> supports = SupportFinder.of(decks, building);
        List<Slab> slabs = new ArrayList<>();
        for (Deck deck : decks) {
            slabs.add(slab(deck));
            List<SupportResult> own = touching(deck, supports);
            supportsOfSlab.put(deck.body().ref(), own);
            neighbours.put(deck.body().ref(), new Neighbours(building).of(deck.body(), own));
        }
        return new Floor(slabs, supports);
    }

    private Optional<Deck> deck(Body slab) {
        names.add(SlabNames.of(slab.element()));
        Inputs given = inputsOf(slab.element(), loading);
        Claim claim = claims.on(slab, given);
        Optional<Refusal> refusal = scope.refusal(claim, claims.has(slab), given);
        if (refusal.isEmpty()) {
            Inputs inputs = loading.inputs(slab.element(), claim.inputs());
            Deck deck = claim.zones().isEmpty()
                    ? new Deck(claim, SlabShape.zones(slab.solid()), otherLayers(slab), inputs)
                    : new Deck(claim, claim.zones(), 0, inputs);
            if (Scope.isForced(given) || !new Ground(building).carries(deck)) {
                systems.put(slab.ref(), claim.system());
                return Optional.of(deck);
            }
        } else if (!refusal.get().outOfScope()) {
            systems.put(slab.ref(), claim.system());
        }
        refusals.put(slab.ref(), refusal.orElse(new Refusal(true, TEXT.text("onGround"))));
        return Optional.empty();
    }

    /** Some exporters list every layer and draw only the concrete, so no more is taken off than the body has to spare. */
    private double otherLayers(Body slab) {
        double concrete = building.materials().concreteDepthM(slab.element());
        double all =
                slab.layers().stream().mapToDouble(MaterialLayer::thicknessM).sum();
        return concrete == 0 ? 0 : Math.max(0, Math.min(all, slab.thicknessM()) - concrete);
    }

    private boolean hasConcrete(Deck deck) {
        if (deck.concrete().isEmpty()) {
            refusals.put(deck.body().ref(), new Refusal(false, TEXT.text("duplicate")));
        }
        return !deck.concrete().isEmpty();
    }

    private Slab slab(Deck deck) {
        Body body = deck.body();
        Claim claim = deck.claim();
        List<Input> measured = new ArrayList<>();
        Text from = deck.otherLayersM() > 0.001
                ? TEXT.text("fromLayers", body.ref().id())
                : TEXT.text(
                        body.isFromMesh() ? "fromMesh" : "fromBody", body.ref().id());
        measured.add(new Input(
                "thicknessMm", Numbers.brief(1000 * deck.concrete().get(0).thicknessM()), "mm", Source.MODEL, from));
        Optional<Input> stated = deck.inputs().find(FloorKeys.SYSTEM).map(Sourced::shown);
        if (stated.isPresent() || claim.system() != SystemKind.SOLID) {
            measured.add(stated.orElse(new Input("system", claim.system().name(), "", Source.MODEL, claim.why())));
        }
        measured.addAll(claim.measured());
        List<MissingCheck> missing = new ArrayList<>(claim.missing());
        if (!building.warnings().isEmpty()) {
            missing.add(new MissingCheck("loading.unreadElements", TEXT.text("unreadElements")));
        }
        double xAxis = claim.xAxisRad()
                .orElseGet(() -> Frame.edgeDirection(
                        body.solid().plan(),
                        building.shapes().xAxis(body.element()).angle()));
        return new Slab(
                body.ref(),
                deck.concrete(),
                xAxis,
                deck.inputs(),
                List.of(),
                measured,
                missing,
                claim.system(),
                claim.features());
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
        building.slabs().forEach(slab -> subjects.add(subject(slab.element())));
        for (Element slab : building.model().elements("IfcSlab")) {
            List<ElementRef> whole = claims.wholes().get(slab);
            Optional<Text> fault = building.fault(slab);
            if (whole != null) {
                refusals.put(
                        slab.ref(),
                        new Refusal(true, TEXT.text("partOf", whole.get(0).label())));
                if (building.body(slab)
                        .filter(body -> body.material().isCastWithSlab())
                        .isPresent()) {
                    wholes.put(slab.ref(), whole);
                }
                subjects.add(subject(slab));
            } else if (fault.isPresent()) {
                boolean container = building.isContainer(slab, "IfcSlab");
                refusals.put(slab.ref(), new Refusal(container, container ? TEXT.text("container") : fault.get()));
                subjects.add(subject(slab));
            }
        }
        return subjects;
    }

    private SlabResult.Subject subject(Element slab) {
        ElementRef whole = wholes.getOrDefault(slab.ref(), List.of(slab.ref())).get(0);
        return new SlabResult.Subject(
                slab.ref(),
                slab.storey(),
                building.body(slab)
                        .map(body -> SlabShape.geometry(body.solid()))
                        .orElse(null),
                supportsOfSlab.getOrDefault(whole, List.of()),
                systems.get(whole));
    }
}
