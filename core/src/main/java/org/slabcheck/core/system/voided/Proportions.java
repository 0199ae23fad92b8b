package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.result.Table.Column;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/**
 * The sizes within which ribs may be analysed as a plate, by EN 1992-1-1 5.3.1(6). TCVN 5574 has no such limits, so
 * these serve under both codes. They are conditions of the method and no resistances, so a slab outside them does not fail.
 */
final class Proportions {
    private static final Catalog TEXT = Catalog.of(Proportions.class);

    private static final double FEWEST_BAYS = 5;

    private record Limit(Text title, double actualMm, double limitMm, boolean least) {
        boolean holds() {
            return least ? actualMm > limitMm - 0.5 : actualMm < limitMm + 0.5;
        }
    }

    private final Cells cells;
    private final List<Limit> limits = new ArrayList<>();

    /** Blocks that stay between the ribs allow a thinner topping. */
    Proportions(Cells cells, boolean blocks) {
        this.cells = cells;
        Rib main = cells.main();
        double spacing =
                cells.ribs().values().stream().mapToDouble(Rib::spacingMm).max().orElseThrow();
        double web =
                cells.ribs().values().stream().mapToDouble(Rib::webMm).min().orElseThrow();
        double clear = cells.ribs().values().stream()
                .mapToDouble(rib -> rib.hollow().widthAt(rib.hollow().topMm() - 1))
                .min()
                .orElseThrow();
        limits.add(new Limit(TEXT.text("limitSpacing"), spacing, 1500, false));
        if (!cells.isClosed()) {
            limits.add(new Limit(TEXT.text("limitDepth"), main.depthMm() - main.topFlangeMm(), 4 * web, false));
        }
        limits.add(
                new Limit(TEXT.text("limitFlange"), main.topFlangeMm(), Math.max(blocks ? 40 : 50, clear / 10), true));
    }

    Table table() {
        List<List<Object>> rows = limits.stream()
                .map(limit -> List.<Object>of(
                        limit.title,
                        limit.actualMm,
                        limit.limitMm,
                        limit.holds() ? TEXT.text("met") : TEXT.text("notMet")))
                .toList();
        List<Column> columns = List.of(
                new Column("limit", TEXT.text("proportion"), ""),
                new Column("actualMm", TEXT.text("actual"), "mm"),
                new Column("limitMm", TEXT.text("limit"), "mm"),
                new Column("outcome", TEXT.text("outcome"), ""));
        return new Table("proportions", TEXT.text("proportions"), columns, rows, false);
    }

    /** One-way ribs are left little stiffness across, and closed cells have their own in torsion: neither leans on the limits. */
    Optional<MissingCheck> doubt() {
        List<Text> broken = limits.stream()
                .filter(limit -> !limit.holds())
                .map(Limit::title)
                .toList();
        return broken.isEmpty() || cells.kind() != SystemKind.WAFFLE
                ? Optional.empty()
                : Optional.of(new MissingCheck("detailing.proportions", TEXT.text("outsideProportions", broken)));
    }

    /** Where the slab lies outside what the methods were tried on. */
    List<Text> warnings(Geometry hollow) {
        List<Text> warnings = new ArrayList<>();
        Rib rib = cells.main();
        double thinner = Math.min(rib.topFlangeMm(), rib.bottomFlangeMm());
        double thicker = Math.max(rib.topFlangeMm(), rib.bottomFlangeMm());
        if (cells.isClosed()) {
            boolean studied = cells.isTwoWay()
                    && !cells.round()
                    && within(rib.depthMm(), 250, 460)
                    && within(thinner, 55, 70)
                    && within(thicker, 55, 70)
                    && within(rib.spacingMm(), 500, 500)
                    && within(rib.webMm(), 90, 90);
            if (!studied) {
                warnings.add(TEXT.text("outsideVoidedStudy"));
            }
        } else if (cells.isTwoWay()) {
            if (!(within(rib.topFlangeMm(), 75, 125)
                    && within(rib.webMm(), 125, 200)
                    && within(rib.spacingMm(), 600, 1500)
                    && within(rib.depthMm(), 300, 600))) {
                warnings.add(TEXT.text("outsideWaffleStudy"));
            }
            if (1000 * MinimumDiameter.getMinimumDiameter(hollow).getLength() < (FEWEST_BAYS - 0.2) * rib.spacingMm()) {
                warnings.add(TEXT.text("fewBays"));
            }
        }
        limits.stream()
                .filter(limit -> !limit.holds())
                .forEach(limit -> warnings.add(TEXT.text("limitBroken", limit.title, limit.actualMm, limit.limitMm)));
        return warnings;
    }

    private static boolean within(double mm, double least, double most) {
        return mm > least - 1 && mm < most + 1;
    }
}
