package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.system.precast.prestress.Formulas;
import org.slabcheck.core.system.precast.prestress.Place;
import org.slabcheck.core.system.precast.prestress.Pretensioned;
import org.slabcheck.core.system.precast.prestress.Profile;
import org.slabcheck.core.system.precast.prestress.Topping;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A unit against the resistances that its maker states for a whole unit of the full width. */
final class MakerChecks {
    private static final Catalog TEXT = Catalog.of(MakerChecks.class);
    /** With the strands unknown, those cut at a hole are taken to need this length again to hold, in mm. */
    private static final double ANCHORAGE_MM = 1000;

    private final Actions actions;
    private final InputLog log;

    MakerChecks(Actions actions) {
        this.actions = actions;
        this.log = actions.unit.make().log;
    }

    Optional<Check> bending() {
        return against(
                PrecastKeys.UNIT_MOMENT,
                "bending.sagging",
                TEXT.text("bending"),
                "M_Ed",
                "M_Rd",
                Station::ultimateKnm,
                this::keptInBending);
    }

    Optional<Check> cracking() {
        return against(
                PrecastKeys.UNIT_SERVICE_MOMENT,
                "cracking.service",
                TEXT.text("cracking"),
                "M_s",
                "M_sr",
                Station::serviceKnm,
                this::keptInBending);
    }

    Optional<Check> shear(double flexibleFactor) {
        double webs = actions.unit.section().whole().webWidth();
        return against(
                PrecastKeys.UNIT_SHEAR,
                "shear.vertical",
                TEXT.text("shear"),
                "V_Ed",
                "V_Rd",
                Station::shearKn,
                at -> flexibleFactor
                        * Math.min(
                                at.place().uncut(),
                                actions.unit.make().isTee()
                                        ? at.place().profile().webWidth() / webs
                                        : at.place().width() / (1000 * actions.unit.widthM())));
    }

    /** The camber is not known, and is taken to cancel the sag under the unit's own weight and no more. */
    List<Check> deflections(double fck, Topping topping) {
        Unit unit = actions.unit;
        Profile whole = unit.section().whole();
        Optional<Double> stated = log.useIfGiven(PrecastKeys.UNIT_INERTIA).map(cm4 -> 1e4 * cm4 * unit.shareOfFull());
        double inertia =
                stated.orElse(topping.elastic(whole, 1000 * unit.widthM(), fck).inertia());
        double ecm = Formulas.ecm(fck);
        double creep = Formulas.creep(
                actions.national.humidityPercent(), fck, unit.section().notionalSize(), Pretensioned.LOADING_AGE);
        double scale = 1e12 * Deflections.softening(actions) / ecm;
        double wet = scale
                * (actions.wet.sagKnm3() - actions.own.sagKnm3())
                / Math.min(inertia, topping.thickness() > 0 ? whole.inertia() : inertia);
        double later = scale * (actions.lasting.sagKnm3() - actions.wet.sagKnm3()) / inertia;
        List<Step> working = List.of(
                Step.given("E_cm", ecm, "MPa"),
                Step.given("I", inertia / 1e4, "cm4"),
                Step.given("φ", creep, "").by("EN 1992-1-1 B.1"));
        List<Check> checks = new ArrayList<>();
        checks.add(sag(
                "deflection.total",
                TEXT.text("deflection"),
                wet + later,
                creep,
                actions.national.deflectionRatio(),
                working));
        if (Deflections.carriesWalls(actions)) {
            checks.add(sag("deflection.active", TEXT.text("active"), later, creep, 500, working));
        }
        return checks;
    }

    private Check sag(String id, Text title, double elastic, double creep, double ratio, List<Step> working) {
        Step last = Step.of("a", elastic * (1 + creep), "mm", "a_el (1 + φ)", "{} × (1 + {})", elastic, creep);
        return Deflections.check(
                actions,
                id,
                title,
                elastic * (1 + creep),
                ratio,
                TEXT.text("makerDeflectionNote"),
                Stream.concat(working.stream(), Stream.of(last)).toList());
    }

    private double keptInBending(Station at) {
        Place place = at.place();
        double strands = place.developed(Math.max(1, Math.min(ANCHORAGE_MM, place.toEnd())));
        return Math.min(
                strands,
                place.profile().bottomModulus() / actions.unit.section().whole().bottomModulus());
    }

    private Optional<Check> against(
            InputKey<Double> key,
            String id,
            Text title,
            String effect,
            String symbol,
            ToDoubleFunction<Station> demand,
            ToDoubleFunction<Station> kept) {
        return log.useIfGiven(key).map(stated -> {
            ToDoubleFunction<Station> share =
                    at -> Math.max(0.001, actions.unit.shareOfFull() * kept.applyAsDouble(at));
            Station at = actions.worst(
                            any -> true, station -> demand.applyAsDouble(station) / share.applyAsDouble(station))
                    .orElseThrow();
            double acting = demand.applyAsDouble(at);
            double k = share.applyAsDouble(at);
            Check check = actions.check(
                            id,
                            title,
                            "EN 1992-1-1 10.5",
                            acting,
                            k * stated,
                            key.unit(),
                            at,
                            TEXT.text("makerNote", key.name()))
                    .withWorking(List.of(
                            Step.given(effect, acting, key.unit()),
                            Step.of(symbol, k * stated, key.unit(), "k " + key.name(), "{} × {}", k, stated)));
            return check.holds() || k < 0.1
                    ? check
                    : check.withRemedy(TEXT.text("strongerUnit", key.name(), Math.ceil(acting / k), key.unit()));
        });
    }
}
