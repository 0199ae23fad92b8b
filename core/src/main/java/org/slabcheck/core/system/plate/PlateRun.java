package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.MomentCuts;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.analysis.cut.ShearCuts;
import org.slabcheck.core.analysis.cut.Spans;
import org.slabcheck.core.analysis.mesh.MeshSize;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Corners;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Effects;

/** Analyses one connected plate and reads its demands off. */
final class PlateRun {
    private static final double SNAP_M = 1.25 * Floor.CONTACT_M;

    private final Frame frame;
    private final Skeleton skeleton;
    private final List<LocalPanel> panels;
    private final List<PlateModel.Zone> zones = new ArrayList<>();
    private final List<Double> thicknesses = new ArrayList<>();
    private double sagging;
    private double hogging;

    PlateRun(Frame frame, Skeleton skeleton, List<LocalPanel> panels, Geometry infill) {
        this.frame = frame;
        this.skeleton = skeleton;
        this.panels = panels;
        panels.forEach(panel -> addZone(panel.area(), panel));
        Plan.polygons(infill).forEach(piece -> addZone(piece, LocalPanel.nearest(panels, piece)));
    }

    Plate solve(List<PlateLoad> loads, double meshScale) {
        Geometry whole = Plan.union(zones.stream().map(PlateModel.Zone::area).toList());
        PlateAnalysis analysis = new PlateAnalysis(new PlateModel(
                zones,
                skeleton.lines,
                skeleton.patches,
                skeleton.beams,
                size(whole).scaled(meshScale)));
        PlateSolution solution = analysis.solve(loads);
        List<Geometry> columns =
                skeleton.patches.stream().map(PlateModel.Patch::area).toList();
        double[] thicknessOfZone =
                thicknesses.stream().mapToDouble(Double::doubleValue).toArray();
        Spans spans = new Spans(analysis, solution, thicknessOfZone, skeleton.footprints, columns);
        List<Demand> demands = IntStream.range(0, panels.size())
                .mapToObj(zone -> demand(spans, zone))
                .toList();
        Effects effects = new Effects(solution.totalLoadKn(), solution.totalReactionKn(), sagging, hogging);
        return new Plate(demands, effects, isPunchable(whole, columns));
    }

    private void addZone(Geometry area, LocalPanel like) {
        double angle = like.panel().slab().xAxisRad() - frame.angleRad();
        zones.add(new PlateModel.Zone(area, like.panel().stiffness().turnedTo(angle)));
        thicknesses.add(like.thicknessM());
    }

    /** Triangles of twice the thickness resolve a slab's moments; small plates need smaller ones. */
    private MeshSize size(Geometry whole) {
        double thickness = Collections.max(
                        panels, Comparator.comparingDouble(panel -> panel.area().getArea()))
                .thicknessM();
        double general = Math.min(Math.max(0.25, Math.min(0.5, 2 * thickness)), Math.sqrt(whole.getArea()) / 20);
        double rounded = Math.max(0.05, Math.floor(general * 100 + 0.37) / 100);
        return new MeshSize(rounded, Math.max(rounded / 4, 0.04), SNAP_M);
    }

    private Demand demand(Spans spans, int zone) {
        LocalPanel local = panels.get(zone);
        double angle = local.panel().slab().xAxisRad() - frame.angleRad();
        MomentCuts cuts = new MomentCuts(spans, zone, local.area());
        Map<Layer, Peak> moments = new EnumMap<>(Layer.class);
        for (Axis axis : Axis.values()) {
            Vector2D bars = (axis == Axis.X ? new Vector2D(1, 0) : new Vector2D(0, 1)).rotate(angle);
            cuts.sagging(bars).ifPresent(peak -> moments.put(Layer.of(false, axis), inWorld(peak)));
            cuts.hogging(bars).ifPresent(peak -> moments.put(Layer.of(true, axis), inWorld(peak)));
            sagging =
                    Math.max(sagging, cuts.pureSagging(bars).map(Peak::knmPerM).orElse(0.0));
            hogging =
                    Math.max(hogging, cuts.pureHogging(bars).map(Peak::knmPerM).orElse(0.0));
        }
        List<ShearCut> shears = ShearCuts.of(
                        spans, zone, local.area(), local.panel().depthM())
                .stream()
                .map(cut ->
                        new ShearCut(frame.toWorld(cut.at()), cut.normal().rotate(-angle), cut.knPerM(), cut.hogging()))
                .toList();
        return new Demand(local.panel(), moments, shears);
    }

    private Peak inWorld(Peak peak) {
        return new Peak(peak.knmPerM(), frame.toWorld(peak.at()));
    }

    private boolean isPunchable(Geometry whole, List<Geometry> columns) {
        Geometry inner = Plan.offset(whole, -2 * thicknesses.get(0));
        return columns.stream().anyMatch(column -> column.isWithinDistance(whole, Floor.CONTACT_M))
                || Corners.convex(Plan.union(skeleton.footprints)).stream()
                        .anyMatch(corner -> inner.intersects(Plan.point(corner)));
    }
}
