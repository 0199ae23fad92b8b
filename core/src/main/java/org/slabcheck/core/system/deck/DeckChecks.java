package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.strip.Bay;
import org.slabcheck.core.system.strip.Bending;
import org.slabcheck.core.system.strip.Demands;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.system.strip.Station;
import org.slabcheck.core.system.strip.TopBars;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The checks in use that rest on the sheet, for one section and one set of effects. */
record DeckChecks(OneWaySlab slab, DeckSection section, Bending bending, TopBars top) {
    private static final Catalog TEXT = Catalog.of(DeckChecks.class);

    List<Check> all() {
        Sagging sagging = section.sagging();
        double exact = sagging.exact(section.steel()).momentNmm() / 1e6;
        Text axis = sagging.axisInSheeting() ? TEXT.text("axisInSheeting", exact) : TEXT.text("axisInConcrete", exact);
        List<Check> checks = new ArrayList<>(bending.sagging(section.saggingResistance(), axis));
        new Connection(slab, section, bending).checks().stream().limit(1).forEach(checks::add);
        shear(
                        "shear.vertical",
                        TEXT.text("verticalShear"),
                        1,
                        (bay, station) -> station.ultimate().shear(),
                        () -> TEXT.text("shearNote"))
                .ifPresent(checks::add);
        double force = slab.concentratedKn();
        if (force > 0) {
            // A load nearer to the support than twice the depth goes into it by a strut: EN 1992-1-1 6.2.2(6).
            shear(
                            "shear.pointLoad",
                            TEXT.text("pointShear"),
                            2,
                            (bay, station) ->
                                    station.unloaded().shear() + force * bay.pointShear(bending.panel(), station),
                            bending::pointNote)
                    .ifPresent(checks::add);
        }
        punching().ifPresent(checks::add);
        deflection().ifPresent(checks::add);
        return checks;
    }

    /** From the given number of effective depths beyond the faces of the supports. */
    private Optional<Check> shear(
            String id, Text title, int depths, ToDoubleBiFunction<Bay, Station> demand, Supplier<Text> note) {
        Resistance inSagging = section.shearResistance();
        Function<Station, Resistance> at =
                station -> station.ultimate().hogging() > station.ultimate().sagging()
                        ? section.shearResistance(top.at(station.at(), section.depthMm()))
                        : inSagging;
        double from = depths * bending.panel().effectiveDepthM() - 1e-3;
        return bending.demands()
                .worst((bay, station) -> station.clearM() < from || bay.isLip()
                        ? 0
                        : demand.applyAsDouble(bay, station) / at.apply(station).value())
                .map(place -> {
                    Resistance resistance = at.apply(place.station());
                    return new Check(
                                    id,
                                    title,
                                    resistance.clause(),
                                    demand.applyAsDouble(place.bay(), place.station()),
                                    resistance.value(),
                                    "kN/m",
                                    place.station().at(),
                                    note.get())
                            .withWorking(resistance.working());
                });
    }

    private Optional<Check> punching() {
        Stream<Demands.Force> codes = slab.concentratedUse().stream()
                .filter(use -> use.concentratedKn() > 0)
                .map(use -> new Demands.Force(
                        slab.concentratedKn(), use.patchMm(), bending.panel().middle()));
        return Stream.concat(codes, bending.demands().forces().stream())
                .map(force -> {
                    Resistance resistance = section.punchingResistance(force.sideMm());
                    return new Check(
                                    "punching.pointLoad",
                                    TEXT.text("punching"),
                                    resistance.clause(),
                                    Math.max(0, force.forceKn()),
                                    resistance.value(),
                                    "kN",
                                    force.at(),
                                    TEXT.text("punchingNote", force.sideMm()))
                            .withWorking(resistance.working());
                })
                .max(Comparator.comparingDouble(Check::utilisation));
    }

    private Optional<Check> deflection() {
        double sagging = section.stiffness();
        Map<BarLayer, Double> hogging = new HashMap<>();
        ToDoubleBiFunction<Bay, Station> stiffness = (bay, station) -> bay.kind() == Bay.Kind.CANTILEVER
                ? Math.min(
                        sagging,
                        hogging.computeIfAbsent(
                                top.at(bay.bearings().get(0).at(), section.depthMm()), section::stiffness))
                : sagging;
        ToDoubleBiFunction<Bay, Station> millimetres = (bay, station) ->
                station.deflectionMm() * bending.panel().stiffnessKnM2() / stiffness.applyAsDouble(bay, station);
        Function<Bay, Resistance> limit =
                bay -> slab.rules.service().deflectionLimit(1000 * bay.lengthM(), bay.kind() == Bay.Kind.CANTILEVER);
        return bending.demands()
                .worst((bay, station) -> bay.isLip()
                        ? 0
                        : millimetres.applyAsDouble(bay, station)
                                / limit.apply(bay).value())
                .map(place -> {
                    double value = millimetres.applyAsDouble(place.bay(), place.station());
                    Resistance allowed = limit.apply(place.bay());
                    List<Step> steps = new ArrayList<>(List.of(
                            Step.given("EI", stiffness.applyAsDouble(place.bay(), place.station()), "kNm2/m")
                                    .by(DeckSection.CODE + "9.8.2(5)"),
                            Step.given("δ", value, "mm")));
                    steps.addAll(allowed.working());
                    return new Check(
                                    "deflection.total",
                                    TEXT.text("deflection"),
                                    DeckSection.CODE + "9.8.2",
                                    value,
                                    allowed.value(),
                                    "mm",
                                    place.station().at(),
                                    TEXT.text("deflectionNote"))
                            .withWorking(steps);
                });
    }
}
