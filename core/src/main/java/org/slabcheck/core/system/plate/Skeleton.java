package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.AreaLocator;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Corners;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** A floor's supports as the plate analysis takes them, in the floor's own axes. */
final class Skeleton {
    /** Parallel walls whose faces are nearer than this, in metres, are one support: as two they would be a clamp. */
    private static final double CAVITY_M = 0.16;
    /** Walls that leave a place in two directions for this many metres make a corner there. */
    private static final double CORNER_M = 0.8;

    final List<PlateModel.Line> lines = new ArrayList<>();
    final List<PlateModel.Patch> patches = new ArrayList<>();
    final List<PlateModel.Beam> beams = new ArrayList<>();
    /** One for each patch. */
    final List<Support.Column> columns = new ArrayList<>();
    /** One for each line. */
    final List<Member<Support.Wall>> walls = new ArrayList<>();

    final List<Member<Support.Beam>> girders;
    /** Where the slab cracks early and spreads its moment: the end of a beam that stops, a column under a deep beam, a corner of walls. */
    final List<Geometry> beamEnds = new ArrayList<>();
    /** Of walls and beams. */
    final List<Geometry> footprints = new ArrayList<>();
    /** Unloaded plate over supports, which carries slabs that stop at a face on to the centre line. */
    final Geometry infill;
    /** The beams' own weight. */
    final List<Load> loads = new ArrayList<>();

    Skeleton(Floor floor, Frame frame, List<LocalPanel> panels) {
        Geometry slabs = Plan.union(panels.stream().map(LocalPanel::area).toList());
        List<Beams.Seat> seats = new ArrayList<>();
        addColumns(floor, frame, panels);
        patches.forEach(patch -> seats.add(new Beams.Seat(patch.area(), patch.area())));
        List<Member<Support.Wall>> drawn = Member.all(Support.Wall.class, floor, frame);
        girders = Member.all(Support.Beam.class, floor, frame);
        addWalls(drawn, panels);
        addWallCorners(drawn, slabs);
        List<Geometry> fills = new ArrayList<>();
        Stream.concat(drawn.stream(), girders.stream()).forEach(member -> {
            seats.add(new Beams.Seat(member.footprint(), member.line().geometry()));
            footprints.add(member.footprint());
            fills.add(member.infill(slabs));
        });
        infill = Plan.union(fills);
        Geometry plate = Plan.offset(Plan.union(List.of(slabs, infill)), Floor.CONTACT_M);
        PlanIndex<Beams.Seat> index =
                new PlanIndex<>(seats, seat -> seat.footprint().getEnvelopeInternal());
        PlanIndex<Member<?>> members = new PlanIndex<>(
                Stream.<Member<?>>concat(drawn.stream(), girders.stream()).toList(),
                member -> member.footprint().getEnvelopeInternal());
        for (Member<Support.Beam> girder : girders) {
            Beams beam = new Beams(girder, panels, slabs);
            beamEnds.addAll(beam.loneEnds(members));
            if (beam.isDeep()) {
                index.near(girder.footprint().getEnvelopeInternal(), Floor.CONTACT_M).stream()
                        .filter(seat -> seat.modelled().getDimension() == 2 && !beamEnds.contains(seat.footprint()))
                        .map(Beams.Seat::footprint)
                        .filter(column -> column.isWithinDistance(girder.footprint(), Floor.CONTACT_M))
                        .forEach(beamEnds::add);
            }
            beams.add(beam.model(index.near(girder.footprint().getEnvelopeInternal(), 1)));
            loads.add(
                    new Load(Plan.lineWithin(girder.line().geometry(), plate), beam.weightKnPerM(), Action.PERMANENT));
        }
    }

    /** The corners that the slab wraps round, as at a core or inside an L. The end of a wall is no corner. */
    private void addWallCorners(List<Member<Support.Wall>> drawn, Geometry slabs) {
        Geometry joined = Plan.offset(
                Plan.offset(Plan.union(drawn.stream().map(Member::footprint).toList()), Floor.CONTACT_M),
                -Floor.CONTACT_M);
        AreaLocator onSlab = new AreaLocator(slabs);
        for (Coordinate corner : Corners.convex(joined)) {
            Coordinate[] ring = Plan.point(corner).buffer(CORNER_M, 4).getCoordinates();
            if (Arrays.stream(ring).filter(onSlab::contains).count() > 0.6 * ring.length && isCorner(joined, corner)) {
                beamEnds.add(Plan.point(corner));
            }
        }
    }

    /** Not told by the outline, since walls that are drawn from centre to centre leave a notch in their corner. */
    static boolean isCorner(Geometry walls, Coordinate at) {
        Geometry ring = Plan.difference(
                Plan.point(at).buffer(CORNER_M + 0.05, 4), Plan.point(at).buffer(CORNER_M, 4));
        return Plan.polygons(Plan.intersection(walls, ring)).size() > 1;
    }

    private void addColumns(Floor floor, Frame frame, List<LocalPanel> panels) {
        Map<Support.Column, PlateModel.Patch> found = new LinkedHashMap<>();
        for (Support support : floor.supports()) {
            if (support instanceof Support.Column column) {
                LocalPanel panel = LocalPanel.nearest(
                        panels, frame.toLocal(column.footprint().getCentroid()));
                found.put(column, Columns.patch(column, frame, panel.panel().modulusKnM2()));
            }
        }
        found.entrySet().stream()
                .sorted(Comparator.comparing(each -> each.getValue().area().getCoordinate()))
                .forEach(each -> {
                    columns.add(each.getKey());
                    patches.add(each.getValue());
                });
    }

    private void addWalls(List<Member<Support.Wall>> drawn, List<LocalPanel> panels) {
        List<CentreLine> kept = new ArrayList<>();
        List<Member<Support.Wall>> fixedFirst = new ArrayList<>(drawn);
        fixedFirst.sort(Comparator.comparing(wall -> !isFixed(wall, panels)));
        for (Member<Support.Wall> wall : fixedFirst) {
            List<LineSegment> pieces = wall.line().pieces();
            for (CentreLine other : kept) {
                double reach = (other.widthM() + wall.line().widthM()) / 2 + CAVITY_M;
                pieces = pieces.stream()
                        .flatMap(piece -> CentreLine.clearOf(piece, other.pieces(), reach).stream())
                        .toList();
            }
            if (!pieces.isEmpty()) {
                kept.add(new CentreLine(pieces, wall.line().widthM()));
                for (LineSegment piece : pieces) {
                    lines.add(line(wall, piece, panels));
                    walls.add(wall);
                }
            }
        }
    }

    /**
     * A wall shortens a little under load. Were it rigid, every jog, pier and facet in it would clamp the slab. For the
     * same reason only a long, straight wall holds the slope along itself firmly.
     */
    private static PlateModel.Line line(Member<Support.Wall> wall, LineSegment piece, List<LocalPanel> panels) {
        Geometry axis = piece.toGeometry(Plan.FACTORY);
        double slabModulus = LocalPanel.nearest(panels, axis).panel().modulusKnM2();
        double vertical = wall.support().material().modulusKnM2(slabModulus)
                * wall.line().widthM()
                / wall.support().heightM();
        double arm = Math.min(1, piece.getLength() / 8);
        PlateModel.Fixity fixity = isFixed(wall, panels) ? PlateModel.Fixity.FIXED : PlateModel.Fixity.PINNED;
        return new PlateModel.Line(axis, fixity, vertical, vertical * arm * arm);
    }

    private static boolean isFixed(Member<Support.Wall> wall, List<LocalPanel> panels) {
        return panels.stream()
                .anyMatch(
                        local -> local.panel().fixedWalls().test(wall.support().element())
                                && local.area().isWithinDistance(wall.footprint(), Floor.CONTACT_M));
    }
}
