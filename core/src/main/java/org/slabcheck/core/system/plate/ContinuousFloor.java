package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Text;

/** A cast-in-place floor, analysed as one plate for each of its connected parts. */
public final class ContinuousFloor {
    /** A separate piece smaller than this, in m2, is an offcut of the modelling and not a slab. */
    private static final double OFFCUT_M2 = 0.1;

    private final Map<ElementRef, List<Plate>> plates = new HashMap<>();
    private final Map<ElementRef, Text> faults = new HashMap<>();

    /**
     * Runs the analysis.
     *
     * @param loads characteristic, in world axes
     * @param meshScale 1, or less to study how the results depend on the mesh
     */
    public ContinuousFloor(Floor floor, List<Panel> panels, List<Load> loads, DesignCode code, double meshScale) {
        Geometry plan =
                Plan.union(panels.stream().map(panel -> panel.zone().area()).toList());
        // Closing hairline gaps first keeps joints between slabs out of the choice of axes.
        Frame frame = Frame.of(closed(plan), panels.get(0).slab().xAxisRad());
        List<LocalPanel> pieces = localPieces(panels, frame);
        Skeleton skeleton = new Skeleton(floor, frame, pieces);
        List<Geometry> areas = new ArrayList<>(List.of(skeleton.infill));
        pieces.forEach(piece -> areas.add(piece.area()));
        List<Polygon> parts = Plan.polygons(Plan.offset(Plan.union(areas), Floor.CONTACT_M / 2));

        List<PlateLoad> factored = new ArrayList<>();
        loads.forEach(load -> addFactored(factored, frame.toLocal(load.where()), load, code));
        skeleton.loads.forEach(load -> addFactored(factored, load.where(), load, code));
        for (Polygon part : parts) {
            List<LocalPanel> own = pieces.stream()
                    .filter(piece -> isIn(part, parts, piece.area()))
                    .toList();
            if (own.stream().mapToDouble(piece -> piece.area().getArea()).sum() > OFFCUT_M2) {
                List<PlateLoad> acting = factored.stream()
                        .filter(load -> isIn(part, parts, load.where()))
                        .toList();
                analyse(
                        own,
                        new PlateRun(frame, skeleton, own, Plan.intersection(skeleton.infill, part)),
                        acting,
                        meshScale);
            }
        }
    }

    /** The plates that a slab is part of: one, unless the slab is in separate pieces. */
    public List<Plate> platesOf(Slab slab) {
        return plates.getOrDefault(slab.element(), List.of());
    }

    /** Why a piece of the slab could not be analysed. */
    public Optional<Text> faultOf(Slab slab) {
        return Optional.ofNullable(faults.get(slab.element()));
    }

    private void analyse(List<LocalPanel> own, PlateRun run, List<PlateLoad> loads, double meshScale) {
        List<ElementRef> slabs = own.stream()
                .map(piece -> piece.panel().slab().element())
                .distinct()
                .toList();
        try {
            Plate plate = run.solve(loads, meshScale);
            slabs.forEach(slab ->
                    plates.computeIfAbsent(slab, key -> new ArrayList<>()).add(plate));
        } catch (AnalysisException e) {
            slabs.forEach(slab -> faults.put(slab, e.reason()));
        }
    }

    private static Geometry closed(Geometry plan) {
        return Plan.offset(Plan.offset(plan, Floor.CONTACT_M), -Floor.CONTACT_M);
    }

    private static List<LocalPanel> localPieces(List<Panel> panels, Frame frame) {
        List<LocalPanel> pieces = new ArrayList<>();
        for (Panel panel : panels) {
            for (Polygon piece : Plan.polygons(frame.toLocal(panel.zone().area()))) {
                pieces.add(new LocalPanel(panel, piece));
            }
        }
        pieces.sort(Comparator.comparing(piece -> piece.area().getCoordinate()));
        return pieces;
    }

    private static void addFactored(List<PlateLoad> target, Geometry where, Load load, DesignCode code) {
        for (int i = 0; i < where.getNumGeometries(); i++) {
            if (!where.getGeometryN(i).isEmpty()) {
                target.add(new PlateLoad(where.getGeometryN(i), load.intensity() * code.ultimateFactor(load.action())));
            }
        }
    }

    /** Each thing belongs to the nearest part, so no load is lost and none is counted twice. */
    private static boolean isIn(Polygon part, List<Polygon> parts, Geometry thing) {
        if (parts.size() == 1) {
            return true;
        }
        Point inside = thing.getInteriorPoint();
        return Collections.min(parts, Comparator.comparingDouble(inside::distance))
                .equalsExact(part);
    }
}
