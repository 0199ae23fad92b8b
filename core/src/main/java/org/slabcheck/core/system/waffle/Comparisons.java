package org.slabcheck.core.system.waffle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.result.Table.Column;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Sets the hand methods beside the design values, for the one kind of panel that they hold for. */
public final class Comparisons {
    private static final Catalog TEXT = Catalog.of(Comparisons.class);

    /** The share of its bounds that a rectangle with notches for columns still fills. */
    private static final double RECTANGULAR = 0.98;

    private Comparisons() {}

    /** The spans between the centres of its walls, if the floor is one rectangular panel that walls alone hold all round. */
    public static Optional<Envelope> rigidPanel(Floor floor, double ribAngleRad) {
        if (floor.slabs().size() > 1 || !floor.supports().stream().allMatch(Support.Wall.class::isInstance)) {
            return Optional.empty();
        }
        Geometry walls =
                Plan.union(floor.supports().stream().map(Support::footprint).toList());
        Geometry near = Plan.offset(walls, Floor.CONTACT_M);
        List<Polygon> free =
                Plan.polygons(Plan.difference(floor.slabs().get(0).plan(), Plan.offset(walls, Floor.CONTACT_M / 2)));
        if (free.size() != 1
                || !near.covers(free.get(0).getBoundary())
                || free.get(0).getNumInteriorRing() > 0) {
            return Optional.empty();
        }
        Coordinate centre = free.get(0).getCentroid().getCoordinate();
        Envelope box =
                new Frame(centre.x, centre.y, ribAngleRad).toLocal(free.get(0)).getEnvelopeInternal();
        if (free.get(0).getArea() < RECTANGULAR * box.getArea()) {
            return Optional.empty();
        }
        double wall = floor.supports().stream()
                .mapToDouble(support -> CentreLine.of(support.footprint()).widthM())
                .average()
                .orElseThrow();
        box.expandBy((wall + Floor.CONTACT_M) / 2);
        return Optional.of(box);
    }

    /** The design values are per rib too: the greatest sagging moments, and the shears at the control sections. */
    public static Table table(WafflePanel panel, double mxKnm, double myKnm, double qxKn, double qyKn) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(TEXT.text("design"), mxKnm, myKnm, qxKn, qyKn, "-", "-"));
        rows.add(row(TEXT.text("rankine"), panel.rankineGrashof()));
        rows.add(row(TEXT.text("oneTerm"), panel.plateOneTerm()));
        rows.add(row(TEXT.text("series"), panel.plateSeries()));
        panel.grillage().ifPresent(forces -> rows.add(row(TEXT.text("grillage"), forces)));
        List<Column> columns = List.of(
                new Column("method", TEXT.text("method"), ""),
                new Column("mxKnmPerRib", Text.verbatim("Mx"), "kNm/rib"),
                new Column("myKnmPerRib", Text.verbatim("My"), "kNm/rib"),
                new Column("qxKnPerRib", Text.verbatim("Qx"), "kN/rib"),
                new Column("qyKnPerRib", Text.verbatim("Qy"), "kN/rib"),
                new Column("torqueKnmPerRib", TEXT.text("torque"), "kNm/rib"),
                new Column("deflectionMm", TEXT.text("deflection"), "mm"));
        return new Table(
                "handMethods", TEXT.text("title", panel.lxM(), panel.lyM(), panel.loadKnM2()), columns, rows, false);
    }

    /** Why no design may rest on the hand methods. */
    public static Text caution() {
        return TEXT.text("caution");
    }

    private static List<Object> row(Text method, RibForces forces) {
        return List.of(
                method,
                forces.x().peakKnm(),
                forces.y().peakKnm(),
                forces.x().shearKn(),
                forces.y().shearKn(),
                Math.max(forces.x().torqueKnm(), forces.y().torqueKnm()),
                1000 * forces.deflectionM());
    }
}
