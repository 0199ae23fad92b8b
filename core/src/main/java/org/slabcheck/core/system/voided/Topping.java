package org.slabcheck.core.system.voided;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.UseCategory;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;

/**
 * The top flange as it spans from rib to rib, by yield lines. Its one mesh resists at the ribs and between them, so the
 * sum of the two moments is what counts. Arching, which is strong in so short a span, is left out.
 *
 * @param spreadKnM2 the greatest ultimate load on the flange, with its own weight
 * @param deadKnM2 the part of that which acts together with the concentrated load
 * @param pointKn the ultimate concentrated load of the floor's use
 * @param patchMm the side of its square
 * @param lineKnPerM the heaviest wall that stands on it, ultimate
 */
record Topping(
        ConcreteRules rules, double spreadKnM2, double deadKnM2, double pointKn, double patchMm, double lineKnPerM) {
    private static final Catalog TEXT = Catalog.of(Topping.class);

    /** Concrete alone cannot yield, and its greatest elastic moment is at most this many times the sum. */
    private static final double BRITTLE = 1.25;

    /** The loads on a hollow area, under the worst of the code's combinations. */
    static Topping of(List<Load> carried, Geometry hollow, Cells cells, ConcreteRules rules, DesignCode code) {
        List<Load> on = carried.stream()
                .filter(load -> load.where().getDimension() == 1
                        ? Plan.lineWithin(load.where(), hollow).getLength()
                                > cells.main().spacingMm() / 1000
                        : load.where().getDimension() == 2
                                && Plan.intersection(load.where(), hollow).getArea() > 1.5)
                .toList();
        List<Coordinate> places = on.stream()
                .filter(load -> load.where().getDimension() == 2)
                .map(load -> Plan.intersection(load.where(), hollow)
                        .getInteriorPoint()
                        .getCoordinate())
                .toList();
        double own = code.ultimateFactor(Action.PERMANENT)
                * code.concreteWeightKnM3()
                * cells.main().topFlangeMm()
                / 1000;
        UseCategory use = on.stream()
                .filter(load -> load.action() == Action.IMPOSED)
                .map(load -> code.category(load.category()))
                .max(Comparator.comparingDouble(UseCategory::concentratedKn))
                .orElse(code.category(""));
        double line = on.stream()
                .filter(load -> load.where().getDimension() == 1)
                .mapToDouble(load -> on.stream()
                        .filter(other -> other.where().equalsExact(load.where()))
                        .mapToDouble(other -> code.ultimateFactor(other.action()) * other.intensity())
                        .sum())
                .max()
                .orElse(0);
        return new Topping(
                rules,
                own + heaviest(on, places, code),
                own
                        + heaviest(
                                on.stream()
                                        .filter(load -> load.action().isPermanent())
                                        .toList(),
                                places,
                                code),
                code.ultimateFactor(Action.IMPOSED) * use.concentratedKn(),
                use.patchMm(),
                line);
    }

    private static double heaviest(List<Load> loads, List<Coordinate> places, DesignCode code) {
        double heaviest = 0;
        for (Coordinate at : places) {
            List<Load> here = loads.stream()
                    .filter(load ->
                            load.where().getDimension() == 2 && load.where().intersects(Plan.point(at)))
                    .toList();
            for (Combination combination : code.ultimate()) {
                heaviest = Math.max(
                        heaviest,
                        here.stream()
                                .mapToDouble(load -> combination.factor(load) * load.intensity())
                                .sum());
            }
        }
        return heaviest;
    }

    /** The flange spans across the voids: along the axis of the other ribs, or both ways. */
    private static List<Axis> spanning(Cells cells) {
        return cells.ribs().keySet().stream().map(Axis::other).toList();
    }

    double use(Cage cage) {
        return bending(cage).utilisation();
    }

    Comparison bending(Cage cage) {
        Cells cells = cage.cells();
        double[] clear = cells.ribs().values().stream()
                .mapToDouble(Topping::clearM)
                .sorted()
                .toArray();
        double a = clear[0];
        double r = cells.isTwoWay() ? a / clear[1] : 0;
        double k = Math.pow(Math.sqrt(3 + r * r) - r, 2) / 24;
        double spread = k * spreadKnM2 * a * a + lineKnPerM * a / (4 + 12 * r * r);
        double point = k * deadKnM2 * a * a + pointKn / (2 * Math.PI);
        Resistance resistance = spanning(cells).stream()
                .map(axis -> resistance(cage, axis))
                .min(Comparator.comparingDouble(Resistance::value))
                .orElseThrow();
        List<Step> steps = List.of(
                Step.of("k", k, "", "(√(3 + r²) - r)² / 24", "(√(3 + {}²) - {})² / 24", r, r),
                Step.of(
                        "m_1",
                        spread,
                        "kNm/m",
                        "k q a² + w a / (4 + 12 r²)",
                        "{} × {} × {}² + {} × {} / {}",
                        k,
                        spreadKnM2,
                        a,
                        lineKnPerM,
                        a,
                        4 + 12 * r * r),
                Step.of("m_2", point, "kNm/m", "k g a² + Q / 2π", "{} × {} × {}² + {} / 2π", k, deadKnM2, a, pointKn));
        return new Comparison(
                "bending.topFlange",
                TEXT.text("topFlange"),
                resistance.clause(),
                Math.max(spread, point),
                resistance.value(),
                "kNm/m",
                TEXT.text("topFlangeNote", cells.main().topFlangeMm(), 1000 * a),
                () -> Stream.concat(steps.stream(), resistance.working().stream())
                        .toList());
    }

    /** Over a round or haunched void the flange is twice as thick well before it reaches the rib. */
    private static double clearM(Rib rib) {
        double below =
                Math.max(rib.hollow().topMm() - rib.topFlangeMm(), (rib.hollow().topMm() + rib.bottomFlangeMm()) / 2);
        return Math.max(rib.hollow().widthAt(below), rib.hollow().widestMm() / 2) / 1000;
    }

    private Resistance resistance(Cage cage, Axis axis) {
        CrossSection atRib = cage.flange(Layer.of(true, axis));
        Resistance plain = rules.plainBending(atRib);
        Resistance alone = Resistance.of(
                Step.of("m_R", plain.value() / BRITTLE, "kNm/m", "m_R,pl / 1.25", "{} / 1.25", plain.value()),
                plain.clause());
        if (atRib.tension().areaMm2() == 0) {
            return alone;
        }
        Resistance hogging = rules.bending(atRib);
        double sagging = rules.bending(cage.flange(Layer.of(false, axis))).value();
        double sum = hogging.value() + sagging;
        return sum < alone.value()
                ? alone
                : Resistance.of(
                        Step.of("m_R", sum, "kNm/m", "m_R,rib + m_R,span", "{} + {}", hogging.value(), sagging),
                        hogging.clause());
    }

    /** Shear beside the rib under the spread load. */
    Comparison shear(Cage cage) {
        Axis axis = spanning(cage.cells()).get(0);
        double a = cage.cells().ribs().values().stream()
                .mapToDouble(Topping::clearM)
                .min()
                .orElseThrow();
        Resistance resistance = rules.shear().resistance(cage.flange(Layer.of(true, axis)));
        Step demand = Step.of("v", spreadKnM2 * a / 2, "kN/m", "q a / 2", "{} × {} / 2", spreadKnM2, a);
        return new Comparison(
                "shear.topFlange",
                TEXT.text("topFlangeShear"),
                resistance.clause(),
                demand.value(),
                resistance.value(),
                "kN/m",
                Comparison.NO_NOTE,
                () -> Stream.concat(Stream.of(demand), resistance.working().stream())
                        .toList());
    }
}
