package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Finds the slabs that tendons run in. */
final class Tendons {
    private static final Catalog TEXT = Catalog.of(Tendons.class);
    private static final Vocabulary TENDON = Vocabulary.of(Tendons.class, "TENDON");

    /** A tendon that enters a slab by less than this, in metres, is only anchored at its edge. */
    private static final double EDGE_M = 0.3;

    private record Run(ElementRef tendon, Geometry plan, double lowM, double highM) {}

    private final PlanIndex<Run> runs;
    private final List<Element> shapeless = new ArrayList<>();

    Tendons(Building building) {
        List<Element> tendons = new ArrayList<>(building.model().elements("IfcTendon"));
        tendons.addAll(building.model().elements("IfcTendonConduit"));
        for (String other : List.of("IfcBuildingElementProxy", "IfcReinforcingBar")) {
            building.model().elements(other).stream()
                    .filter(element -> TENDON.isIn(element.ref().name()))
                    .forEach(tendons::add);
        }
        List<Run> found = new ArrayList<>();
        for (Element tendon : tendons) {
            try {
                List<Point3> points = building.shapes().points(tendon);
                DoubleSummaryStatistics levels =
                        points.stream().mapToDouble(Point3::z).summaryStatistics();
                Geometry plan = Plan.FACTORY
                        .createMultiPointFromCoords(points.stream()
                                .map(p -> new Coordinate(p.x(), p.y()))
                                .toArray(Coordinate[]::new))
                        .convexHull();
                found.add(new Run(tendon.ref(), plan, levels.getMin(), levels.getMax()));
            } catch (EntityException e) {
                shapeless.add(tendon);
            }
        }
        runs = new PlanIndex<>(found, run -> run.plan().getEnvelopeInternal());
    }

    /** Why the slab is taken as prestressed. A tendon with no readable shape may be in any slab of its storey. */
    Optional<Text> in(Body slab) {
        Solid solid = slab.solid();
        List<Run> level = runs.near(slab.bounds(), 0).stream()
                .filter(run -> run.highM() > solid.bottom() && run.lowM() < solid.top())
                .filter(run -> run.highM() - run.lowM() < solid.top() - solid.bottom() + 1.5)
                .toList();
        if (!level.isEmpty()) {
            Geometry inner = Plan.offset(solid.plan(), -EDGE_M);
            Geometry inside = inner.isEmpty() ? solid.plan() : inner;
            Optional<Run> run = level.stream()
                    .filter(each -> each.plan().intersects(inside))
                    .findFirst();
            if (run.isPresent()) {
                return Optional.of(TEXT.text("tendons", run.get().tendon().label()));
            }
        }
        return shapeless.stream()
                .filter(tendon -> mayBeIn(tendon, slab.element()))
                .findFirst()
                .map(tendon -> TEXT.text("unplacedTendon", tendon.ref().label()));
    }

    private static boolean mayBeIn(Element tendon, Element slab) {
        Optional<Element> host = tendon.whole().filter(whole -> whole.isA("IfcSlab") || whole.isA("IfcBeam"));
        return host.map(slab::equals)
                .orElseGet(() -> tendon.storey().isEmpty() || tendon.storey().equals(slab.storey()));
    }
}
