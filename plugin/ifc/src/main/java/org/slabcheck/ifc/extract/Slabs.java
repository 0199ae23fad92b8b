package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;

/** Turns a floor's decks into the slabs that the calculation takes, with what was measured and what is left out. */
final class Slabs {
    static final String UNREAD_ELEMENTS = "loading.unreadElements";

    private static final Catalog TEXT = Catalog.of(Slabs.class);

    /** Up to this pitch, a span's true length changes its deflection by no more than 3 %. */
    private static final double NEARLY_LEVEL_DEG = 10;

    private final Building building;
    private final List<Element> unread;

    Slabs(Building building) {
        this.building = building;
        unread = building.unread();
    }

    Floor floor(Layout layout) {
        List<MissingCheck> shared = new ArrayList<>();
        if (unread.stream().anyMatch(member -> mayTouch(member, layout))) {
            shared.add(new MissingCheck(UNREAD_ELEMENTS, TEXT.text("unreadElements")));
        }
        if (!layout.assumed().isEmpty()) {
            List<String> walls =
                    layout.assumed().stream().limit(3).map(ElementRef::label).toList();
            shared.add(new MissingCheck("analysis.assumedSupports", TEXT.text("assumedSupports", walls)));
        }
        List<Support> supports = new ArrayList<>(layout.supports());
        List<Downstands> decks = layout.decks().stream().map(Downstands::of).toList();
        decks.forEach(deck -> supports.addAll(deck.beams()));
        if (supports.addAll(Folds.of(layout))) {
            shared.add(new MissingCheck("analysis.foldedPlate", TEXT.text("foldedPlate")));
        }
        return new Floor(decks.stream().map(deck -> slab(deck.slab(), shared)).toList(), supports);
    }

    /** A member with no body at all may be anywhere. */
    private boolean mayTouch(Element member, Layout floor) {
        return building.body(member)
                .map(body -> floor.decks().stream()
                        .map(deck -> deck.body().solid())
                        .anyMatch(slab -> body.solid().top() > slab.bottom() - Head.STOREY_M
                                && body.solid().bottom() < slab.top() + Head.STOREY_M
                                && body.solid().plan().isWithinDistance(slab.plan(), 1)))
                .orElse(true);
    }

    private Slab slab(Deck deck, List<MissingCheck> shared) {
        Body body = deck.body();
        Claim claim = deck.claim();
        List<MissingCheck> missing = new ArrayList<>(deck.missing());
        missing.addAll(shared);
        if (claim.zones().isEmpty() && hasUnmeasuredLayers(body)) {
            missing.add(new MissingCheck("materials.layers", TEXT.text("noLayerThickness")));
        }
        List<Input> measured = measured(deck);
        double pitch =
                deck.patches().stream().mapToDouble(Patch::pitchDeg).max().orElse(0);
        if (pitch > 0.5) {
            measured.add(new Input(
                    "pitchDeg", Numbers.brief(Math.rint(10 * pitch) / 10), "°", Source.MODEL, fromBody(body)));
        }
        if (pitch > NEARLY_LEVEL_DEG) {
            missing.add(new MissingCheck("analysis.pitch", TEXT.text("pitch")));
        }
        double xAxis = claim.xAxisRad()
                .orElseGet(() -> Frame.edgeDirection(
                        body.solid().plan(),
                        building.shapes().xAxis(body.element()).angle()));
        return new Slab(
                body.ref(),
                deck.patches().stream().map(Patch::zone).toList(),
                xAxis,
                deck.inputs(),
                slopeWeight(deck),
                measured,
                missing,
                claim.system(),
                claim.features());
    }

    /** Steel among its materials is the reinforcement, and no layer. */
    private boolean hasUnmeasuredLayers(Body body) {
        List<Material> materials = body.layers().stream()
                .map(building.materials()::of)
                .filter(material -> material != Material.STEEL)
                .toList();
        return materials.size() > 1
                && materials.stream().anyMatch(material -> material != Material.CONCRETE)
                && body.layers().stream().allMatch(layer -> layer.thicknessM() == 0);
    }

    private List<Input> measured(Deck deck) {
        Body body = deck.body();
        Claim claim = deck.claim();
        boolean layered = claim.zones().isEmpty() && Deck.otherLayersM(body, building.materials()) > 0;
        List<Input> measured = new ArrayList<>();
        measured.add(new Input(
                "thicknessMm",
                Numbers.brief(1000 * deck.main().thicknessM()),
                "mm",
                Source.MODEL,
                layered ? TEXT.text("fromLayers", body.ref().id()) : fromBody(body)));
        if (body.isFromMesh()) {
            measured.add(new Input("shape", "mesh", "", Source.MODEL, fromBody(body)));
        }
        Optional<Input> scope = deck.inputs().find(FloorKeys.SCOPE).map(Sourced::shown);
        if (scope.isPresent() || (body.role() != Role.SLAB && claim.system() == SystemKind.SOLID)) {
            measured.add(scope.orElse(new Input(
                    "scope",
                    "floor",
                    "",
                    Source.MODEL,
                    TEXT.text("stray", body.ref().type()))));
        }
        Optional<Input> system = deck.inputs().find(FloorKeys.SYSTEM).map(Sourced::shown);
        if (system.isPresent() || claim.system() != SystemKind.SOLID) {
            measured.add(system.orElse(new Input("system", claim.system().name(), "", Source.MODEL, claim.why())));
        }
        measured.addAll(claim.measured());
        return measured;
    }

    private static Text fromBody(Body body) {
        return body.isFromMesh()
                ? TEXT.text("fromMesh", body.ref().id())
                : TEXT.text("fromBody", body.ref().id());
    }

    /** On plan a sloping slab weighs 1 / cos(pitch) times its thickness; this is the part beyond the thickness. */
    private static List<Load> slopeWeight(Deck deck) {
        Solid solid = deck.body().solid();
        double meanDepth = solid.volume() / solid.plan().getArea();
        List<Load> loads = new ArrayList<>();
        for (Patch patch : deck.patches()) {
            double secant = Math.hypot(1, patch.tilt().slope());
            // A unit's zones enclose its cores and the air between its ribs.
            double depth = deck.isPlate() ? patch.thicknessM() : Math.min(patch.thicknessM(), meanDepth / secant);
            if (secant > 1.001) {
                loads.add(new Load(
                        patch.area(), Material.CONCRETE.weightKnM3() * depth * (secant - 1), Action.PERMANENT));
            }
        }
        return loads;
    }
}
