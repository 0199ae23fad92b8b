package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.Bays;
import org.slabcheck.core.analysis.cut.Chords;
import org.slabcheck.core.analysis.cut.LoadCases;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.Spans;
import org.slabcheck.core.analysis.cut.ZoneSection;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.system.Reaction;

/** One connected plate of a floor, analysed in the floor's own axes. */
final class Plate {
    private static final double SNAP_M = 1.25 * Floor.CONTACT_M;

    private final Frame frame;
    private final Skeleton skeleton;
    /** For each zone of the model. The first zones are the panels' pieces, and the rest is infill over supports. */
    private final List<Panel> panelOfZone = new ArrayList<>();

    private final Loadings loadings;
    private final LoadCases cases;
    private final Spans spans;
    private final Chords chords;
    private final List<Demand> demands;
    private final Sites sites;
    private final Effects effects;

    /** What lies on one connected plate, in the floor's own axes. The loads are characteristic. */
    record Part(List<LocalPanel> panels, Geometry infill, List<Load> loads) {}

    /** Throws {@link AnalysisException} if the plate does not stand. */
    Plate(Frame frame, Skeleton skeleton, Part part, DesignCode code, double meshScale) {
        this.frame = frame;
        this.skeleton = skeleton;
        List<LocalPanel> pieces = new ArrayList<>(part.panels());
        Plan.polygons(part.infill())
                .forEach(piece -> pieces.add(
                        new LocalPanel(LocalPanel.nearest(part.panels(), piece).panel(), piece)));
        pieces.forEach(piece -> panelOfZone.add(piece.panel()));
        List<PlateModel.Zone> zones = pieces.stream()
                .map(piece -> new PlateModel.Zone(
                        piece.area(),
                        piece.panel().stiffness().turnedTo(piece.panel().axisRad() - frame.angleRad())))
                .toList();
        PlateAnalysis analysis = new PlateAnalysis(new PlateModel(
                zones,
                skeleton.lines,
                skeleton.patches,
                skeleton.beams,
                size(pieces).scaled(meshScale)));
        Bays bays = new Bays(analysis);
        loadings = new Loadings(analysis, bays, part.loads());
        cases = loadings.combined(code);
        spans = new Spans(
                analysis,
                cases,
                panelOfZone.stream()
                        .map(panel -> new ZoneSection(panel.zone().thicknessM(), panel.webShare(), panel.leastStripM()))
                        .toList(),
                skeleton.footprints,
                skeleton.beamEnds,
                skeleton.patches.stream().map(PlateModel.Patch::area).toList());
        chords = new Chords(spans, bays);
        demands = IntStream.range(0, part.panels().size())
                .mapToObj(zone -> new Demand(this, zone, pieces.get(zone)))
                .toList();
        sites = new Sites(this, skeleton, part, code);
        PlateSolution ultimate = cases.ultimate().get(0).all();
        effects = new Effects(ultimate.totalLoadKn(), ultimate.totalReactionKn(), greatest(false), greatest(true));
    }

    Frame frame() {
        return frame;
    }

    Spans spans() {
        return spans;
    }

    Chords chords() {
        return chords;
    }

    List<Demand> demands() {
        return demands;
    }

    Sites sites() {
        return sites;
    }

    Effects effects() {
        return effects;
    }

    /** The unit vector along each zone's own X. */
    List<Vector2D> axes() {
        return panelOfZone.stream()
                .map(panel -> new Vector2D(1, 0).rotate(panel.axisRad() - frame.angleRad()))
                .toList();
    }

    Panel panelOf(int zone) {
        return panelOfZone.get(zone);
    }

    List<Reaction> reactions() {
        List<Reaction> reactions = new ArrayList<>();
        for (int i = 0; i < skeleton.patches.size(); i++) {
            int patch = i;
            Support.Column column = skeleton.columns.get(i);
            reactions.addAll(loadings.reactions(
                    column.element(), column.footprint().getCentroid(), solution -> solution.reactionKn(patch)));
        }
        for (int i = 0; i < skeleton.lines.size(); i++) {
            int line = i;
            Coordinate[] ends = Arrays.stream(skeleton.lines.get(i).axis().getCoordinates())
                    .map(frame::toWorld)
                    .toArray(Coordinate[]::new);
            reactions.addAll(loadings.reactions(
                    skeleton.walls.get(i).support().element(),
                    Plan.line(ends),
                    solution -> solution.lineReactionKn(line)));
        }
        return reactions;
    }

    private double greatest(boolean top) {
        return demands.stream()
                .flatMap(demand ->
                        Arrays.stream(Axis.values()).flatMap(axis -> demand.allLoaded(Layer.of(top, axis)).stream()))
                .mapToDouble(Peak::knmPerM)
                .max()
                .orElse(0);
    }

    /** Triangles of twice the thickness resolve a slab's moments; small plates need smaller ones. */
    private static MeshSize size(List<LocalPanel> pieces) {
        double thickness = Collections.max(
                        pieces, Comparator.comparingDouble(piece -> piece.area().getArea()))
                .thicknessM();
        double area =
                pieces.stream().mapToDouble(piece -> piece.area().getArea()).sum();
        double general = Math.min(Math.max(0.25, Math.min(0.5, 2 * thickness)), Math.sqrt(area) / 20);
        double rounded = Math.max(0.05, Math.floor(general * 100 + 0.37) / 100);
        return new MeshSize(rounded, Math.max(rounded / 4, 0.04), SNAP_M);
    }
}
