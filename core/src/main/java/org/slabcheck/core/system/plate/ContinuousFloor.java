package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A cast-in-place floor, analysed as one plate for each of its connected parts. */
final class ContinuousFloor {
    private static final Catalog TEXT = Catalog.of(ContinuousFloor.class);
    /** A separate piece smaller than this, in m2, is an offcut of the modelling and not a slab. */
    private static final double OFFCUT_M2 = 0.1;

    private final List<Plate> all = new ArrayList<>();
    private final Map<ElementRef, List<Plate>> plates = new HashMap<>();
    private final Map<ElementRef, Text> faults = new HashMap<>();

    /** Runs the analysis. */
    ContinuousFloor(Floor floor, List<PlateSlab> slabs, DesignCode code, double meshScale) {
        List<Panel> panels =
                slabs.stream().flatMap(slab -> slab.panels().stream()).toList();
        Geometry plan =
                Plan.union(panels.stream().map(panel -> panel.zone().area()).toList());
        // Closing hairline gaps first keeps joints between slabs out of the choice of axes.
        Frame frame = Frame.of(closed(plan), panels.get(0).slab().xAxisRad());
        List<LocalPanel> pieces = localPieces(panels, frame);
        Skeleton skeleton = new Skeleton(floor, frame, pieces);
        List<Geometry> areas = new ArrayList<>(List.of(skeleton.infill));
        pieces.forEach(piece -> areas.add(piece.area()));
        List<Polygon> parts = Plan.polygons(Plan.offset(Plan.union(areas), Floor.CONTACT_M / 2));
        List<Load> loads = new ArrayList<>();
        slabs.forEach(slab -> slab.loads().forEach(load -> addPieces(loads, frame.toLocal(load.where()), load)));
        skeleton.loads.forEach(load -> addPieces(loads, load.where(), load));
        for (Polygon outline : parts) {
            List<LocalPanel> own = pieces.stream()
                    .filter(piece -> isIn(outline, parts, piece.area()))
                    .toList();
            if (own.stream().mapToDouble(piece -> piece.area().getArea()).sum() > OFFCUT_M2) {
                Plate.Part part = new Plate.Part(
                        own,
                        Plan.intersection(skeleton.infill, outline),
                        loads.stream()
                                .filter(load -> isIn(outline, parts, load.where()))
                                .toList());
                analyse(own, () -> new Plate(frame, skeleton, part, code, meshScale));
            }
        }
    }

    /** Throws {@link AnalysisException} if a piece of the slab could not be analysed, or none has a span. */
    SlabEffects effectsOn(Slab slab) {
        Text fault = faults.get(slab.element());
        if (fault != null) {
            throw new AnalysisException(fault);
        }
        SlabEffects effects = new SlabEffects(slab, plates.getOrDefault(slab.element(), List.of()));
        if (effects.demands().isEmpty()) {
            throw new AnalysisException(TEXT.text("noSpan"));
        }
        return effects;
    }

    List<Reaction> reactions() {
        return all.stream().flatMap(plate -> plate.reactions().stream()).toList();
    }

    private void analyse(List<LocalPanel> own, Supplier<Plate> analysis) {
        List<ElementRef> slabs = own.stream()
                .map(piece -> piece.panel().slab().element())
                .distinct()
                .toList();
        try {
            Plate plate = analysis.get();
            all.add(plate);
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

    private static void addPieces(List<Load> target, Geometry where, Load load) {
        for (int i = 0; i < where.getNumGeometries(); i++) {
            if (!where.getGeometryN(i).isEmpty()) {
                target.add(new Load(where.getGeometryN(i), load.intensity(), load.action(), load.category()));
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
