package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.loads.Loading;
import org.slabcheck.ifc.loads.SlabNames;
import org.slabcheck.ifc.model.Element;

/** Takes a model's slabs through scope, joining, supports and loads. A fault in one slab stops only that one. */
final class Extractor {
    private static final Catalog TEXT = Catalog.of(Extractor.class);

    private final Loading loading;
    private final Map<Element, Inputs> given = new HashMap<>();
    private final Map<ElementRef, Refusal> refusals = new HashMap<>();
    private final Map<ElementRef, List<ElementRef>> wholes = new HashMap<>();
    private final Map<ElementRef, SystemKind> systems = new HashMap<>();
    private final Map<ElementRef, List<SupportResult>> supportsOfSlab = new HashMap<>();
    private final Map<ElementRef, List<ElementRef>> neighbours = new HashMap<>();
    private final List<SlabNames> names = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();

    Extractor(Loading loading) {
        this.loading = loading;
    }

    Extraction run(Building drawn) {
        Function<Element, Inputs> inputs = this::given;
        List<Body> plausible = drawn.slabs().stream()
                .filter(slab -> Scope.isPlausible(slab, given(slab.element()), drawn))
                .toList();
        if (!plausible.isEmpty()) {
            drawn.readStructure();
        }
        Claims claims = new Claims(new Survey(drawn, plausible, inputs));
        List<Body> taken = new ArrayList<>(claims.bodies());
        taken.addAll(new Strays(drawn.recast(taken, claims.wholes().keySet()), inputs).find(claims));
        Building building = drawn.recast(taken, claims.wholes().keySet());
        Scope scope = new Scope(building);
        List<Deck> decks = new ArrayList<>();
        for (Body slab : building.slabs()) {
            decks.addAll(Refusal.guarded(List.of(slab.ref()), refusals, () -> deck(slab, claims, scope, building)));
        }
        Assembly assembly = new Assembly(building);
        List<Layout> layouts = assembly.floors(decks);
        refusals.putAll(assembly.refusals);
        Set<Element> parts = new HashSet<>(claims.wholes().keySet());
        for (Body slab : building.slabs()) {
            Optional<List<ElementRef>> filling = Optional.ofNullable(assembly.duplicates.get(slab.ref()));
            filling.ifPresent(others -> warnings.add(
                    TEXT.text("duplicate", slab.ref().label(), others.get(0).label())));
            filling.or(() -> Optional.ofNullable(assembly.drops.get(slab.ref())))
                    .ifPresent(whole -> {
                        absorb(slab.ref(), whole, true);
                        parts.add(slab.element());
                    });
        }
        List<Floor> floors = loaded(layouts, drawn.recast(taken, parts));
        List<SlabResult.Subject> subjects = subjects(building, claims);
        floors = DamagedFloors.marked(floors, building);
        warnings.addAll(building.warnings());
        warnings.addAll(building.model().warnings());
        return new Extraction(subjects, floors, refusals, wholes, neighbours, names, warnings);
    }

    /** A fault in them is reported later, if the element turns out to be a floor. */
    private Inputs given(Element element) {
        return given.computeIfAbsent(element, key -> {
            try {
                return loading.inputs(element, List.of());
            } catch (ReasonedException e) {
                return new Inputs(List.of());
            }
        });
    }

    private List<Deck> deck(Body slab, Claims claims, Scope scope, Building building) {
        names.add(SlabNames.of(slab.element()));
        Inputs stated = given(slab.element());
        Claim claim = claims.on(slab, stated);
        systems.put(slab.ref(), claim.system());
        Optional<Refusal> refusal = scope.refusal(claim, claims.has(slab.element()), stated);
        if (refusal.isEmpty()) {
            Deck deck = Deck.of(claim, loading.inputs(slab.element(), claim.inputs()), building.materials());
            if (!deck.patches().isEmpty() && Downstands.of(deck).hasOtherRibs()) {
                refusal = Refusal.notChecked(TEXT.text("ribs"));
            } else if (!deck.patches().isEmpty()) {
                return List.of(deck);
            }
        }
        refusals.put(slab.ref(), refusal.orElse(new Refusal(false, TEXT.text("noConcreteLayer"))));
        return List.of();
    }

    private List<Floor> loaded(List<Layout> layouts, Building building) {
        if (!layouts.isEmpty()) {
            building.readStructure();
        }
        Slabs slabs = new Slabs(building);
        Neighbours around = new Neighbours(building);
        List<Floor> bare = new ArrayList<>();
        for (Layout layout : layouts) {
            bare.addAll(Refusal.guarded(layout.decks().stream().map(Deck::ref).toList(), refusals, () -> {
                for (Deck deck : layout.decks()) {
                    List<SupportResult> own = touching(deck, layout.supports());
                    supportsOfSlab.put(deck.ref(), own);
                    neighbours.put(deck.ref(), around.of(deck.body(), own));
                }
                return List.of(slabs.floor(layout));
            }));
        }
        Set<ElementRef> outOfScope = new HashSet<>(refusals.keySet());
        outOfScope.removeIf(slab -> !isOutOfScope(slab));
        UnaryOperator<Floor> loads = loading.on(building, bare, outOfScope);
        List<Floor> floors = new ArrayList<>();
        for (Floor floor : bare) {
            floors.addAll(Refusal.guarded(
                    floor.slabs().stream().map(Slab::element).toList(), refusals, () -> List.of(loads.apply(floor))));
        }
        return floors;
    }

    private boolean isOutOfScope(ElementRef slab) {
        Refusal refusal = refusals.get(slab);
        return refusal != null && refusal.outOfScope();
    }

    private static List<SupportResult> touching(Deck deck, List<Support> supports) {
        Geometry plan = deck.plan();
        Set<ElementRef> listed = new HashSet<>();
        return supports.stream()
                .filter(support -> support.footprint().isWithinDistance(plan, Floor.CONTACT_M))
                .filter(support -> !support.element().equals(deck.ref()))
                .filter(support -> listed.add(support.element()))
                .sorted(Comparator.comparingInt(support -> support.element().id()))
                .map(support -> new SupportResult(support.element(), support.kind(), support.footprint()))
                .toList();
    }

    private void absorb(ElementRef part, List<ElementRef> whole, boolean sharesVerdict) {
        refusals.put(part, new Refusal(true, TEXT.text("partOf", whole.get(0).label())));
        if (sharesVerdict) {
            wholes.put(part, whole);
        }
    }

    private List<SlabResult.Subject> subjects(Building building, Claims claims) {
        List<Element> listed =
                new ArrayList<>(building.slabs().stream().map(Body::element).toList());
        for (Element slab : building.model().elements("IfcSlab")) {
            List<ElementRef> whole = claims.wholes().get(slab);
            Optional<Text> fault = building.fault(slab);
            if (whole != null) {
                absorb(
                        slab.ref(),
                        whole,
                        building.body(slab)
                                .filter(body -> body.material().isCastWithSlab())
                                .isPresent());
                Refusal.guarded(List.of(), refusals, () -> List.of(names.add(SlabNames.of(slab))));
                listed.add(slab);
            } else if (fault.isPresent()) {
                refusals.put(slab.ref(), unreadable(slab, fault.get(), building));
                listed.add(slab);
            }
        }
        loading.shapelessFloors().forEach((slab, reason) -> {
            refusals.put(slab.ref(), new Refusal(false, reason));
            listed.add(slab);
        });
        Map<ElementRef, List<ElementRef>> direct = Map.copyOf(wholes);
        wholes.replaceAll((part, whole) -> outermost(whole, direct).distinct().toList());
        return listed.stream().map(slab -> subject(slab, building)).toList();
    }

    /** A plank may be part of a topping that is itself drawn twice. */
    private static Stream<ElementRef> outermost(List<ElementRef> slabs, Map<ElementRef, List<ElementRef>> wholes) {
        return slabs.stream()
                .flatMap(slab -> wholes.containsKey(slab)
                        ? outermost(wholes.getOrDefault(slab, List.of()), wholes)
                        : Stream.of(slab));
    }

    private Refusal unreadable(Element slab, Text fault, Building building) {
        if (building.isContainer(slab)) {
            return new Refusal(true, TEXT.text("container"));
        }
        return Scope.refusalByNames(slab, given(slab)).orElse(new Refusal(false, fault));
    }

    private SlabResult.Subject subject(Element slab, Building building) {
        List<ElementRef> whole = wholes.getOrDefault(slab.ref(), List.of(slab.ref()));
        Optional<Body> body = building.body(slab);
        List<SupportResult> supports = whole.stream()
                .flatMap(each -> supportsOfSlab.getOrDefault(each, List.of()).stream())
                .distinct()
                .filter(support -> !wholes.containsKey(slab.ref())
                        || support.plan()
                                .isWithinDistance(body.orElseThrow().solid().plan(), Floor.CONTACT_M))
                .toList();
        return new SlabResult.Subject(
                slab.ref(),
                slab.storey(),
                body.map(each -> SlabShape.geometry(each.solid())).orElse(null),
                supports,
                isOutOfScope(whole.get(0)) ? null : systems.get(whole.get(0)));
    }
}
