package org.slabcheck.core.system.precast.check;

import java.util.List;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.precast.field.End;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.text.Catalog;

/** The bearing length that a unit needs, to EN 1992-1-1 10.9.5.2, in mm and MPa. */
final class Bearings {
    private static final Catalog TEXT = Catalog.of(Bearings.class);
    /** Taken for the weaker of the unit and a support of concrete or steel. */
    private static final double FCD = 20;

    private static final double PAD_STRESS = 15;
    private static final double MASONRY_STRESS = 2.5;

    /** Tables 10.2 and 10.3, by the bearing stress: up to 0.15 fcd, up to 0.4 fcd, and above. */
    private static final int[] LEAST_LINE = {25, 30, 40};

    private static final int[] LEAST_RIB = {55, 70, 80};
    private static final int[] STEEL_LINE = {0, 0, 10};
    private static final int[] STEEL_RIB = {5, 10, 15};
    private static final int[] OTHER_LINE = {10, 15, 25};
    private static final int[] OTHER_RIB = {20, 25, 35};

    private Bearings() {}

    /** For an end that rests on a support. */
    static Check length(Actions actions, int side) {
        Unit unit = actions.unit;
        End end = unit.end(side);
        boolean ribs = unit.make().isTee();
        List<Material> under =
                end.seats().stream().map(seat -> material(seat.support())).toList();
        boolean steel = under.stream().allMatch(material -> material == Material.STEEL);
        boolean weak = under.stream().anyMatch(material -> material == Material.MASONRY || material == Material.TIMBER);
        double width = end.coverage()
                * (ribs
                        ? unit.section().whole().narrowest(0.05 * unit.make().depthMm, 0.2 * unit.make().depthMm)
                        : 1000 * unit.widthM());
        double force = 1000 * Math.max(0, actions.reactionKn(side));
        double strength = weak ? MASONRY_STRESS : ribs ? PAD_STRESS : 0.4 * FCD;
        double length = 1000 * end.bearingM();
        double stress = force / (width * length);
        int band = stress <= 0.15 * FCD ? 0 : stress <= 0.4 * FCD ? 1 : 2;
        double least = (ribs ? LEAST_RIB : LEAST_LINE)[band];
        double a1 = Math.max(least, force / (width * strength));
        double a2 = (steel ? ribs ? STEEL_RIB : STEEL_LINE : ribs ? OTHER_RIB : OTHER_LINE)[band];
        double a3 = ribs ? 15 : 5;
        double span = 1000 * unit.spanM();
        double gap = steel ? Math.max(10, Math.min(30, span / 1200)) : Math.max(15, Math.min(40, span / 1200 + 5));
        double needed = a1 + a2 + a3 + Math.hypot(gap, span / 2500);
        Check check = new Check(
                        "bearing.length",
                        TEXT.text("bearing"),
                        "EN 1992-1-1 10.9.5.2",
                        needed,
                        length,
                        "mm",
                        actions.at(side * unit.spanM()),
                        TEXT.text("bearingNote", force / 1000, strength))
                .withWorking(List.of(
                        Step.of(
                                "a_1",
                                a1,
                                "mm",
                                "max(a_1,min, F_Ed / (b_1 f_Rd))",
                                "max({}, {} / ({} × {}))",
                                least,
                                force,
                                width,
                                strength),
                        Step.of(
                                "a",
                                needed,
                                "mm",
                                "a_1 + a_2 + a_3 + √(Δa_2^2 + Δa_3^2)",
                                "{} + {} + {} + √({}^2 + {}^2)",
                                a1,
                                a2,
                                a3,
                                gap,
                                span / 2500)));
        return check.holds() ? check : check.withRemedy(TEXT.text("longerBearing", 5 * Math.ceil(needed / 5)));
    }

    private static Material material(Support support) {
        if (support instanceof Support.Wall wall) {
            return wall.material() == Material.UNKNOWN ? Material.MASONRY : wall.material();
        }
        return support instanceof Support.Beam beam
                ? beam.material()
                : ((Support.Column) support).below().material();
    }
}
