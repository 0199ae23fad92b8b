package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.result.Table.Column;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.text.Catalog;

/** The numbers that engineers ask of these floors beside the checks. */
final class Reports {
    private static final Catalog TEXT = Catalog.of(Reports.class);

    /** The methods take 1 kgf as 10 N, so that 25 kN/m3 is 2500 kg/m3. */
    private static final double KG_PER_KN = 100;

    private static final String NO_VALUE = "-";

    private Reports() {}

    static List<Figure> concrete(Slab slab, Layout layout, double weightKn) {
        double area = slab.plan().getArea();
        double gross = slab.zones().stream()
                .mapToDouble(zone -> zone.area().getArea() * zone.thicknessM())
                .sum();
        return List.of(
                new Figure("selfWeightKn", TEXT.text("selfWeight"), weightKn, "kN"),
                new Figure("selfWeightKnM2", TEXT.text("meanSelfWeight"), weightKn / area, "kN/m2"),
                new Figure("concreteM3", TEXT.text("concrete"), gross - layout.voidsM3(), "m3"),
                new Figure("concreteSavedM3", TEXT.text("saved"), layout.voidsM3(), "m3"),
                new Figure("concreteSavedPercent", TEXT.text("saved"), 100 * layout.voidsM3() / gross, "%"),
                new Figure(
                        "solidAreaM2",
                        TEXT.text("solidArea"),
                        area - layout.hollow().getArea(),
                        "m2"));
    }

    /** For closed voids. The frame and the shells stand for a square grid only. */
    static Table equivalents(Cells cells, double weightKnM3) {
        Rib rib = cells.main();
        Equivalents models = new Equivalents(rib, cells.concreteMm(), KG_PER_KN * weightKnM3);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                TEXT.text("plateModel"),
                models.plate().depthMm(),
                NO_VALUE,
                models.plate().density()));
        if (cells.isTwoWay()
                && cells.ribs().values().stream().allMatch(each -> Math.abs(each.spacingMm() - rib.spacingMm()) < 1)) {
            rows.add(List.of(
                    TEXT.text("frameModel"),
                    models.frame().depthMm(),
                    rib.webMm(),
                    models.frame().density()));
            models.shell().ifPresent(shell -> {
                rows.add(List.of(
                        TEXT.text("shellModel"),
                        shell.voided().depthMm(),
                        rib.webMm(),
                        shell.voided().density()));
                rows.add(List.of(
                        TEXT.text("headModel"), shell.voided().depthMm(), shell.headWebMm(), shell.headDensity()));
            });
        }
        List<Column> columns = List.of(
                new Column("model", TEXT.text("model"), ""),
                new Column("depthMm", TEXT.text("depth"), "mm"),
                new Column("webMm", TEXT.text("webWidth"), "mm"),
                new Column("densityKgM3", TEXT.text("density"), "kg/m3"));
        return new Table("equivalents", TEXT.text("equivalents"), columns, rows, false);
    }

    /** The section of each rib, with the elastic stress of the greatest ultimate shear. */
    static Table ribs(Cells cells, RibShear shear) {
        List<List<Object>> rows = new ArrayList<>();
        cells.ribs().forEach((axis, rib) -> {
            double force = shear.knPerM(axis) * rib.spacingMm() / 1000;
            rows.add(List.of(
                    axis.name(),
                    rib.spacingMm(),
                    rib.areaMm2(),
                    rib.inertiaMm4() / 1e4,
                    shear.knPerM(axis),
                    force,
                    rib.shearStressMpa(force)));
        });
        List<Column> columns = List.of(
                new Column("along", TEXT.text("along"), ""),
                new Column("spacingMm", TEXT.text("ribSpacing"), "mm"),
                new Column("areaMm2", TEXT.text("area"), "mm2/rib"),
                new Column("inertiaCm4", TEXT.text("inertia"), "cm4/rib"),
                new Column("shearKnPerM", TEXT.text("shearPerMetre"), "kN/m"),
                new Column("shearKnPerRib", TEXT.text("shearPerRib"), RibShear.PER_RIB),
                new Column("shearStressMpa", TEXT.text("shearStress"), "MPa"));
        return new Table("ribs", TEXT.text("ribs"), columns, rows, false);
    }

    /** The ultimate moments, their stresses on the real uncracked section, and the steel by both routes. */
    static Table steel(Cage cage, Flexure flexure, Strengths strengths) {
        List<List<Object>> rows = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            cage.cells().along(layer.axis).ifPresent(rib -> {
                double moment = flexure.onSection(cage, layer);
                Object byMoment = MomentRoute.of(
                                rib, moment, layer.top, cage.section(layer).depthMm(), strengths.fcd(), strengths.fyd())
                        .<Object>map(MomentRoute::areaMm2)
                        .orElse(NO_VALUE);
                Object byStress = cage.cells().isClosed()
                        ? StressRoute.of(rib, moment, layer.top).steelArea(strengths.fyd())
                        : NO_VALUE;
                rows.add(List.of(
                        Names.of(layer),
                        flexure.knmPerM(layer),
                        moment,
                        rib.faceStressMpa(moment, layer.top),
                        rib.faceStressMpa(moment, !layer.top),
                        byMoment,
                        byStress,
                        cage.areaMm2(layer)));
            });
        }
        List<Column> columns = List.of(
                new Column("moment", TEXT.text("moment"), ""),
                new Column("momentKnmPerM", TEXT.text("perMetre"), Flexure.PER_METRE),
                new Column("momentKnmPerRib", TEXT.text("perRib"), Flexure.PER_RIB),
                new Column("tensionMpa", TEXT.text("tension"), "MPa"),
                new Column("compressionMpa", TEXT.text("compression"), "MPa"),
                new Column("momentRouteMm2", TEXT.text("momentRoute"), "mm2/rib"),
                new Column("stressRouteMm2", TEXT.text("stressRoute"), "mm2/rib"),
                new Column("providedMm2", TEXT.text("provided"), "mm2/rib"));
        return new Table("ribSteel", TEXT.text("ribSteel"), columns, rows, false);
    }

    static List<Figure> reach(Layout.Reach needed, List<Support> supports) {
        List<Figure> figures = new ArrayList<>();
        if (supports.stream().anyMatch(Support.Column.class::isInstance)) {
            figures.add(new Figure("solidHeadNeededMm", TEXT.text("headNeeded"), 1000 * needed.headM(), "mm"));
        }
        if (!supports.stream().allMatch(Support.Column.class::isInstance)) {
            figures.add(new Figure("solidStripNeededMm", TEXT.text("stripNeeded"), 1000 * needed.stripM(), "mm"));
        }
        return figures;
    }

    static Table reach(SolidReach reach) {
        List<List<Object>> rows = reach.needs().stream()
                .map(need -> List.<Object>of(need.support().element().label(), 1000 * need.reachM()))
                .toList();
        List<Column> columns = List.of(
                new Column("support", TEXT.text("support"), ""), new Column("reachMm", TEXT.text("fromFace"), "mm"));
        return new Table("solidReach", TEXT.text("solidReach"), columns, rows, false);
    }
}
