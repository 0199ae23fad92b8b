package org.slabcheck.core.system.precast.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.precast.prestress.Formulas;
import org.slabcheck.core.system.precast.prestress.Grades;
import org.slabcheck.core.system.precast.prestress.Pretensioned;
import org.slabcheck.core.system.precast.prestress.Profile;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Stresses, camber and deflection of a unit with known strands. Formulas work in N and mm. */
final class ServiceChecks {
    private static final Catalog TEXT = Catalog.of(ServiceChecks.class);
    /** The share of the unit's creep that is over before anything is built on it. */
    private static final double EARLY_CREEP = 0.4;

    private final Actions actions;
    private final Pretensioned unit;
    private final Grades grades;

    ServiceChecks(Actions actions, Pretensioned unit) {
        this.actions = actions;
        this.unit = unit;
        this.grades = unit.grades();
    }

    /** Nothing is shared or averaged yet when the strands are released. */
    List<Check> release() {
        double depth = actions.unit.section().whole().depth();
        Station bottom = actions.worst(any -> true, at -> atRelease(at, 0)).orElseThrow();
        Station top = actions.worst(any -> true, at -> -atRelease(at, depth)).orElseThrow();

        return List.of(
                actions.check(
                                "stress.release.compression",
                                TEXT.text("releaseCompression"),
                                "EN 1992-1-1 5.10.2.2(5)",
                                atRelease(bottom, 0),
                                0.7 * grades.fckRelease(),
                                "MPa",
                                bottom,
                                TEXT.text("releaseNote"))
                        .withWorking(releaseWorking(
                                bottom,
                                0,
                                Step.of(
                                        "σ_c,max",
                                        0.7 * grades.fckRelease(),
                                        "MPa",
                                        "0.7 f_ck(t)",
                                        "0.7 × {}",
                                        grades.fckRelease()))),
                actions.check(
                                "stress.release.tension",
                                TEXT.text("releaseTension"),
                                "EN 1992-1-1 7.1(2)",
                                -atRelease(top, depth),
                                grades.fctmRelease(),
                                "MPa",
                                top,
                                TEXT.text("releaseNote"))
                        .withWorking(releaseWorking(top, depth, Step.given("f_ctm(t)", grades.fctmRelease(), "MPa"))));
    }

    Check jacking() {
        double greatest = Math.min(0.8 * grades.fpk(), 0.9 * 0.86 * grades.fpk());
        return new Check(
                        "stress.strands",
                        TEXT.text("jacking"),
                        "EN 1992-1-1 5.10.2.1",
                        grades.jacking(),
                        greatest,
                        "MPa",
                        actions.at(0),
                        TEXT.text("jackingNote"))
                .withWorking(List.of(Step.of(
                        "σ_p,max",
                        greatest,
                        "MPa",
                        "min(0.8 f_pk, 0.9 × 0.86 f_pk)",
                        "min(0.8 × {}, 0.774 × {})",
                        grades.fpk(),
                        grades.fpk())));
    }

    Check cracking() {
        return tension(
                "cracking.service",
                TEXT.text("cracking"),
                "EN 1992-1-1 7.1(2)",
                Station::serviceKnm,
                grades.fctm(),
                TEXT.text("crackingNote"));
    }

    /** Table 7.1N: under the frequent combination among chlorides, and else under the quasi-permanent one. */
    Check decompression(boolean chlorides) {
        return tension(
                "cracking.decompression",
                TEXT.text("decompression"),
                "EN 1992-1-1 7.3.1, Table 7.1N",
                chlorides ? Station::frequentKnm : Station::lastingKnm,
                0,
                TEXT.text("decompressionNote"));
    }

    Check compression() {
        Station at = actions.worst(any -> true, this::lastingCompression).orElseThrow();
        return actions.check(
                        "stress.service.compression",
                        TEXT.text("serviceCompression"),
                        "EN 1992-1-1 7.2(3)",
                        lastingCompression(at),
                        0.45 * grades.fck(),
                        "MPa",
                        at,
                        TEXT.text("serviceCompressionNote"))
                .withWorking(List.of(
                        Step.given("M_qp", at.lastingKnm(), "kNm"),
                        Step.given("σ_c", lastingCompression(at), "MPa"),
                        Step.of("σ_c,max", 0.45 * grades.fck(), "MPa", "0.45 f_ck", "0.45 × {}", grades.fck())));
    }

    /** The section is uncracked. A hole lowers the stiffness by its mean effect along the span. */
    List<Check> deflections() {
        Profile whole = actions.unit.section().whole();
        double span = 1000 * actions.unit.spanM();
        double ecm = Formulas.ecm(grades.fck());
        double softer = Deflections.softening(actions);
        double ei = ecm * whole.inertia() / softer;
        double both = ecm
                * unit.topping()
                        .elastic(whole, 1000 * actions.unit.widthM(), grades.fck())
                        .inertia()
                / softer;
        double own = 1e6 * actions.own.maxMomentKnm();
        double perMoment = span * span / 8 / (ecm * whole.inertia());
        double first = unit.hoggingMoment(whole, unit.atRelease(own)) * perMoment;
        double last = unit.hoggingMoment(whole, unit.atLast(own, 1e6 * actions.lasting.maxMomentKnm())) * perMoment;
        double ownSag = 1e12 * actions.own.sagKnm3() / ei;
        double wetSag = 1e12 * (actions.wet.sagKnm3() - actions.own.sagKnm3()) / ei;
        double laterSag = 1e12 * (actions.lasting.sagKnm3() - actions.wet.sagKnm3()) / both;
        double early = unit.creep();
        double late = Formulas.creep(
                grades.humidity(), grades.fck(), actions.unit.section().notionalSize(), Pretensioned.LOADING_AGE);
        double camber = (first - ownSag) * (1 + EARLY_CREEP * early);
        double lift = last + early * (first + last) / 2;
        double total = ownSag * (1 + early) + (wetSag + laterSag) * (1 + late) - lift;
        Step lifted = Step.of(
                "a_p", lift, "mm", "a_p∞ + φ (a_p0 + a_p∞) / 2", "{} + {} × ({} + {}) / 2", last, early, first, last);
        List<Check> checks = new ArrayList<>();
        checks.add(Deflections.check(
                actions,
                "deflection.camber",
                TEXT.text("camber"),
                Math.max(camber, -total),
                actions.national.deflectionRatio(),
                TEXT.text("camberNote"),
                List.of(Step.of(
                        "a_0",
                        camber,
                        "mm",
                        "(a_p0 − a_g)(1 + 0.4 φ)",
                        "({} − {}) × (1 + 0.4 × {})",
                        first,
                        ownSag,
                        early))));
        checks.add(Deflections.check(
                actions,
                "deflection.total",
                TEXT.text("deflection"),
                total,
                actions.national.deflectionRatio(),
                TEXT.text("deflectionNote"),
                List.of(
                        lifted,
                        Step.of(
                                "a",
                                total,
                                "mm",
                                "a_g (1 + φ) + a_qp (1 + φ_28) − a_p",
                                "{} × (1 + {}) + {} × (1 + {}) − {}",
                                ownSag,
                                early,
                                wetSag + laterSag,
                                late,
                                lift))));
        if (Deflections.carriesWalls(actions)) {
            checks.add(active(total, camber, wetSag));
        }
        return checks;
    }

    private Check active(double total, double camber, double topping) {
        double later = total + camber - topping;
        Step sum = Step.of("Δa", later, "mm", "a + a_0 − a_t", "{} + {} − {}", total, camber, topping);
        return Deflections.check(
                actions, "deflection.active", TEXT.text("active"), later, 500, TEXT.text("activeNote"), List.of(sum));
    }

    private Check tension(
            String id, Text title, String clause, ToDoubleFunction<Station> moment, double limit, Text note) {
        ToDoubleFunction<Station> resistance =
                at -> unit.momentAtTension(at.place(), last(at), 1e6 * at.wetKnm(), limit) / 1e6;
        Station at = actions.worst(
                        any -> true,
                        station -> moment.applyAsDouble(station) / Math.max(0.001, resistance.applyAsDouble(station)))
                .orElseThrow();
        double stress =
                unit.concreteStress(at.place().profile(), last(at), unit.developed(at.place()), 1e6 * at.wetKnm(), 0);
        double modulus =
                (limit + stress > 0 ? unit.composite(at.place()) : at.place().profile()).bottomModulus();
        return actions.check(id, title, clause, moment.applyAsDouble(at), resistance.applyAsDouble(at), "kNm", at, note)
                .withWorking(List.of(
                        Step.given("M_s", moment.applyAsDouble(at), "kNm"),
                        Step.given("σ_pm0", unit.atRelease(1e6 * at.ownKnm()).bottom(), "MPa")
                                .by("EN 1992-1-1 5.10.4"),
                        Step.given("σ_pm∞", last(at).bottom(), "MPa").by("EN 1992-1-1 (5.46)"),
                        Step.given("σ_b(P, M_g)", stress, "MPa"),
                        Step.of(
                                "M_sr",
                                resistance.applyAsDouble(at),
                                "kNm",
                                "M_g + (σ_b + f_ct) W_b",
                                "{} + ({} + {}) × {} / 1000",
                                at.wetKnm(),
                                stress,
                                limit,
                                modulus / 1000)));
    }

    private double atRelease(Station at, double height) {
        return unit.concreteStress(
                at.alone().profile(),
                unit.atRelease(1e6 * at.ownKnm()),
                at.alone().developed(0.8 * unit.transmission()),
                1e6 * at.ownKnm(),
                height);
    }

    private List<Step> releaseWorking(Station at, double height, Step limit) {
        Profile profile = at.alone().profile();
        Pretensioned.Stresses stresses = unit.atRelease(1e6 * at.ownKnm());
        double share = at.alone().developed(0.8 * unit.transmission());
        return List.of(
                Step.given("σ_pm0", stresses.bottom(), "MPa").by("EN 1992-1-1 5.10.4"),
                Step.of(
                        "σ_c",
                        atRelease(at, height),
                        "MPa",
                        "P / A + (M_g − P e)(y − y_c) / I",
                        "{} / {} + ({} − {}) × 10^6 × ({} − {}) / ({} × 10^6)",
                        share * unit.force(stresses),
                        profile.area(),
                        at.ownKnm(),
                        share * unit.hoggingMoment(profile, stresses) / 1e6,
                        height,
                        profile.centroid(),
                        profile.inertia() / 1e6),
                limit);
    }

    private double lastingCompression(Station at) {
        Profile both = unit.composite(at.place());
        return DoubleStream.of(0, at.place().profile().depth())
                .map(height -> unit.concreteStress(
                                at.place().profile(), last(at), unit.developed(at.place()), 1e6 * at.wetKnm(), height)
                        + 1e6 * (at.lastingKnm() - at.wetKnm()) * (height - both.centroid()) / both.inertia())
                .max()
                .orElseThrow();
    }

    private Pretensioned.Stresses last(Station at) {
        return unit.atLast(1e6 * at.ownKnm(), 1e6 * at.lastingKnm());
    }
}
