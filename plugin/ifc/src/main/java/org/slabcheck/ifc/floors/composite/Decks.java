package org.slabcheck.ifc.floors.composite;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;

/** Finds the slabs that are cast on steel sheeting. A sheet with no concrete on it is no floor. */
final class Decks {
    private static final Catalog TEXT = Catalog.of(Decks.class);
    private static final Vocabulary DECK = Vocabulary.of(Decks.class, "STEEL_DECK");
    private static final Vocabulary SHEET = Vocabulary.of(Decks.class, "SHEET");
    private static final Vocabulary COMPOSITE = Vocabulary.of(Decks.class, "COMPOSITE");
    private static final Vocabulary PRECAST = Vocabulary.of(Decks.class, "PRECAST");
    private static final Vocabulary LIGHTWEIGHT = Vocabulary.of(Decks.class, "LIGHTWEIGHT");
    private static final Vocabulary PLATFORM = Vocabulary.of(Decks.class, "PLATFORM");
    private static final Vocabulary BARS = Vocabulary.of(Decks.class, "BARS");
    private static final double DEEPEST_M = 0.25;
    private static final double WIDEST_GAP_M = 0.11;
    private static final double THICKEST_M = 0.003;

    private final Survey survey;
    private final Building building;
    private final Formers sheets;

    Decks(Survey survey) {
        this.survey = survey;
        building = survey.building();
        sheets = new Formers(building, this::mayBeSheet, this::isSheet);
    }

    Optional<Claim> claim(Body slab) {
        if (isThin(slab)) {
            return Optional.empty();
        }
        List<Body> below = sheets.under(slab);
        Optional<Ribs> soffit =
                Ribs.under(slab.solid()).filter(ribs -> ribs.count() >= 2 && ribs.heightM() < DEEPEST_M);
        return why(slab, below, soffit).map(why -> describe(Claim.of(slab, SystemKind.STEEL_DECK, why), below, soffit));
    }

    private Optional<Text> why(Body slab, List<Body> below, Optional<Ribs> soffit) {
        if (!below.isEmpty()) {
            return Optional.of(TEXT.text("bySheet", below.get(0).ref().label()));
        }
        boolean precast = PRECAST.firstIn(slab.names()).isPresent();
        Optional<String> name = DECK.firstIn(slab.names())
                .or(() -> sheetAtUnderside(slab))
                .or(() -> COMPOSITE.firstIn(Body.namesOf(slab.element())).filter(any -> !precast))
                .or(() -> PLATFORM.firstIn(slab.names())
                        .filter(any -> !precast && (soffit.isPresent() || liesOnSteel(slab))));
        if (name.isPresent()) {
            return Optional.of(TEXT.text("byName", name.get()));
        }

        if (survey.statedSystem(slab.element()).equals(Optional.of(SystemKind.STEEL_DECK))) {
            return Optional.of(TEXT.text("stated"));
        }
        if (Facts.isStated(DeckKeys.DEPTH, slab, survey)
                || Facts.isStated(DeckKeys.THICKNESS, slab, survey)
                || slab.element().properties().stream().anyMatch(Synonyms::isOfDeck)) {
            return Optional.of(TEXT.text("byData"));
        }
        // Ribs so low and so close, with sloping sides, are never formed by anything but a sheet.
        return soffit.filter(ribs -> ribs.count() >= 4 && ribs.pitchM() < 0.35 && ribs.heightM() < 0.105 && !precast)
                .filter(ribs -> Math.abs(ribs.rootM() - ribs.tipM()) > 0.005)
                .map(ribs -> TEXT.text("bySoffit"));
    }

    private Claim describe(Claim bare, List<Body> below, Optional<Ribs> soffit) {
        Body slab = bare.body();
        Facts facts = new Facts();
        Claim claim = bare.absorbing(below.stream().map(Body::element).toList());
        List<InputKey<?>> keys = Stream.<InputKey<?>>concat(DeckKeys.ALL.stream(), Stream.of(CompositeKeys.PROPS))
                .toList();
        Body shown = below.isEmpty() ? slab : below.get(0);
        Optional<Ribs> sheet = below.isEmpty() ? Optional.empty() : Ribs.under(shown.solid());
        Optional<Ribs> profile = sheet.or(() -> soffit);
        Text shape =
                TEXT.text("fromShape", (sheet.isPresent() ? shown : slab).ref().label());
        profile.ifPresent(ribs -> {
            facts.putMetres(DeckKeys.DEPTH, ribs.heightM(), shape);
            facts.putMetres(DeckKeys.PITCH, ribs.pitchM(), shape);
            facts.putMetres(DeckKeys.BOTTOM_FLAT, ribs.tipM(), shape);
            facts.putMetres(DeckKeys.TOP_FLAT, ribs.pitchM() - ribs.rootM(), shape);
        });
        facts.readProperties(slab.element(), survey, keys);
        facts.readProperties(shown.element(), survey, keys);
        facts.readProduct(shown, survey);
        sheet.ifPresent(ribs -> facts.putMetres(DeckKeys.THICKNESS, ribs.plateM(), shape));
        if (profile.isPresent()) {
            claim = facts.spanning(claim, profile.get().directionRad(), survey, shape);
        } else if (!below.isEmpty()) {
            claim = plainSheets(claim, shown, facts);
        }
        for (MaterialLayer layer :
                slab.layers().stream().filter(this::isSheetLayer).toList()) {
            InputKey<Double> key = layer.thicknessM() > THICKEST_M ? DeckKeys.DEPTH : DeckKeys.THICKNESS;
            facts.putMetres(key, layer.thicknessM(), TEXT.text("fromLayer", layer.name()));
        }
        DeckNames.read(
                Stream.concat(shown.names().stream(), slab.names().stream())
                        .distinct()
                        .toList(),
                slab.thicknessM(),
                facts);
        double drop = below.isEmpty() && soffit.isEmpty() ? gapAboveBeams(slab, facts) : Formers.dropM(slab, below);
        claim = claim.withInputs(facts.all())
                .withZones(Formers.zones(
                        slab, Formers.whole(slab.solid(), soffit), drop, this::isSheetLayer, building.materials()));
        if (LIGHTWEIGHT.firstIn(slab.names()).isPresent()) {
            claim = claim.lacking(new MissingCheck("materials.lightweight", TEXT.text("lightweight")));
        }
        boolean mixed = sheet.isPresent()
                && below.stream()
                        .filter(other -> !looksLike(other, shown))
                        .anyMatch(other -> differs(other, sheet.get()));
        return mixed ? claim.lacking(new MissingCheck("construction.sheets", TEXT.text("mixedSheets"))) : claim;
    }

    /** Sheets that are drawn as flat plates show their depth or their thickness, and by their length the span. */
    private Claim plainSheets(Claim claim, Body sheet, Facts facts) {
        Text from = TEXT.text("fromShape", sheet.ref().label());
        facts.putMetres(
                sheet.thicknessM() > THICKEST_M ? DeckKeys.DEPTH : DeckKeys.THICKNESS, sheet.thicknessM(), from);
        CentreLine line = CentreLine.of(sheet.solid().plan());
        return line.widthM() < 1.3 && line.lengthM() > 1.5 * line.widthM()
                ? facts.spanning(claim, line.longestPiece().angle(), survey, from)
                : claim;
    }

    /** Some models draw only the concrete above the crests, which then floats over the beams by the sheet's depth. */
    private double gapAboveBeams(Body slab, Facts facts) {
        Solid solid = slab.solid();
        double gap = Stream.of(building.beams(), building.uprights())
                .flatMap(index -> index.near(slab.bounds(), 0).stream())
                .filter(member -> member.role() != Role.COLUMN && member.solid().bottom() < solid.bottom())
                .filter(member -> member.solid().plan().intersects(solid.plan()))
                .mapToDouble(member -> solid.bottom() - member.solid().top())
                .min()
                .orElse(0);
        if (gap < 0.03 || gap > WIDEST_GAP_M) {
            return 0;
        }
        facts.putMetres(DeckKeys.DEPTH, gap, TEXT.text("fromGap"));
        return Math.abs(facts.metres(DeckKeys.DEPTH).orElse(0) - gap) < 0.006 ? gap : 0;
    }

    private boolean liesOnSteel(Body slab) {
        return building.beams().near(slab.bounds(), 0).stream()
                .anyMatch(beam -> beam.material() == Material.STEEL
                        && Math.abs(beam.solid().top() - slab.solid().bottom()) < WIDEST_GAP_M);
    }

    /** Spares most sheets the cutting of a section. */
    private static boolean looksLike(Body sheet, Body other) {
        Solid a = sheet.solid();
        Solid b = other.solid();
        return Math.abs(a.volume() / a.plan().getArea() - b.volume() / b.plan().getArea()) < 1e-5
                && Math.abs(a.top() - a.bottom() - b.top() + b.bottom()) < 0.001
                && Math.abs(Math.sin(Ribs.mainDirection(a) - Ribs.mainDirection(b))) < 0.1;
    }

    private static boolean differs(Body sheet, Ribs main) {
        return Ribs.under(sheet.solid())
                .filter(ribs -> Math.abs(Math.sin(main.directionRad() - ribs.directionRad())) > 0.1
                        || Math.abs(main.heightM() - ribs.heightM()) > 0.002
                        || Math.abs(main.plateM() - ribs.plateM()) > 4e-5)
                .isPresent();
    }

    /** Layers may be listed from either face. Steel in the middle of a build-up, or beyond insulation, is no sheet. */
    private Optional<String> sheetAtUnderside(Body slab) {
        List<MaterialLayer> layers = slab.layers();
        IntPredicate concrete =
                i -> i >= 0 && i < layers.size() && building.materials().of(layers.get(i)) == Material.CONCRETE;
        return IntStream.range(0, layers.size())
                .filter(i -> isSheetLayer(layers.get(i)) && concrete.test(i - 1) != concrete.test(i + 1))
                .mapToObj(i -> layers.get(i).name())
                .findFirst();
    }

    private boolean isSheetLayer(MaterialLayer layer) {
        Material material = building.materials().of(layer);
        boolean bare = material == Material.STEEL && layer.thicknessM() > 0 && !BARS.isIn(layer.name());
        return bare
                || (material != Material.CONCRETE
                        && material != Material.TIMBER
                        && (DECK.isIn(layer.name()) || SHEET.isIn(layer.name())));
    }

    private boolean mayBeSheet(Element element) {
        if (isNamedSheet(element)) {
            return true;
        }
        Material material = building.materials().of(element);
        if (element.isA("IfcSlab") || element.isA("IfcBeam")) {
            return material == Material.STEEL || material == Material.UNKNOWN;
        }
        if (material != Material.STEEL && !(material == Material.UNKNOWN && element.isA("IfcPlate"))) {
            return false;
        }
        // A model may have thousands of small plates, whose corners are much cheaper to read than their shapes.
        Envelope plan = new Envelope();
        building.shapes().points(element).forEach(point -> plan.expandToInclude(point.x(), point.y()));
        return plan.minExtent() > 0.4 && plan.maxExtent() > 1.2;
    }

    private boolean isSheet(Body body) {
        if (body.material() == Material.CONCRETE
                || body.material() == Material.TIMBER
                || body.solid().plan().getArea() < 0.2) {
            return false;
        }

        boolean folded = isThin(body) && body.solid().cells().size() >= 5;
        // A beam may be named for the deck that it carries, but is narrow.
        return (folded
                        || (isNamedSheet(body.element())
                                && body.thicknessM() < DEEPEST_M
                                && (isThin(body)
                                        || body.material() == Material.STEEL
                                        || !body.element().isA("IfcSlab"))))
                && CentreLine.of(body.solid().plan()).widthM() > 0.45;
    }

    private static boolean isNamedSheet(Element element) {
        List<String> names = Formers.namesOf(element);
        return DECK.firstIn(names).or(() -> SHEET.firstIn(names)).isPresent();
    }

    private static boolean isThin(Body body) {
        return body.solid().volume() < Ribs.SHEET_M * body.solid().plan().getArea();
    }
}
