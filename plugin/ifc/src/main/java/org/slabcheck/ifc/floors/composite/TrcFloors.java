package org.slabcheck.ifc.floors.composite;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.spec.composite.CompositeKeys;
import org.slabcheck.core.spec.composite.TrcKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.MaterialLayer;

/** Finds the slabs that are cast on planks of textile-reinforced concrete. */
final class TrcFloors {
    private static final Catalog TEXT = Catalog.of(TrcFloors.class);
    private static final Vocabulary TRC = Vocabulary.of(TrcFloors.class, "TRC");
    private static final double THICKEST_FLANGE_M = 0.045;

    private final Survey survey;
    private final Formers planks;

    TrcFloors(Survey survey) {
        this.survey = survey;
        planks = new Formers(
                survey.building(),
                element -> TRC.firstIn(Formers.namesOf(element)).isPresent(),
                body -> body.thicknessM() <= THICKEST_FLANGE_M
                        || Ribs.on(body.solid()).isPresent());
    }

    /** Whether a slab is itself a plank, which is a floor only where nothing is cast on it. */
    boolean isPlank(Body slab) {
        return planks.all().contains(slab);
    }

    /** The ribbed planks that are drawn as beams, plates or proxies. */
    Stream<Body> otherPlanks() {
        return planks.all().stream()
                .filter(plank -> !plank.element().isA("IfcSlab")
                        && !plank.element().isA("IfcCovering")
                        && !plank.element().isA("IfcBuildingElementPart"))
                .filter(plank -> plank.solid().cells().size() > 2
                        && plank.solid().top() - plank.solid().bottom() < 0.5);
    }

    Optional<Claim> claim(Body slab) {
        List<Body> below = planks.under(slab);
        Optional<Text> why = below.stream()
                .findFirst()
                .map(plank -> TEXT.text("byPlank", plank.ref().label()))
                .or(() -> TRC.firstIn(slab.names()).map(name -> TEXT.text("byName", name)))
                .or(() -> survey.statedSystem(slab.element())
                        .filter(SystemKind.TRC::equals)
                        .map(stated -> TEXT.text("stated")))
                .or(() -> Optional.of(TEXT.text("byData"))
                        .filter(any -> Facts.isStated(TrcKeys.TEXTILE_AREA, slab, survey)));
        return why.map(reason -> describe(Claim.of(slab, SystemKind.TRC, reason), below));
    }

    private Claim describe(Claim bare, List<Body> below) {
        Body slab = bare.body();
        Body plank = below.isEmpty() ? slab : below.get(0);
        Claim claim = bare.absorbing(below.stream().map(Body::element).toList());
        Facts facts = new Facts();
        Text shape = TEXT.text("fromShape", plank.ref().label());
        Optional<Ribs> profile = Ribs.on(plank.solid());
        if (profile.isPresent()) {
            Ribs ribs = profile.get();
            facts.putMetres(TrcKeys.MODULE, ribs.pitchM(), shape);
            facts.putMetres(TrcKeys.FLANGE, ribs.plateM(), shape);
            facts.putMetres(TrcKeys.RIB_HEIGHT, ribs.heightM(), shape);
            facts.putMetres(TrcKeys.RIB_WIDTH, ribs.tipM(), shape);
            facts.putMetres(TrcKeys.UNDERCUT, Math.max(0, ribs.tipM() - ribs.rootM()) / 2, shape);
            if (ribs.core().getArea() > 1e-5) {
                facts.putMetres(TrcKeys.CORE_WIDTH, ribs.core().getWidth(), shape);
                facts.putMetres(TrcKeys.CORE_HEIGHT, ribs.core().getHeight(), shape);
            }
            claim = facts.spanning(claim, ribs.directionRad(), survey, shape);
        } else if (isPlank(plank)) {
            facts.putMetres(TrcKeys.FLANGE, plank.thicknessM(), shape);
        }
        List<InputKey<?>> keys = Stream.<InputKey<?>>concat(TrcKeys.ALL.stream(), Stream.of(CompositeKeys.PROPS))
                .toList();
        facts.readProperties(slab.element(), survey, keys);
        facts.readProperties(plank.element(), survey, keys);
        facts.readProduct(plank, survey);
        Predicate<MaterialLayer> isTrc = layer -> TRC.isIn(layer.name());
        slab.layers().stream()
                .filter(isTrc.and(layer -> layer.thicknessM() <= THICKEST_FLANGE_M))
                .forEach(layer ->
                        facts.putMetres(TrcKeys.FLANGE, layer.thicknessM(), TEXT.text("fromLayer", layer.name())));
        List<Slab.Zone> whole = below.isEmpty() && profile.isPresent()
                ? List.of(new Slab.Zone(
                        slab.solid().plan(),
                        profile.get().heightM() + profile.get().plateM(),
                        slab.solid().top()))
                : Formers.whole(slab.solid(), Ribs.under(slab.solid()));
        return claim.withInputs(facts.all())
                .withZones(Formers.zones(
                        slab,
                        whole,
                        Formers.dropM(slab, below),
                        isTrc,
                        survey.building().materials()));
    }
}
