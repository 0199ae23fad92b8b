package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;

/** Everything that the model says of one slab's voids. */
final class SlabReading {
    private static final Catalog TEXT = Catalog.of(SlabReading.class);

    private static final List<SystemKind> KINDS = List.of(SystemKind.VOIDED, SystemKind.WAFFLE, SystemKind.RIBBED);
    private static final List<Vocabulary> WORDS = KINDS.stream()
            .map(kind -> Vocabulary.of(SlabReading.class, kind.name()))
            .toList();
    private static final Vocabulary SOLID = Vocabulary.of(SlabReading.class, "SOLID");

    /** Unnamed elements must take this share of the plan to be formers, and not boxes for lights and pipes. */
    private static final double LEAST_SHARE = 0.08;

    private static final double THINNEST_VOIDED_M = 0.199;

    private final Survey survey;
    private final Formers formers;
    private final Body slab;
    private final Optional<SystemKind> stated;
    private final Optional<Claim> named;

    SlabReading(Survey survey, Formers formers, Body slab) {
        this.survey = survey;
        this.formers = formers;
        this.slab = slab;
        stated = survey.statedSystem(slab.element());
        named = stated.map(kind -> Claim.of(slab, kind, TEXT.text("stated"))).or(this::byName);
    }

    /** Thousands of openings make a body too intricate to evaluate, but the slab without them is a plain one. */
    static Optional<Claim> withoutBody(Survey survey, Formers formers, Element slab) {
        Building building = survey.building();
        if (slab.openings().size() < 3 || slab.predefinedType().equals("BASESLAB")) {
            return Optional.empty();
        }
        Solid whole = building.shapes().body(slab, opening -> false);
        Set<Element> voids =
                elements(cutBy(slab, formers, SlabShape.zones(whole).get(0)));
        Solid solid = building.shapes().body(slab, opening -> !voids.contains(opening));
        Body body = Body.of(slab, solid, building.materials().of(slab), Role.SLAB);
        SlabReading reading = new SlabReading(survey, formers, body);
        return body.material().isCastWithSlab() ? reading.openings().flatMap(reading::measured) : Optional.empty();
    }

    Optional<Claim> claim() {
        if (stated.filter(kind -> !KINDS.contains(kind)).isPresent()) {
            return Optional.empty();
        }
        try {
            Optional<Drawn> inBody = BodyVoids.of(slab.solid(), slab.ref().id());
            return inBody.flatMap(this::measured)
                    .or(() -> withFormers())
                    .or(() -> new RibBeams(survey.building(), slab)
                            .under(plainZones().get(0))
                            .flatMap(this::measuredAsIs))
                    .or(() -> described(
                            inBody.filter(drawn -> !drawn.hollows().isEmpty()).isPresent()));
        } catch (TopologyException e) {
            return Optional.of(named.orElse(Claim.of(slab, SystemKind.SOLID, TEXT.text("stated")))
                    .refused(TEXT.text("tangled")));
        }
    }

    private Optional<Claim> byName() {
        List<String> names = slab.names();
        if (SOLID.firstIn(Body.namesOf(slab.element())).isPresent()) {
            return Optional.empty();
        }
        // "Waffle with void formers" is a waffle, so the general words come last.
        return IntStream.of(1, 2, 0)
                .boxed()
                .flatMap(i -> WORDS.get(i).firstIn(names).stream()
                        .map(name -> Claim.of(slab, KINDS.get(i), TEXT.text("byName", name))))
                .findFirst();
    }

    private Layers layers(double drawnM) {
        return Layers.of(slab.layers(), survey.building().materials(), drawnM, named.isPresent());
    }

    private List<Slab.Zone> plainZones() {
        List<Slab.Zone> whole = SlabShape.zones(slab.solid());
        List<Slab.Zone> structure = layers(slab.thicknessM()).structure(whole);
        return structure.isEmpty() ? whole : structure;
    }

    private static List<Formers.Former> cutBy(Element slab, Formers formers, Slab.Zone zone) {
        return Formers.within(
                slab.openings().stream()
                        .flatMap(opening -> formers.measure(opening).stream())
                        .toList(),
                zone);
    }

    private Optional<Drawn> openings() {
        List<Slab.Zone> zones = SlabShape.zones(slab.solid());
        List<Formers.Former> voids = cutBy(slab.element(), formers, zones.get(0));
        Text from = TEXT.text("fromOpenings", voids.size(), slab.ref().id());
        return Optional.of(new Drawn(hollows(voids), zones, List.of(), from));
    }

    private Optional<Claim> withFormers() {
        List<Slab.Zone> zones = plainZones();
        List<Formers.Former> all = formers.in(zones.get(0));
        List<Formers.Former> known = all.stream().filter(SlabReading::isNamed).toList();
        List<Formers.Former> inside = known.isEmpty() ? all : known;
        double area = inside.stream()
                .mapToDouble(former -> former.hollow().plan().getArea())
                .sum();
        if (inside.isEmpty()
                || (known.isEmpty() && area < LEAST_SHARE * zones.get(0).area().getArea())) {
            return Optional.empty();
        }
        Element first = inside.get(0).element();
        Text from = TEXT.text("fromFormers", inside.size(), first.ref().label());
        Optional<Claim> claim = measuredAsIs(new Drawn(hollows(inside), zones, List.of(), from));
        if (claim.isEmpty()
                && area > LEAST_SHARE * zones.get(0).area().getArea()
                && (!known.isEmpty() || inside.size() > 8)) {
            // Formers that show no ribs, such as one block for a whole bay, still say that the slab is not solid.
            Claim voided = named.orElse(Claim.of(slab, SystemKind.VOIDED, from));
            return Optional.of(voided.withZones(zones).absorbing(List.copyOf(elements(inside))));
        }
        return claim;
    }

    private static boolean isNamed(Formers.Former former) {
        return Formers.WORDS.firstIn(Formers.names(former.element())).isPresent();
    }

    private static List<Hollow> hollows(List<Formers.Former> formers) {
        List<Hollow> pieces = formers.stream().map(Formers.Former::hollow).toList();
        return pieces.isEmpty() || pieces.get(0).isRound() ? pieces : Hollow.joined(pieces);
    }

    private static Set<Element> elements(List<Formers.Former> formers) {
        return formers.stream().map(Formers.Former::element).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** For zones that still hold the finishes. */
    private Optional<Claim> measured(Drawn drawn) {
        List<Slab.Zone> zones = layers(drawn.zones().get(0).thicknessM()).structure(drawn.zones());
        return zones.isEmpty()
                ? Optional.empty()
                : measuredAsIs(new Drawn(drawn.hollows(), zones, drawn.parts(), drawn.from()));
    }

    private Optional<Claim> measuredAsIs(Drawn drawn) {
        Slab.Zone zone = drawn.zones().get(0);
        double soffit = zone.topM() - zone.thicknessM();
        double hint = Frame.edgeDirection(
                slab.solid().plan(),
                survey.building().shapes().xAxis(slab.element()).angle());
        List<Hollow> hollows = drawn.hollows().stream()
                .flatMap(hollow -> hollow.above(soffit).stream())
                .toList();
        return Grid.of(hollows, soffit, zone.topM(), hint).map(grid -> claimOf(drawn, grid));
    }

    private Claim claimOf(Drawn drawn, Grid grid) {
        Slab.Zone zone = drawn.zones().get(0);
        Cells cells = grid.field().cells();
        List<Formers.Former> inside = formers.in(zone);
        Claim claim = Claim.of(slab, stated.orElse(cells.kind()), drawn.from())
                .withZones(drawn.zones())
                .withXAxis(grid.angleRad())
                .with(grid.field())
                .withInputs(VoidedKeys.describing(cells, drawn.from()))
                .withInputs(Stream.of(VoidedKeys.SOLID_HEAD, VoidedKeys.SOLID_STRIP)
                        .map(key -> new Sourced<>(key, 0.0, Source.MODEL, drawn.from()))
                        .toList())
                .withMeasured(List.of(new Input(
                        "voidVolumeM3", Numbers.brief(grid.field().volumeM3()), "m3", Source.MODEL, drawn.from())))
                .absorbing(drawn.parts())
                .absorbing(new RibBeams(survey.building(), slab)
                        .within(zone, cells.main().webMm() / 1000).stream()
                                .filter(joist ->
                                        !inside.isEmpty() && drawn.parts().isEmpty())
                                .toList());
        double filled = inside.stream()
                .mapToDouble(former -> former.hollow().volumeM3())
                .sum();
        if (filled > grid.field().volumeM3() / 2) {
            Element largest = Collections.max(
                            inside,
                            Comparator.comparingDouble(former -> former.hollow().volumeM3()))
                    .element();
            claim = claim.absorbing(List.copyOf(elements(inside)))
                    .withInputs(List.of(
                            cells.round() && cells.isClosed()
                                    ? Fillers.none(largest.ref().label())
                                    : Fillers.weight(Formers.names(largest))))
                    .withMeasured(List.of(
                            new Input("voidFormers", Integer.toString(inside.size()), "", Source.MODEL, drawn.from())));
        }
        if (drawn.zones().stream()
                .skip(1)
                .anyMatch(other -> !formers.in(other).isEmpty()
                        || drawn.hollows().stream()
                                .anyMatch(hollow ->
                                        other.area().intersects(hollow.plan().getInteriorPoint())))) {
            claim = claim.lacking(new MissingCheck("shear.otherThickness", TEXT.text("otherThickness")));
        }
        return grid.irregular() == 0
                ? claim
                : claim.lacking(new MissingCheck("shear.irregularVoids", TEXT.text("irregular", grid.irregular())));
    }

    /** A slab that is drawn solid. Its layers may give its flanges; the rest must come from the user. */
    private Optional<Claim> described(boolean hasHollows) {
        Layers layers = layers(slab.thicknessM());
        Optional<Claim> claim = named.or(() -> layers.core()
                .map(core -> Claim.of(
                        slab,
                        core.bottomFlangeM() > 0 ? SystemKind.VOIDED : SystemKind.RIBBED,
                        TEXT.text("byLayer", core.layer().name()))));
        if (hasHollows) {
            return claim.map(found -> found.refused(TEXT.text("noPattern")));
        }
        List<Sourced<?>> inputs = layers.core()
                .map(SlabReading::inputs)
                .orElseGet(
                        () -> List.copyOf(Fillers.blocks(slab.names()).stream().toList()));
        return claim.or(this::byUnreadFormers)
                .map(found -> found.withZones(plainZones()).withInputs(inputs));
    }

    /** Formers whose shapes cannot be read may be in any slab of their storey that is thick enough. */
    private Optional<Claim> byUnreadFormers() {
        return formers.unreadIn(slab.element().storey())
                .filter(former -> slab.thicknessM() > THINNEST_VOIDED_M)
                .map(former -> Claim.of(
                        slab,
                        SystemKind.VOIDED,
                        TEXT.text("byUnreadFormer", former.ref().label())));
    }

    private static List<Sourced<?>> inputs(Layers.Core core) {
        Text from = TEXT.text("fromLayer", core.layer().name(), core.layer().entityId());
        List<Sourced<?>> inputs = new ArrayList<>();
        inputs.add(new Sourced<>(VoidedKeys.TOP_FLANGE, Hollow.millimetres(core.topFlangeM()), Source.MODEL, from));
        if (core.bottomFlangeM() > 0) {
            inputs.add(new Sourced<>(
                    VoidedKeys.BOTTOM_FLANGE, Hollow.millimetres(core.bottomFlangeM()), Source.MODEL, from));
        }
        inputs.add(Fillers.weight(List.of(core.layer().name())));
        return inputs;
    }
}
