package org.slabcheck.core.system.deck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.composite.DeckKeys;
import org.slabcheck.core.system.strip.Bay;
import org.slabcheck.core.system.strip.Bending;
import org.slabcheck.core.system.strip.Demands;
import org.slabcheck.core.system.strip.OneWaySlab;
import org.slabcheck.core.system.strip.Station;
import org.slabcheck.core.text.Catalog;

/** The check of longitudinal shear, by whichever method the sheet's test values allow. */
final class Connection {
    private static final Catalog TEXT = Catalog.of(Connection.class);
    private static final String ID = "shear.longitudinal";

    private final OneWaySlab slab;
    private final DeckSection section;
    private final Bending bending;

    Connection(OneWaySlab slab, DeckSection section, Bending bending) {
        this.slab = slab;
        this.section = section;
        this.bending = bending;
    }

    /** Whether the test values for either method are given. */
    static boolean isTested(InputLog log) {
        return hasMk(log) || log.useIfGiven(DeckKeys.TAU).isPresent();
    }

    /** One for each method that has its test values, the more favourable first: the code accepts either. */
    List<Check> checks() {
        Optional<Check> mk =
                hasMk(slab.log) ? mk(slab.log.use(DeckKeys.M), slab.log.use(DeckKeys.K)) : Optional.empty();
        return Stream.of(mk, slab.log.useIfGiven(DeckKeys.TAU).flatMap(this::partial))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Check::utilisation))
                .toList();
    }

    private static boolean hasMk(InputLog log) {
        return log.useIfGiven(DeckKeys.M).isPresent()
                && log.useIfGiven(DeckKeys.K).isPresent();
    }

    private Optional<Check> mk(double m, double k) {
        double force = slab.concentratedKn();
        List<Check> checks = new ArrayList<>();
        for (Bay bay : bending.demands().bays()) {
            if (bay.kind() != Bay.Kind.CANTILEVER) {
                Station end = most(bay, station -> station.ultimate().shear());
                double moment = most(bay, station -> station.ultimate().sagging())
                        .ultimate()
                        .sagging();
                checks.add(mk(m, k, bay, end, end.ultimate().shear(), moment));
                Station middle = most(bay, station -> -Math.abs(station.offsetM() - bay.lengthM() / 2));
                if (force > 0) {
                    checks.add(mk(
                            m,
                            k,
                            bay,
                            end,
                            end.unloaded().shear() + force * bay.pointShear(bending.panel(), middle),
                            bending.underPoint(bay, middle, force)));
                }
            }
        }
        return checks.stream().reduce((a, b) -> b.utilisation() > a.utilisation() * (1 + 1e-9) ? b : a);
    }

    /** The shear span is M / V, and no less than a quarter of the equivalent span where the slab is continuous. */
    private Check mk(double m, double k, Bay bay, Station end, double shearKn, double momentKnm) {
        double share = bay.kind() == Bay.Kind.INNER ? 0.8 : bay.kind() == Bay.Kind.END ? 0.9 : 1;
        double equivalent = 1000 * share * bay.lengthM();
        double shearSpan =
                Math.max(equivalent / 4, Math.min(1000 * momentKnm / Math.max(shearKn, 1e-6), equivalent / 2));
        double dp = section.sheetDepthMm();
        double area = section.sheet().areaMm2();
        // A negative k can leave no resistance at all on a long span.
        double resistance =
                Math.max(0.01, ShearBond.mkResistanceN(1000, dp, area, shearSpan, m, k, ShearBond.GAMMA_VS) / 1e3);
        return new Check(
                        ID,
                        TEXT.text("longitudinalMk"),
                        DeckSection.CODE + "9.7.3 (9.7)",
                        shearKn,
                        resistance,
                        "kN/m",
                        end.at(),
                        TEXT.text("mkNote"))
                .withWorking(List.of(
                        Step.given("V_Ed", shearKn, "kN/m"),
                        Step.of(
                                "L_s",
                                shearSpan,
                                "mm",
                                "max(L_e / 4, min(M_Ed / V_Ed, L_e / 2))",
                                "max({} / 4, min(1000 * {} / {}, {} / 2))",
                                equivalent,
                                momentKnm,
                                shearKn,
                                equivalent),
                        Step.of(
                                "V_l,Rd",
                                resistance,
                                "kN/m",
                                "b * d_p / γ_Vs * (m * A_p / (b * L_s) + k)",
                                "{} / {} * ({} * {} / (1000 * {}) + {})",
                                dp,
                                ShearBond.GAMMA_VS,
                                m,
                                area,
                                shearSpan,
                                k)));
    }

    private Optional<Check> partial(double tau) {
        Sagging sagging = section.sagging();
        Optional<Step> anchorage = anchorage();
        double anchorageN = 1000 * anchorage.map(Step::value).orElse(0.0);
        double force = slab.concentratedKn();
        ToDoubleFunction<Demands.Place> lengthMm = place -> 1000
                * Math.max(
                        0,
                        Math.min(
                                place.station().offsetM(),
                                place.bay().lengthM() - place.station().offsetM()));
        Function<Demands.Place, Sagging.Resistance> resistance =
                place -> sagging.partial(tau * 1000 * lengthMm.applyAsDouble(place) + anchorageN);
        ToDoubleFunction<Demands.Place> moment = place ->
                Math.max(place.station().ultimate().sagging(), bending.underPoint(place.bay(), place.station(), force));
        return bending.demands()
                .worst((bay, station) -> {
                    Demands.Place place = new Demands.Place(bay, station);
                    return 1e6
                            * moment.applyAsDouble(place)
                            / resistance.apply(place).momentNmm();
                })
                .map(place -> {
                    double length = lengthMm.applyAsDouble(place);
                    List<Step> steps = new ArrayList<>(List.of(
                            Step.given("L_x", length, "mm"), Step.given("M_Ed", moment.applyAsDouble(place), "kNm/m")));
                    anchorage.ifPresent(steps::add);
                    steps.add(Step.of(
                            "N_c,max",
                            tau * length + anchorageN / 1e3,
                            "kN/m",
                            "τ_u,Rd * b * L_x + P_Rd",
                            "{} * {} + {}",
                            tau,
                            length,
                            anchorageN / 1e3));
                    steps.addAll(section.working(resistance.apply(place)));
                    return new Check(
                                    ID,
                                    TEXT.text("longitudinalPartial"),
                                    DeckSection.CODE + "9.7.3(8)",
                                    moment.applyAsDouble(place),
                                    resistance.apply(place).momentNmm() / 1e6,
                                    "kNm/m",
                                    place.station().at(),
                                    TEXT.text("partialNote"))
                            .withWorking(steps);
                });
    }

    /** In kN/m, if studs are given in full and lie far enough from the sheet's end. */
    private Optional<Step> anchorage() {
        Optional<Double> stud = slab.log.useIfGiven(DeckKeys.STUD);
        Optional<Double> spacing = slab.log.useIfGiven(DeckKeys.STUD_SPACING);
        Optional<Double> edge = slab.log.useIfGiven(DeckKeys.STUD_EDGE);
        if (stud.isEmpty()
                || spacing.isEmpty()
                || edge.isEmpty()
                || edge.get() < 1.5 * ShearBond.collarMm(stud.get())) {
            return Optional.empty();
        }
        double bearing = ShearBond.anchorageN(
                stud.get(),
                edge.get(),
                section.profile().thicknessMm(),
                section.sheet().yieldMpa());
        double own = studN(stud.get());
        return Optional.of(Step.of(
                        "P_Rd",
                        Math.min(bearing, own) / spacing.get(),
                        "kN/m",
                        "min(k_φ * d_do * t * f_yp,d, k_t * P_stud) / s",
                        "min({} * {} * {} * {}, {}) / {}",
                        ShearBond.bearingFactor(stud.get(), edge.get()),
                        ShearBond.collarMm(stud.get()),
                        section.profile().thicknessMm(),
                        section.sheet().yieldMpa(),
                        own,
                        spacing.get())
                .by(DeckSection.CODE + "9.7.4"));
    }

    /** 6.6.3.1 and 6.6.4.2 for one of two studs in a rib, of 450 MPa and of the least height that the code allows. */
    private double studN(double diameterMm) {
        Profile profile = section.profile();
        double concrete =
                0.29 * Math.sqrt(section.strengths().fck() * section.strengths().ecm());
        double solid = diameterMm * diameterMm * Math.min(0.8 * 450 * Math.PI / 4, concrete) / 1.25;
        return solid
                * Math.min(
                        0.7,
                        0.7
                                / Math.sqrt(2)
                                * profile.ribWidthMm()
                                / profile.depthMm()
                                * 2
                                * diameterMm
                                / profile.depthMm());
    }

    private static Station most(Bay bay, ToDoubleFunction<Station> value) {
        return Collections.max(bay.stations(), Comparator.comparingDouble(value));
    }
}
